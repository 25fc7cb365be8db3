"use strict";

/** The 3D view's controls. Null if the page has no such view. */
const model = (figure => {
    if (!figure) {
        return null;
    }

    const canvas = figure.querySelector("canvas"), tip = figure.querySelector(".tip"), [modules, decks] = all("select", figure);
    const scene = new Scene(dataOf("shapes"), new Map(all("option[data-decks]", modules).map(({ value, dataset }) =>
        [value, { count: Number(dataset.decks), height: Number(dataset.deckHeight) }])));
    const home = { turn: -0.4, tilt: 0.55, zoom: 1, right: 0, down: 0 }, LeastZoom = 0.6, MostZoom = 60;
    const view = { ...home };
    let shown, painter, isMoving = false, inSight = true, isStale = false, resting;

    function draw() {
        // Twice the screen's pixels smooths the edges; while the view moves, speed matters more.
        painter = new Painter(shown, view, Math.max(2, canvas.clientWidth), Math.max(2, canvas.clientHeight), isMoving ? 1 : 2);
        const chosen = new Set(selection.keys), context = canvas.getContext("2d");
        isStale = false;
        painter.paint(chosen, new Set(selection.joined));
        Object.assign(canvas, { width: painter.raster.width, height: painter.raster.height });
        context.putImageData(painter.raster.image, 0, 0);
        new Tags(figure.querySelector("svg"), painter, context).draw(chosen, modules.value !== "");
    }

    function change(changes) {
        Object.assign(view, changes);
        view.tilt = Math.min(Math.PI / 2, Math.max(0.05, view.tilt));
        isStale = tip.hidden = true;
        requestAnimationFrame(() => isStale && inSight && draw());
    }

    function move(changes) {
        isMoving = true;
        clearTimeout(resting);
        resting = setTimeout(() => {
            isMoving = false;
            change({});
        }, 200);
        change(changes);
    }

    function narrow() {
        const most = scene.decks.get(modules.value)?.count ?? Infinity;
        all("option[value]:not([value=''])", decks).forEach(option => option.disabled = Number(option.value) >= most);
        decks.value = decks.selectedOptions[0].disabled ? "" : decks.value;
        shown = scene.shown(modules.value, decks.value === "" ? null : Number(decks.value));
        change({});
    }

    function showModule(key) {
        modules.value = scene.decks.has(key) ? key : modules.options[0].value;
        change({ zoom: 1, right: 0, down: 0 });
        narrow();
    }

    const turnBy = (right, down) => move({ turn: view.turn + right, tilt: view.tilt + down });
    const shiftBy = (right, down) => move({ right: view.right + right / view.zoom, down: view.down + down / view.zoom });

    /** Keeps a point of the picture where it is. */
    function zoomBy(factor, [x, y] = [canvas.clientWidth / 2, canvas.clientHeight / 2]) {
        const zoom = Math.min(MostZoom, Math.max(LeastZoom, view.zoom * factor)), spread = 1 / zoom - 1 / view.zoom;
        move({ zoom, right: view.right + spread * (x / canvas.clientWidth - 0.5), down: view.down + spread * (y / canvas.clientHeight - 0.5) });
    }

    const pointOf = event => [event.offsetX, event.offsetY];
    function thingAt(event) {
        if (isStale) {
            draw();
        }

        return things.get(painter.shapeAt(...pointOf(event), event.pointerType === "touch" ? 12 : 4)?.key);
    }

    function name(event) {
        const thing = thingAt(event), [x, y] = pointOf(event);
        tip.hidden = !thing;
        tip.firstElementChild.textContent = thing?.tag;
        tip.lastElementChild.textContent = thing?.facts;
        tip.style.left = Math.max(0, Math.min(x + 14, canvas.clientWidth - tip.offsetWidth)) + "px";
        tip.style.top = (y > canvas.clientHeight / 2 ? y - 12 - tip.offsetHeight : y + 18) + "px";
    }

    /** Where each finger or the mouse is while it is down. One turns the view; two zoom and shift it. */
    const pointers = new Map(), MostOfATap = 6;
    let travelled = 0;
    canvas.addEventListener("pointerdown", event => {
        travelled = pointers.size === 0 ? 0 : Infinity;
        pointers.set(event.pointerId, pointOf(event));
        canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener("pointermove", event => {
        const was = pointers.get(event.pointerId), now = pointOf(event);
        if (!was) {
            return name(event);
        }

        const [right, down] = [0, 1].map(axis => now[axis] - was[axis]), other = [...pointers.values()].find(point => point !== was);
        pointers.set(event.pointerId, now);
        travelled += Math.hypot(right, down);
        if (other) {
            const apart = point => Math.max(1, Math.hypot(point[0] - other[0], point[1] - other[1]));
            zoomBy(apart(now) / apart(was), [0, 1].map(axis => (was[axis] + other[axis]) / 2));
            shiftBy(right / 2 / canvas.clientWidth, down / 2 / canvas.clientHeight);
        } else if (travelled > MostOfATap) {
            event.shiftKey ? shiftBy(right / canvas.clientWidth, down / canvas.clientHeight) : turnBy(right / 150, down / 150);
        }
    });
    canvas.addEventListener("pointerup", event => {
        if (travelled <= MostOfATap && event.button === 0) {
            const thing = thingAt(event);
            selection.choose(thing ? [thing.key] : [], canvas);
        }
    });
    canvas.addEventListener("lostpointercapture", event => pointers.delete(event.pointerId));
    canvas.addEventListener("pointerleave", () => tip.hidden = true);
    canvas.addEventListener("wheel", event => {
        // Zoomed right out, the wheel scrolls the page again.
        if (event.deltaY < 0 || view.zoom > LeastZoom) {
            event.preventDefault();
            zoomBy(Math.exp(-event.deltaY * (event.deltaMode === 0 ? 0.002 : 0.06)), pointOf(event));
        }
    }, { passive: false });
    canvas.addEventListener("keydown", event => {
        const step = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] }[event.key];
        if (step) {
            event.preventDefault();
            (event.shiftKey ? shiftBy : turnBy)(...step);
        }
    });

    const actions = {
        in: () => zoomBy(1.4),
        out: () => zoomBy(1 / 1.4),
        reset: () => change(home),
        full: () => document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen(),
    };
    all("button", figure).forEach(button => button.addEventListener("click", actions[button.value]));
    modules.addEventListener("change", () => showModule(modules.value));
    decks.addEventListener("change", narrow);

    const hasChosen = shapes => shapes.some(shape => selection.keys.includes(shape.key));
    const homeOfChosen = () => selection.keys.length === 1 ? things.get(selection.keys[0])?.module : "";
    document.addEventListener("chosen", () => {
        if (hasChosen(scene.shapes) && !hasChosen(shown)) {
            decks.value = "";
            showModule(modules.value && homeOfChosen());
        }

        change({});
    });
    new ResizeObserver(() => change({})).observe(canvas);
    addEventListener("beforeprint", draw);
    matchMedia("print").addEventListener("change", draw);
    new IntersectionObserver(entries => {
        inSight = entries.at(-1).isIntersecting;
        if (inSight && isStale) {
            draw();
        }
    }).observe(canvas);
    narrow();
    draw();
    return {
        hasSelection: () => hasChosen(scene.shapes),
        show() {
            decks.value = "";
            showModule(homeOfChosen());
            figure.scrollIntoView({ block: "center" });
        },
    };
})(document.querySelector(".model"));
