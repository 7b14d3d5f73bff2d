import assert from "node:assert/strict";
import { test } from "node:test";
import { show } from "../../support/engine.js";
import { engineWith } from "../../support/plugins.js";

/** Each makes an element from a uniform number and its position, to fill the buckets in a different way. */
const SHAPES = {
  "both signs": (u) => u - 0.5,
  "every exponent": (u, i) => (-1) ** i * 2 ** (2098 * u - 1074),
  "neighbouring doubles": (u) => 1 + Math.floor(300 * u) * Number.EPSILON,
  "a few values": (u) => Math.floor(5 * u),
  "clusters within clusters": (u, i) => 1 + u * 2 ** (-6 * (i % 9)),
  "a cluster between infinities": (u, i) => [-Infinity, Infinity][i] ?? 1e9 + u,
  "one value": () => 3,
  descending: (_, i) => -1 - i,
};

test("sorting agrees with JavaScript's, and ties keep their order", async (t) => {
  const engine = await engineWith(t);
  for (const length of [31, 32, 33, 1000, 40_000]) {
    await show(engine, `std.seed(${length}) u = std.rand(${length})`);
    const uniforms = engine.get("u");
    for (const [name, shape] of Object.entries(SHAPES)) {
      const values = uniforms.map(shape);
      const rows = Array.from(values, (value, i) => [value, i]);
      engine.set("v", values);
      engine.set("m", { rows: length, cols: 2, data: Float64Array.from(rows.flat()) });
      await show(engine, 'v:sort() m:sort(1, "D")');
      rows.sort(([a], [b]) => (a === b ? 0 : b - a));
      assert.deepEqual(engine.get("v"), values.toSorted(), `${length} of ${name}`);
      assert.deepEqual(engine.get("m").data, Float64Array.from(rows.flat()), `${length} rows of ${name}`);
    }
  }
});
