"use strict";

/** Shows the plans of one module at a time, and always those of what is selected. */
const plans = (() => {
    const tabs = all(".tabs button"), modules = all("article[data-module]");

    function open(key) {
        tabs.forEach(tab => tab.setAttribute("aria-pressed", tab.value === key));
        modules.forEach(module => module.classList.toggle("closed", key !== "" && module.dataset.module !== key));
    }

    /** What best shows the selection: an item on its own deck, a line's number, or else its place on the hull. */
    function mainShape() {
        const shapes = selection.elements().filter(element => element.closest(".plan") && !element.closest("#alternatives"));
        const onDeck = shapes.filter(shape => shape.closest("[data-module] .plan:not(.elevation)"));
        const inOpenModule = onDeck.filter(shape => !shape.closest(".closed"));
        const ownPlans = modules.find(module => module.dataset.module === selection.keys[0]);
        return [...inOpenModule, ...onDeck].find(shape => shape.matches("rect.item, .label.line"))
            ?? onDeck[0] ?? ownPlans?.querySelector(".plan svg") ?? shapes[0];
    }

    document.addEventListener("chosen", ({ detail: source }) => {
        const module = mainShape()?.closest(".closed");
        if (module && !source?.closest("[data-module]")) {
            open(module.dataset.module);
        }
    });
    tabs.forEach(tab => tab.addEventListener("click", () => open(tab.value)));
    if (tabs.length > 0) {
        open(tabs[0].value);
    }

    return {
        mainShape,
        show() {
            const shape = mainShape(), module = shape?.closest(".closed");
            if (module) {
                open(module.dataset.module);
            }

            // The whole plan if it fits, and the shape whatever happens.
            shape?.closest(".plan").scrollIntoView({ block: "center" });
            shape?.scrollIntoView({ block: "nearest", inline: "center" });
        },
    };
})();
