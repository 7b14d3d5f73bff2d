// An image of shapes whose measures are known, for particle analysis in Node and in the browser.
import assert from "node:assert/strict";
import { encode } from "fast-png";

const [WIDTH, HEIGHT] = [300, 200];
const distance = (x, y, centre) => Math.hypot(x - centre.x, y - centre.y);

/** From the top down. The colours and their L are rows of fixtures/srgb-xyz-lab-d65.csv. */
const SHAPES = [
  {
    name: "disc",
    x: 60,
    y: 55,
    area: Math.PI * 40 ** 2,
    perimeter: 80 * Math.PI,
    rgb: [255, 0, 0],
    L: 53.23712,
    covers(x, y) {
      return distance(x, y, this) < 40;
    },
  },
  {
    name: "rectangle",
    x: 200.5,
    y: 45.5,
    area: 3000,
    perimeter: 260,
    rgb: [0, 0, 0],
    L: 0,
    covers(x, y) {
      return Math.abs(x - this.x) < 50 && Math.abs(y - this.y) < 15;
    },
  },
  {
    name: "diamond",
    x: 220,
    y: 140,
    area: 2 * 45.5 ** 2,
    perimeter: 4 * Math.SQRT2 * 45.5,
    rgb: [0, 0, 255],
    L: 32.30087,
    covers(x, y) {
      return Math.abs(x - this.x) + Math.abs(y - this.y) < 45.5;
    },
  },
  {
    name: "ring",
    x: 80,
    y: 150,
    area: Math.PI * (35 ** 2 - 15 ** 2),
    perimeter: 70 * Math.PI,
    rgb: [255, 0, 0],
    L: 53.23712,
    covers(x, y) {
      return distance(x, y, this) < 35 && distance(x, y, this) >= 15;
    },
  },
];

/** As a PNG file. */
export function drawShapes() {
  const data = new Uint8Array(3 * WIDTH * HEIGHT).fill(255);
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    const shape = SHAPES.find((it) => it.covers((i % WIDTH) + 1, Math.floor(i / WIDTH) + 1));
    if (shape) data.set(shape.rgb, 3 * i);
  }
  return encode({ width: WIDTH, height: HEIGHT, channels: 3, data });
}

/** Whole pixels can only come near a curve: area is held to 1%, perimeter to 1.5%, and circularity to what follows. */
export function assertMeasuresShapes(found) {
  assert.equal(found.count, SHAPES.length);
  SHAPES.forEach(({ name, x, y, area, perimeter, rgb: [R, G, B], L }, i) => {
    const circularity = (4 * Math.PI * area) / perimeter ** 2;
    const tolerances = { area: 0.01, perimeter: 0.015, circularity: 0.04, L: 1e-6 };
    for (const [key, expected] of Object.entries({ x, y, area, perimeter, circularity, R, G, B, L })) {
      const isNear = Math.abs(found[key][i] - expected) <= (tolerances[key] ?? 1e-12) * expected;
      assert.ok(isNear, `the ${key} of the ${name} is ${found[key][i]}, not ${expected}`);
    }
  });
}
