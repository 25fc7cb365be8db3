"use strict";

// The 3D view: a parallel projection of the shapes that ModelView.cs lists.
(() => {
    const figure = document.querySelector(".model");
    if (!figure) {
        return;
    }

    const canvas = figure.querySelector("canvas"), chooser = figure.querySelector("select");
    const shapes = JSON.parse(figure.querySelector("script").textContent)
        .map(([style, key, modules, label, points, diameter]) =>
            ({ style, key, modules: modules.split(" "), label, points, diameter }));
    const pipeStyles = ["routed", "estimate", "unrouted"];
    const opacities = { floor: 0.13, space: 0.16, zone: 0.16 };
    const faceShades = [0.76, 0.88, 1];
    const home = { turn: 0.5, tilt: 0.55, zoom: 1, right: 0, down: 0 };
    const view = { ...home };
    const colours = new Map();
    let lit = [], dragging = false, inSight = true, stale = false;

    function colourOf(name) {
        if (!colours.has(name)) {
            const hex = getComputedStyle(figure).getPropertyValue("--" + name).trim();
            colours.set(name, [1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16)));
        }

        return colours.get(name);
    }

    const isPipe = shape => pipeStyles.includes(shape.style);
    const isCrowded = shown => shown.length > 250 * view.zoom ** 2;
    const cornersOf = ([low, high]) => [0, 1, 2, 3, 4, 5, 6, 7].map(bits => [0, 1, 2].map(axis => (bits >> axis & 1 ? high : low)[axis]));

    /** The height of the top of each module, where its label goes. */
    const roofs = new Map();
    for (const { modules: [module], points: [, high] } of shapes.filter(shape => !isPipe(shape))) {
        roofs.set(module, Math.max(roofs.get(module) ?? 0, high[2]));
    }

    /** The points that must be in view. A pipe that leaves for another module may run out of the picture. */
    const outlineOf = shape => !isPipe(shape) ? cornersOf(shape.points) : shape.modules[0] === shape.modules[1] ? shape.points : [];

    /** Takes a point to [right, down, nearness], in metres. */
    function turned([x, y, z]) {
        const away = x * Math.sin(view.turn) + y * Math.cos(view.turn);
        return [
            x * Math.cos(view.turn) - y * Math.sin(view.turn),
            -away * Math.sin(view.tilt) - z * Math.cos(view.tilt),
            z * Math.sin(view.tilt) - away * Math.cos(view.tilt),
        ];
    }

    /** The projection that fits the shapes to the canvas. */
    function projectionOf(shown) {
        const low = [Infinity, Infinity], high = [-Infinity, -Infinity];
        for (const point of shown.flatMap(outlineOf).map(turned)) {
            for (const axis of [0, 1]) {
                low[axis] = Math.min(low[axis], point[axis]);
                high[axis] = Math.max(high[axis], point[axis]);
            }
        }

        const scale = 0.95 * view.zoom * Math.min(canvas.width / (high[0] - low[0]), canvas.height / (high[1] - low[1]));
        return point => {
            const [right, down, nearness] = turned(point);
            return [
                canvas.width * (0.5 + view.right * view.zoom) + scale * (right - (low[0] + high[0]) / 2),
                canvas.height * (0.5 + view.down * view.zoom) + scale * (down - (low[1] + high[1]) / 2),
                scale * nearness,
            ];
        };
    }

    function drawBox(raster, shape, corners, owner, thickness) {
        const colour = colourOf(lit.includes(shape.key) ? "lit" : shape.style), opacity = opacities[shape.style] ?? 1;
        const isFlat = shape.points[0][2] === shape.points[1][2];
        for (const axis of isFlat ? [2] : [0, 1, 2]) {
            const bit = 1 << axis, across = 1 << (axis + 1) % 3, along = 1 << (axis + 2) % 3;
            const near = corners[bit][2] > corners[0][2] ? bit : 0;
            const face = [0, across, across | along, along].map(bits => corners[near | bits]);
            raster.face(face, colour.map(channel => channel * faceShades[axis]), opacity, owner);
            face.forEach((corner, i) => raster.line(corner, face[(i + 1) % 4], opacity < 1 ? colour : colourOf("edge"), thickness, 3, owner));
        }
    }

    /** A pipe that is wide enough is drawn to its size, with a lighter streak to make it round. */
    function drawPipe(raster, shape, project, owner, thinnest) {
        const isLit = lit.includes(shape.key), corners = shape.points.map(project);
        const [top, bottom] = [[0, 0, shape.diameter], [0, 0, 0]].map(project);
        const width = Math.round(Math.hypot(...top.map((part, axis) => part - bottom[axis])));
        const colour = colourOf(isLit ? "lit-pipe" : shape.style), lift = isLit ? 1e6 : 4;
        corners.slice(1).forEach((corner, i) => {
            raster.line(corners[i], corner, colour, Math.max(width, thinnest), lift, owner);
            if (width > 3 && !isLit) {
                raster.line(corners[i], corner, colourOf("streak"), Math.round(width / 3), lift + width, owner);
            }
        });
    }

    /** Labels what can be seen, leaving out any label that would cover another. */
    function drawLabels(context, raster, shown, project, pixel) {
        const taken = [];
        const byRank = [...shown.entries()].filter(([, shape]) => shape.label && shape.key !== chooser.value)
            .sort(([, a], [, b]) => lit.includes(b.key) - lit.includes(a.key) || (b.style === "module") - (a.style === "module"));
        for (const [owner, shape] of byRank) {
            const [low, high] = shape.points, corners = cornersOf(shape.points).map(project).map(corner => corner[0]);
            const [x, y] = project([(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, shape.style === "module" ? roofs.get(shape.key) : high[2]]);
            const width = context.measureText(shape.label).width + 4 * pixel;
            const isSeen = !isCrowded(shown) && raster.ownerAt(x, y) === owner && Math.max(...corners) - Math.min(...corners) > 0.6 * width;
            if ((isSeen || lit.includes(shape.key) || shape.style === "module")
                && taken.every(other => Math.abs(other.x - x) > (other.width + width) / 2 || Math.abs(other.y - y) > 14 * pixel)) {
                taken.push({ x, y, width });
                context.strokeText(shape.label, x, y);
                context.fillText(shape.label, x, y);
            }
        }
    }

    function drawCompass(context, pixel) {
        const x = 62 * pixel, y = canvas.height - 40 * pixel;
        context.lineWidth = pixel;
        context.strokeStyle = context.fillStyle;
        for (const [name, direction] of [["bow", [1, 0, 0]], ["port", [0, 1, 0]]]) {
            const [right, down] = turned(direction).map(part => part * pixel);
            context.stroke(new Path2D(`M${x} ${y}l${26 * right} ${26 * down}`));
            context.fillText(name, x + 42 * right, y + 36 * down);
        }
    }

    function draw() {
        // Twice the screen's pixels smooths the edges; while the view is turning, speed matters more.
        const pixel = dragging ? 1 : 2;
        stale = false;
        canvas.width = Math.max(2, canvas.clientWidth) * pixel;
        canvas.height = Math.max(2, canvas.clientHeight) * pixel;
        const shown = shapes.filter(shape => !chooser.value || shape.modules.includes(chooser.value))
            .sort((a, b) => (a.style in opacities) - (b.style in opacities));
        const project = projectionOf(shown), raster = new Raster(canvas.width, canvas.height);
        for (const [owner, shape] of shown.entries()) {
            if (isPipe(shape)) {
                const isFine = shape.style === "estimate" || shape.diameter > 0 || isCrowded(shown);
                drawPipe(raster, shape, project, owner, pixel * (lit.includes(shape.key) ? 4 : isFine ? 1 : 2));
            } else {
                drawBox(raster, shape, cornersOf(shape.points).map(project), owner, isCrowded(shown) ? 1 : pixel);
            }
        }

        const context = canvas.getContext("2d");
        context.putImageData(raster.image, 0, 0);
        Object.assign(context, { font: `bold ${11 * pixel}px Arial, sans-serif`, textAlign: "center", textBaseline: "middle" });
        Object.assign(context, { fillStyle: getComputedStyle(figure).color, strokeStyle: "#fffd", lineWidth: 3 * pixel, lineJoin: "round" });
        drawLabels(context, raster, shown, project, pixel);
        drawCompass(context, pixel);
    }

    function change(changes) {
        Object.assign(view, changes);
        view.tilt = Math.min(Math.PI / 2, Math.max(0.05, view.tilt));
        view.zoom = Math.min(60, Math.max(0.5, view.zoom));
        stale = true;
        requestAnimationFrame(() => stale && inSight && draw());
    }

    const turnBy = (right, down) => change({ turn: view.turn + right, tilt: view.tilt + down });
    const moveBy = (right, down) => change({ right: view.right + right / view.zoom, down: view.down + down / view.zoom });

    canvas.addEventListener("pointerdown", event => {
        dragging = true;
        canvas.setPointerCapture(event.pointerId);
    });
    canvas.addEventListener("lostpointercapture", () => {
        dragging = false;
        change({});
    });
    canvas.addEventListener("pointermove", ({ movementX, movementY, shiftKey }) => {
        if (dragging) {
            shiftKey ? moveBy(movementX / canvas.clientWidth, movementY / canvas.clientHeight) : turnBy(movementX / 150, movementY / 150);
        }
    });
    canvas.addEventListener("keydown", event => {
        const step = { ArrowLeft: [-0.1, 0], ArrowRight: [0.1, 0], ArrowUp: [0, -0.1], ArrowDown: [0, 0.1] }[event.key];
        if (step) {
            event.preventDefault();
            (event.shiftKey ? moveBy : turnBy)(...step);
        }
    });
    const actions = {
        in: () => change({ zoom: view.zoom * 1.4 }),
        out: () => change({ zoom: view.zoom / 1.4 }),
        reset: () => change(home),
        full: () => document.fullscreenElement ? document.exitFullscreen() : figure.requestFullscreen(),
    };
    figure.querySelectorAll("button").forEach(button => button.addEventListener("click", actions[button.value]));
    chooser.addEventListener("change", () => change({ zoom: 1, right: 0, down: 0 }));
    document.addEventListener("highlight", event => {
        lit = event.detail;
        change({});
    });
    addEventListener("resize", () => change({}));
    figure.addEventListener("fullscreenchange", () => change({}));
    addEventListener("beforeprint", draw);
    matchMedia("print").addEventListener("change", draw);
    new IntersectionObserver(entries => {
        inSight = entries.at(-1).isIntersecting;
        if (inSight && stale) {
            draw();
        }
    }).observe(canvas);
    draw();
})();
