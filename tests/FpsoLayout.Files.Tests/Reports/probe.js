"use strict";

// Runs inside a report: uses it as a reader would, and leaves what it saw in the body's data-seen attribute.
const errors = [];
addEventListener("error", event => errors.push(event.message));

// The browser dumps the page straight after loading, without waiting for a frame.
window.requestAnimationFrame = draw => draw();

addEventListener("load", () => {
    const all = (selector, within = document) => [...within.querySelectorAll(selector)];
    const overlap = (a, b) => a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    const labels = all(".plan text").map(text => ({ name: text.textContent, box: text.getBoundingClientRect() }));

    const canvas = document.querySelector(".model canvas"), row = document.querySelector("#equipment tbody tr");
    const picture = () => {
        dispatchEvent(new Event("beforeprint"));
        return canvas.toDataURL();
    };
    const atFirst = picture();
    canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
    const turned = picture();
    row.scrollIntoView();
    row.cells[0].dispatchEvent(new PointerEvent("pointerover", { bubbles: true }));

    document.body.dataset.seen = JSON.stringify({
        title: document.title,
        images: document.images.length,
        firstTag: row.cells[0].textContent,
        litShapes: all("main rect.lit").map(shape => shape.textContent),
        hasLocator: all(".locator rect.lit").length > 0,
        modelTurns: turned !== atFirst,
        modelLightsUp: picture() !== turned,
        tagsInPlans: all("main .plan:not(.elevation) .label.tag").length,
        smallestLabel: Math.min(...all(".label text").map(text => parseFloat(getComputedStyle(text).fontSize))),
        overlaps: labels.flatMap((a, i) => labels.slice(i + 1).filter(b => overlap(a.box, b.box)).map(b => `${a.name} and ${b.name}`)),
        errors,
    });
});
