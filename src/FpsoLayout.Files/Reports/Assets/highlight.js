"use strict";

// Pointing at a row or a shape lights up everything with the same key, and sends a "highlight" event for the 3D view.
(() => {
    const byKey = new Map();
    const keysOf = element => (element.dataset.key ?? element.dataset.keys).split(" ").filter(Boolean);
    for (const element of document.querySelectorAll("[data-key], [data-keys]")) {
        for (const key of keysOf(element)) {
            byKey.has(key) ? byKey.get(key).push(element) : byKey.set(key, [element]);
        }
    }

    let source = null;
    let lit = [];
    let locator = null;

    /** The shape that best shows a row's subject: an item on its own deck rather than one passing through. */
    function mainShape() {
        const shapes = lit.filter(element => element.matches(".plan rect, .plan .pipe"));
        return shapes.find(shape => shape.matches(".item:not(.faint), .module")) ?? shapes[0];
    }

    /** The tables are far from the plans, so a copy of the plan floats beside the row. */
    function showLocator(row) {
        const plan = mainShape()?.closest(".plan");
        const bounds = plan?.getBoundingClientRect();
        if (plan && (bounds.top < 0 || bounds.bottom > innerHeight)) {
            locator = plan.cloneNode(true);
            locator.classList.add("locator");
            locator.style[row.getBoundingClientRect().top > innerHeight / 2 ? "top" : "bottom"] = "16px";
            document.body.append(locator);
        }
    }

    function light(element) {
        if (element === source) {
            return;
        }

        source = element;
        locator?.remove();
        lit.forEach(other => other.classList.remove("lit"));
        const keys = element ? keysOf(element) : [];
        lit = keys.flatMap(key => byKey.get(key));
        lit.forEach(other => other.classList.add("lit"));
        if (element?.matches("tr")) {
            showLocator(element);
        }

        document.dispatchEvent(new CustomEvent("highlight", { detail: keys }));
    }

    document.addEventListener("pointerover", event => light(event.target.closest("[data-key], [data-keys]")));
    document.documentElement.addEventListener("pointerleave", () => light(null));
})();
