"use strict";

/** Sorts and filters the tables, and keeps the selected row in each one's view. */
const tables = (() => {
    const byWords = new Intl.Collator("en", { numeric: true }).compare;

    /** A third click on a heading brings back the first order. Empty cells stay last. */
    function sort(table, heading, column, rows) {
        const order = { null: "ascending", ascending: "descending" }[heading.getAttribute("aria-sort")];
        all("[aria-sort]", table).forEach(other => other.removeAttribute("aria-sort"));
        const sorted = rows.map(row => ({ row, text: row.cells[column].textContent }));
        if (order) {
            heading.setAttribute("aria-sort", order);
            const figure = text => Number(text.replace(/[,%]/g, ""));
            const compare = heading.matches(".n") ? (a, b) => figure(a) - figure(b) : byWords;
            sorted.sort((a, b) => !a.text - !b.text || compare(a.text, b.text) * (order === "ascending" ? 1 : -1));
        }

        const body = table.tBodies[0];
        body.replaceChildren();
        sorted.forEach(({ row }) => body.append(row));
    }

    /** Keeps the rows that have every word. The total is of all rows, so it goes while any is left out. */
    function filter(box) {
        const words = box.querySelector("input").value.toLowerCase().split(/\s+/), rows = all("tbody tr", box);
        for (const row of rows) {
            const text = [...row.cells].map(cell => cell.textContent).join(" ").toLowerCase();
            row.hidden = !words.every(word => text.includes(word));
        }

        const kept = rows.filter(row => !row.hidden).length;
        box.classList.toggle("filtered", kept < rows.length);
        box.querySelector("output").textContent = kept < rows.length ? `${kept} of ${rows.length} rows` : "";
    }

    for (const box of all(".table")) {
        const table = box.querySelector("table"), rows = [...table.tBodies[0].rows];
        all("th:has(button)", table).forEach((heading, column) => heading.addEventListener("click", () => sort(table, heading, column, rows)));
        box.querySelector("input")?.addEventListener("input", () => filter(box));
    }

    const Lists = ":is(#modules, #structures, #equipment, #pipes, #headers)";
    document.addEventListener("chosen", ({ detail: source }) => {
        for (const frame of all(`${Lists} .scroll`).filter(frame => !frame.contains(source))) {
            const row = frame.querySelector("tr.chosen:not([hidden])") ?? frame.querySelector("tr.joined:not([hidden])");
            if (row) {
                frame.scrollTop = row.offsetTop - frame.clientHeight / 3;
            }
        }
    });

    const mainRow = () => selection.elements().find(element => element.matches(`${Lists} tr`));
    return {
        mainRow,
        show() {
            const row = mainRow(), box = row.closest(".table");
            if (row.hidden) {
                box.querySelector("input").value = "";
                filter(box);
            }

            box.closest("section").scrollIntoView();
            box.querySelector(".scroll").scrollTop = row.offsetTop - 100;
        },
    };
})();
