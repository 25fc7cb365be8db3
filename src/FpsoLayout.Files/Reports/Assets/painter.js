"use strict";

/** One picture of some shapes, in a parallel projection that fits them to a raster. */
class Painter {
    static opacities = { floor: 0.2, space: 0.16, zone: 0.16, way: 0.3, stairs: 0.3 };
    static colours = new Map();

    /** `pixel` is the raster's pixels to one of the screen's. */
    constructor(shapes, view, width, height, pixel) {
        Object.assign(this, { view, pixel, raster: new Raster(width * pixel, height * pixel) });
        this.shapes = [...shapes].sort((a, b) => (a.style in Painter.opacities) - (b.style in Painter.opacities));
        const low = [Infinity, Infinity], high = [-Infinity, -Infinity];
        for (const shape of shapes.filter(shape => shape.style !== "reach")) {
            for (const point of (shape.isLine ? shape.points : Scene.cornersOf(shape)).map(point => this.turned(point))) {
                for (const axis of [0, 1]) {
                    low[axis] = Math.min(low[axis], point[axis]);
                    high[axis] = Math.max(high[axis], point[axis]);
                }
            }
        }

        this.middle = [0, 1].map(axis => (low[axis] + high[axis]) / 2);
        this.scale = 0.94 * view.zoom * pixel * Math.min(width / (high[0] - low[0]), height / (high[1] - low[1]));
    }

    static colourOf(name) {
        if (!Painter.colours.has(name)) {
            const hex = getComputedStyle(document.body).getPropertyValue("--" + name).trim();
            Painter.colours.set(name, [1, 3, 5].map(at => parseInt(hex.slice(at, at + 2), 16)));
        }

        return Painter.colours.get(name);
    }

    /** Takes a point to [right, down, nearness], in metres. */
    turned([x, y, z]) {
        const { turn, tilt } = this.view, away = x * Math.sin(turn) + y * Math.cos(turn);
        return [x * Math.cos(turn) - y * Math.sin(turn), -away * Math.sin(tilt) - z * Math.cos(tilt), z * Math.sin(tilt) - away * Math.cos(tilt)];
    }

    /** As `turned`, in the raster's pixels. */
    project(point) {
        const [right, down, nearness] = this.turned(point), { view, raster, scale, middle } = this;
        return [
            raster.width * (0.5 + view.right * view.zoom) + scale * (right - middle[0]),
            raster.height * (0.5 + view.down * view.zoom) + scale * (down - middle[1]),
            scale * nearness,
        ];
    }

    /** The shape with a name that is seen at a point of the screen, or within a few pixels: pipes are thin. */
    shapeAt(x, y, reach) {
        const steps = [0, 0.33, 0.67, 1].flatMap(part => [[1, 0], [0, 1], [-1, 0], [0, -1]].map(way => way.map(step => step * part * reach)));
        const near = steps.map(([right, down]) => this.shapes[this.raster.ownerAt((x + right) * this.pixel, (y + down) * this.pixel)])
            .filter(shape => shape?.key);
        return near.find(shape => shape.style !== "module") ?? near[0];
    }

    /** What is selected is painted again in front of the rest, faintly, so that it shows even where it is hidden. */
    paint(chosen, joined) {
        const InFront = 1e5, Faint = 0.4;
        const isMarked = shape => (chosen.has(shape.key) || joined.has(shape.key));
        const colourOf = shape => Painter.colourOf(!isMarked(shape) ? shape.style : chosen.has(shape.key) ? "lit" : "joined");
        for (const lift of [0, InFront]) {
            for (const [owner, shape] of this.shapes.entries()) {
                if (lift === 0 || (isMarked(shape) && shape.style !== "module")) {
                    const corners = (shape.isLine ? shape.points : Scene.cornersOf(shape)).map(point => this.project(point));
                    corners.forEach(corner => corner[2] += lift);
                    shape.isLine ? this.paintLine(shape, corners, owner, isMarked(shape))
                        : this.paintSolid(shape, corners, owner, colourOf(shape), lift ? Faint : Painter.opacities[shape.style] ?? 1);
                }
            }
        }
    }

    /** Metres are so small on a whole ship that edges and pipes of the usual weight would hide it. */
    get finest() {
        return this.scale < 8 * this.pixel ? 1 : this.pixel;
    }

    paintSolid(shape, corners, owner, colour, opacity) {
        const count = corners.length / 2, base = Scene.cornersOf(shape);
        const edge = shape.style in Painter.opacities ? colour : Painter.colourOf(opacity < 1 ? "lit-pipe" : "edge");
        const faces = shape.style === "stool" ? [] : [{ face: corners.slice(count), shade: 1 }];
        for (let i = 0; i < count && base[0][2] < base[count][2]; i++) {
            const next = (i + 1) % count, along = Math.atan2(base[next][1] - base[i][1], base[next][0] - base[i][0]);
            if (Math.cos(along + this.view.turn) > 0) {
                faces.push({ face: [i, next, next + count, i + count].map(at => corners[at]), shade: 0.76 + 0.12 * Math.cos(along) ** 2 });
            }
        }

        for (const { face, shade } of faces) {
            const isPlate = shape.style === "hull" && shade < 1;
            this.raster.face(face, (isPlate ? Painter.colourOf("plating") : colour).map(channel => channel * shade), opacity, owner);

            // The joints of a floor's pieces or a hull's plates mean nothing, and a stool's edges would show through its deck.
            const isPlain = ["floor", "way", "stool"].includes(shape.style) || isPlate;
            for (let i = 0; i < face.length && !isPlain; i++) {
                this.raster.line(face[i], face[(i + 1) % face.length], edge, this.finest, 3, owner);
            }
        }
    }

    /** A pipe that is wide enough is drawn to its size, with a lighter streak to make it round. */
    paintLine(shape, [from, to], owner, isMarked) {
        const width = Math.round(shape.diameter * this.scale), isBold = shape.style === "unrouted" || (shape.style === "routed" && !shape.diameter);
        const thinnest = isMarked ? 3 * this.pixel : this.finest * (isBold ? 2 : 1);
        this.raster.line(from, to, Painter.colourOf(isMarked ? "lit-pipe" : shape.style), Math.max(width, thinnest), 4, owner);
        if (width > 3 && !isMarked && shape.style === "routed") {
            this.raster.line(from, to, Painter.colourOf("streak"), Math.round(width / 3), 4 + width, owner);
        }
    }
}
