"use strict";

/** The shapes that ModelShapes.cs lists, and the parts of them that one module or one deck shows. */
class Scene {
    static lineStyles = ["routed", "estimate", "unrouted", "rim", "frame", "flight", "reach", "jib"];

    /** `decks` gives the height and the count of the decks of each module with equipment, by its key. */
    constructor(rows, decks) {
        this.decks = decks;
        this.shapes = rows.map(([style, key, modules, points, deck, diameter]) =>
            ({ style, key, modules, points, deck, diameter, isLine: Scene.lineStyles.includes(style) }));
    }

    /** A solid's corners: those of its base, anticlockwise, and then those of its top. A box gives only two. */
    static cornersOf({ points }) {
        const [low, high] = points;
        return points.length > 2 ? points
            : [low[2], high[2]].flatMap(z => [[low[0], low[1], z], [high[0], low[1], z], [high[0], high[1], z], [low[0], high[1], z]]);
    }

    /** What is shown of one module, or with "" of all; and of one deck, or with null of all. */
    shown(module, deck) {
        // Metres beyond a module for which its pipes are followed.
        const Overhang = 3, Sliver = 1e-3;
        const window = [[-Infinity, -Infinity, -Infinity], [Infinity, Infinity, Infinity]];
        const [low, high] = this.shapes.find(shape => module && shape.key === module)?.points ?? window;
        return this.shapes.filter(shape => !module || shape.modules.includes(module)).flatMap(shape => {
            const homes = (module ? [module] : shape.modules).map(key => this.decks.get(key)).filter(Boolean);
            const home = homes.find(({ count }) => deck < count), isCut = deck !== null && homes.length > 0;
            if (isCut && !home) {
                return [];
            }

            const floor = isCut && deck > 0 ? deck * home.height - Sliver : -Infinity;
            const ceiling = isCut && deck < home.count - 1 ? (deck + 1) * home.height - Sliver : Infinity;
            if (shape.isLine) {
                return Scene.legsWithin(shape, [low[0] - Overhang, low[1] - Overhang, floor], [high[0] + Overhang, high[1] + Overhang, ceiling]);
            }

            return !isCut || shape.deck === deck ? [shape] : Scene.slice(shape, floor, ceiling, Sliver);
        });
    }

    /** The part of a box between two heights. Equipment then shows as rising from a lower deck. */
    static slice(shape, floor, ceiling, sliver) {
        const [[x0, y0, bottom], [x1, y1, top]] = shape.points, least = bottom === top ? floor : floor + 2 * sliver;
        const points = [[x0, y0, Math.max(bottom, floor)], [x1, y1, Math.min(top, ceiling)]];
        return top >= least && bottom < ceiling ? [{ ...shape, points, style: shape.deck === null ? shape.style : "through" }] : [];
    }

    /** Each leg that reaches into a box, cut to it. Only legs along an axis are ever cut. */
    static legsWithin(shape, low, high) {
        const within = point => point.map((part, axis) => Math.min(high[axis], Math.max(low[axis], part)));
        const meets = leg => low.every((least, axis) => leg.some(end => end[axis] >= least) && leg.some(end => end[axis] <= high[axis]));
        return shape.points.slice(1).map((end, i) => [shape.points[i], end]).filter(meets).map(leg => ({ ...shape, points: leg.map(within) }));
    }
}
