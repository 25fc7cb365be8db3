"use strict";

/** The tags over a picture in 3D, as text that never covers other text. Places are in the screen's pixels. */
class Tags {
    static Height = 14;

    /** Places for a tag, as steps from its shape, the nearest first. */
    static offsets = [[0, 0], ...[18, 34, 52, 72, 96, 124].flatMap(far =>
        [0, 6, 1, 11, 5, 7, 2, 10, 4, 8, 3, 9].map(hour => [1.6 * far * Math.sin(hour * Math.PI / 6), -far * Math.cos(hour * Math.PI / 6)]))];

    constructor(svg, painter, context) {
        Object.assign(this, { svg, painter, context, taken: [] });
        [this.width, this.height] = [painter.raster.width, painter.raster.height].map(size => size / painter.pixel);
        context.font = "bold 11px Arial, sans-serif";
        svg.setAttribute("viewBox", `0 0 ${this.width} ${this.height}`);
        svg.replaceChildren();
    }

    add(name, attributes, text = "") {
        const element = this.svg.appendChild(document.createElementNS(this.svg.namespaceURI, name));
        Object.entries(attributes).forEach(([attribute, value]) => element.setAttribute(attribute, value));
        element.textContent = text;
    }

    /** For each solid that can be seen: how much of it, and the point of that nearest to its middle. */
    seenParts() {
        const { raster, pixel, shapes } = this.painter, Step = 3, points = new Map();
        for (let y = 0; y < this.height; y += Step) {
            for (let x = 0; x < this.width; x += Step) {
                const shape = shapes[raster.ownerAt(x * pixel, y * pixel)];
                if (shape?.key && !shape.isLine) {
                    points.has(shape) ? points.get(shape).push([x, y]) : points.set(shape, [[x, y]]);
                }
            }
        }

        return new Map([...points].map(([shape, seen]) => {
            const middle = [0, 1].map(axis => seen.reduce((sum, point) => sum + point[axis], 0) / seen.length);
            const off = ([x, y]) => Math.hypot(x - middle[0], y - middle[1]);
            return [shape, { area: seen.length * Step ** 2, at: seen.reduce((best, point) => off(point) < off(best) ? point : best) }];
        }));
    }

    /** In a view of one module every item is tagged, a hidden one faintly. On a plant they are as it is zoomed in. */
    draw(chosen, isOfOneModule) {
        const Roomy = 7, Noticeable = 60;
        const { shapes, scale, pixel } = this.painter, seen = this.seenParts(), largest = new Map();
        const solids = shapes.filter(shape => !shape.isLine && shape.key);
        const middleOf = ({ points: [low, high] }) =>
            this.painter.project(low.map((part, axis) => (part + high[axis]) / 2)).map(part => part / pixel);

        // A module's name goes on the largest part of it that can be seen.
        [...seen].sort(([, a], [, b]) => a.area - b.area).forEach(([shape, part]) => largest.set(shape.modules[0], part.at));
        const isItem = shape => shape.deck !== null;
        const rank = shape => chosen.has(shape.key) ? 0 : !isItem(shape) ? 1 : seen.has(shape) ? 2 : 3;
        this.drawCompass();
        for (const shape of solids.sort((a, b) => rank(a) - rank(b))) {
            const part = seen.get(shape), tag = things.get(shape.key).tag;
            if (shape.style === "module" && !isOfOneModule) {
                this.place(tag, largest.get(shape.key) ?? middleOf(shape), largest.has(shape.key) ? "name" : "name behind");
            } else if (shape.style !== "module" && (isOfOneModule || rank(shape) < 2 || (scale > Roomy * pixel && part?.area > Noticeable))) {
                const style = rank(shape) === 0 ? "chosen" : !isItem(shape) ? "name" : part && shape.style !== "through" ? "tag" : "tag behind";
                this.place(tag, part?.at ?? middleOf(shape), style);
            }
        }

        for (const key of chosen) {
            const legs = shapes.filter(shape => shape.isLine && shape.key === key);
            if (legs.length > 0 && !solids.some(shape => shape.key === key)) {
                this.place(things.get(key).tag, middleOf(legs[legs.length >> 1]), "chosen");
            }
        }
    }

    place(text, [atX, atY], style) {
        const width = this.context.measureText(text).width + 5;
        const isOnPicture = (x, y, margin) => x >= margin && x <= this.width - margin && y >= Tags.Height / 2 && y <= this.height - Tags.Height / 2;
        const isFree = ([x, y]) => isOnPicture(x, y, width / 2)
            && this.taken.every(other => Math.abs(other.x - x) > (other.width + width) / 2 || Math.abs(other.y - y) > Tags.Height);
        const [x, y] = (isOnPicture(atX, atY, 0) && Tags.offsets.map(([right, down]) => [atX + right, atY + down]).find(isFree)) || [];
        if (x !== undefined) {
            this.taken.push({ x, y, width });
            if (x !== atX || y !== atY) {
                const within = (at, middle, size) => Math.min(middle + size / 2, Math.max(middle - size / 2, at));
                this.add("path", { d: `M${within(atX, x, width)} ${within(atY, y, Tags.Height)}L${atX} ${atY}h.1`, class: "leader" });
            }

            this.add("text", { x, y, dy: ".35em", class: style }, text);
        }
    }

    drawCompass() {
        const x = 62, y = this.height - 44;
        for (const [name, direction] of [["bow", [1, 0, 0]], ["port", [0, 1, 0]]]) {
            const [right, down] = this.painter.turned(direction);
            this.add("path", { d: `M${x} ${y}l${26 * right} ${26 * down}`, class: "leader" });
            this.place(name, [x + 42 * right, y + 36 * down], "bearing");
        }
    }
}
