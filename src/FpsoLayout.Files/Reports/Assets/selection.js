"use strict";

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const dataOf = id => JSON.parse(document.getElementById(id).textContent);

/** Everything that can be found and selected, by key, as Catalogue.cs lists it. */
const things = new Map(dataOf("things").map(([key, tag, facts, module, joined]) => [key, { key, tag, facts, module, joined }]));

/**
 * Rows and shapes with the same key stand for the same thing. Pointing at one lights up the others. A click or a tap
 * selects it, with what is joined to it, until the next; each change is announced by a "chosen" event.
 */
const selection = (() => {
    const Keyed = "[data-key], [data-keys]";
    const keysOf = element => (element?.dataset.key ?? element?.dataset.keys ?? "").split(" ").filter(Boolean);
    const byKey = new Map();
    for (const element of all(Keyed)) {
        for (const key of keysOf(element)) {
            byKey.has(key) ? byKey.get(key).push(element) : byKey.set(key, [element]);
        }
    }

    const elementsOf = keys => keys.flatMap(key => byKey.get(key) ?? []);
    const marked = { lit: [], chosen: [], joined: [] };
    function mark(style, keys) {
        marked[style].forEach(element => element.classList.remove(style));
        marked[style] = elementsOf(keys);
        marked[style].forEach(element => element.classList.add(style));
    }

    /** `source` is the row or the picture in which the choice was made, if any. It stays where it is on the screen. */
    function choose(keys, source) {
        const top = source?.getBoundingClientRect().top;
        selection.keys = keys;
        selection.joined = keys.length === 1 ? things.get(keys[0])?.joined ?? [] : [];
        mark("chosen", keys);
        mark("joined", selection.joined);
        document.dispatchEvent(new CustomEvent("chosen", { detail: source }));
        if (source) {
            scrollBy(0, source.getBoundingClientRect().top - top);
        }
    }

    document.addEventListener("pointerover", event => mark("lit", event.pointerType === "mouse" ? keysOf(event.target.closest(Keyed)) : []));
    document.documentElement.addEventListener("pointerleave", () => mark("lit", []));
    document.addEventListener("keydown", event => event.key === "Escape" && choose([]));
    document.querySelector("main").addEventListener("click", ({ target }) => {
        const element = target.closest(Keyed), keys = keysOf(element);
        if (keys.length > 0 && !target.closest("summary")) {
            choose(keys, element);
        }
    });
    return { keys: [], joined: [], choose, elements: () => elementsOf(selection.keys) };
})();
