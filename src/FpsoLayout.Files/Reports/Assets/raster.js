"use strict";

/**
 * Paints with a depth buffer, which hides exactly what is behind without needing a graphics card.
 * Points are [x, y, depth] in pixels, where a greater depth is nearer. Colours are [red, green, blue].
 */
class Raster {
    constructor(width, height) {
        this.width = width;
        this.height = height;
        this.image = new ImageData(width, height);
        this.image.data.fill(255);
        this.depths = new Float32Array(width * height).fill(-Infinity);
        /** For each pixel, the number of the opaque shape that is seen there. */
        this.owners = new Int32Array(width * height).fill(-1);
    }

    ownerAt(x, y) {
        return x >= 0 && y >= 0 && x < this.width && y < this.height ? this.owners[Math.floor(y) * this.width + Math.floor(x)] : -1;
    }

    paint(pixel, depth, colour, opacity, owner) {
        if (depth >= this.depths[pixel]) {
            const data = this.image.data;
            for (let channel = 0, at = 4 * pixel; channel < 3; channel++, at++) {
                data[at] += (colour[channel] - data[at]) * opacity;
            }

            if (opacity === 1) {
                this.depths[pixel] = depth;
                this.owners[pixel] = owner;
            }
        }
    }

    /** Fills a flat, convex face. Faces that can be seen through must come after all the others. */
    face(corners, colour, opacity, owner) {
        const heights = corners.map(corner => corner[1]);
        const lastRow = Math.min(this.height - 1, Math.max(...heights));
        for (let y = Math.max(0, Math.ceil(Math.min(...heights))); y <= lastRow; y++) {
            let left = Infinity, right = -Infinity, leftDepth = 0, rightDepth = 0;
            for (let i = 0; i < corners.length; i++) {
                const from = corners[i], to = corners[(i + 1) % corners.length];
                const along = (y - from[1]) / (to[1] - from[1]);
                if (along >= 0 && along <= 1) {
                    const x = from[0] + along * (to[0] - from[0]), depth = from[2] + along * (to[2] - from[2]);
                    if (x < left) { left = x; leftDepth = depth; }
                    if (x > right) { right = x; rightDepth = depth; }
                }
            }

            const slope = (rightDepth - leftDepth) / (right - left), end = Math.min(this.width, right);
            for (let x = Math.max(0, Math.ceil(left)); x < end; x++) {
                this.paint(y * this.width + x, leftDepth + slope * (x - left), colour, opacity, owner);
            }
        }
    }

    /** Draws a line, brought nearer by `lift` so that the face it lies on does not hide it. */
    line(from, to, colour, thickness, lift, owner) {
        const dx = to[0] - from[0], dy = to[1] - from[1], dz = to[2] - from[2];
        let start = 0, end = 1;
        for (const [at, change, size] of [[from[0], dx || 1e-9, this.width], [from[1], dy || 1e-9, this.height]]) {
            start = Math.max(start, Math.min(-at / change, (size - at) / change));
            end = Math.min(end, Math.max(-at / change, (size - at) / change));
        }

        const step = 1 / Math.max(1, Math.abs(dx), Math.abs(dy));
        for (let along = start; along <= end; along += step) {
            const left = Math.round(from[0] + along * dx - (thickness - 1) / 2), top = Math.round(from[1] + along * dy - (thickness - 1) / 2);
            for (let y = Math.max(0, top); y < Math.min(this.height, top + thickness); y++) {
                for (let x = Math.max(0, left); x < Math.min(this.width, left + thickness); x++) {
                    this.paint(y * this.width + x, from[2] + along * dz + lift, colour, 1, owner);
                }
            }
        }
    }
}
