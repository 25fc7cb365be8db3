"use strict";

// The search box in the menu, and the strip that names the selection and leads to its pictures.
(() => {
    const MostOffered = 12;
    const menu = document.querySelector(".menu"), input = menu.querySelector("input"), offers = menu.querySelector(".offers");
    const strip = document.querySelector(".selected");
    let locator = null;

    /** People type "c1252a" for C-1252A. */
    const plain = text => text.toLowerCase().replace(/[\s\p{P}]/gu, "");

    /** Those with this very tag, then those whose tag begins with it or holds it, then those described by it. */
    function search(typed) {
        const text = typed.trim(), letters = plain(text) || text, words = text.toLowerCase().split(/\s+/);
        const tests = [
            ({ tag }) => tag === text,
            ({ tag }) => plain(tag) === letters,
            ({ tag }) => plain(tag).startsWith(letters),
            ({ tag }) => plain(tag).includes(letters),
            ({ facts }) => words.every(word => facts.toLowerCase().includes(word)),
        ];
        return text ? [...new Set(tests.flatMap(test => [...things.values()].filter(test)))] : [];
    }

    function element(name, text, ...children) {
        const made = Object.assign(document.createElement(name), { textContent: text });
        made.append(...children);
        return made;
    }

    function goTo(thing) {
        input.value = thing.tag;
        input.blur();
        offers.replaceChildren();
        selection.choose([thing.key]);
        plans.mainShape() ? plans.show() : tables.mainRow() && tables.show();
    }

    function offer() {
        const found = search(input.value), more = found.length - MostOffered;
        offers.replaceChildren(...found.slice(0, MostOffered).map(thing =>
            Object.assign(element("button", "", element("b", thing.tag), " " + thing.facts), { onclick: () => goTo(thing) })));
        if (more > 0 || (found.length === 0 && input.value.trim())) {
            offers.append(element("p", more > 0 ? `${more} more; type on to narrow them down.` : "Nothing has that tag or name."));
        }

        return found;
    }

    input.addEventListener("input", () => {
        const [best] = offer();
        if (best && plain(best.tag) === plain(input.value)) {
            selection.choose([best.key]);
        }
    });
    menu.querySelector(".finder").addEventListener("keydown", event => {
        const stops = [input, ...all("button", offers)], step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
        if (step) {
            event.preventDefault();
            stops[stops.indexOf(event.target) + step]?.focus();
        } else if (event.key === "Enter" && event.target === input) {
            offer().slice(0, 1).forEach(goTo);
        } else if (event.key === "Escape") {
            offers.replaceChildren();
        }
    });
    document.addEventListener("click", ({ target }) => target.closest(".finder") || offers.replaceChildren());

    /** The tables are far from the plans, so a copy of the plan floats beside a row for as long as that is in view. */
    const rowWatcher = new IntersectionObserver(entries => entries.at(-1).isIntersecting || locator?.remove());
    function showLocator(row) {
        locator = plans.mainShape().closest(".plan").cloneNode(true);
        locator.classList.add("locator", row.getBoundingClientRect().top > innerHeight / 2 ? "above" : "below");
        locator.onclick = plans.show;
        document.body.append(locator);
        rowWatcher.observe(row);
    }

    const places = {
        plan: { has: plans.mainShape, show: plans.show },
        model: { has: () => model?.hasSelection(), show: () => model.show() },
        row: { has: tables.mainRow, show: tables.show },
        clear: { has: () => true, show: () => selection.choose([]) },
    };
    all("button", strip).forEach(button => button.addEventListener("click", places[button.value].show));
    document.addEventListener("chosen", ({ detail: source }) => {
        const chosen = selection.keys.map(key => things.get(key)).filter(Boolean);
        strip.hidden = chosen.length === 0;
        strip.querySelector("b").textContent = chosen.map(thing => thing.tag).join(", ");
        strip.querySelector("span").textContent = chosen.length === 1 ? chosen[0].facts : "";
        all("button", strip).forEach(button => button.hidden = !places[button.value].has());
        locator?.remove();
        rowWatcher.disconnect();
        if (source?.matches("tr") && plans.mainShape()) {
            showLocator(source);
        }
    });

    // The menu has more rows on a narrow screen, and nothing may be scrolled to a place under it.
    new ResizeObserver(() => document.documentElement.style.setProperty("--menu", menu.offsetHeight + "px")).observe(menu);
    document.documentElement.classList.add("scripted");
})();
