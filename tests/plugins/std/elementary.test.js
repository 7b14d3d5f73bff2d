import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { createEngine, show } from "../../support/engine.js";

const fixture = process.env.ELEMENTARY_FIXTURE ?? new URL("fixtures/elementary.json", import.meta.url);
const engine = await createEngine({ distribution: "minimal" });
after(() => engine.dispose());

function ulpOf(value) {
  const [bits] = new BigInt64Array(Float64Array.of(Math.abs(value)).buffer);
  return new Float64Array(BigInt64Array.of(bits + 1n).buffer)[0] - Math.abs(value);
}

async function applied(name, values) {
  engine.set("x", Float64Array.from(values));
  await show(engine, `y = std.${name}(x)`);
  return [...engine.get("y")];
}

for (const [name, rows] of Object.entries(JSON.parse(readFileSync(fixture, "utf8")))) {
  const inputs = rows.map(([x]) => x);

  test(`std.${name} is within 2 ulp of mpmath`, async (t) => {
    let worst = 0;
    for (const [i, y] of (await applied(name, inputs)).entries()) {
      const [x, nearest, rest] = rows[i];
      const error = Math.abs((y - nearest) / ulpOf(nearest) - rest);
      assert.ok(error <= 2, `${name}(${x}) is ${y}, ${error} ulp from ${nearest}`);
      worst = Math.max(worst, error);
    }
    t.diagnostic(`${name}: at most ${worst.toFixed(2)} ulp`);
  });

  test(`std.${name} of an element does not depend on its neighbour`, async () => {
    const besideNaN = await applied(
      name,
      inputs.flatMap((x) => [NaN, x]),
    );
    assert.deepEqual(
      besideNaN.filter((_, i) => i % 2 === 1),
      await applied(name, inputs),
    );
  });

  test(`std.${name} has IEEE 754's special values`, async () => {
    const special = [0, -0, Infinity, -Infinity, NaN];
    const reference = Math[name === "ln" ? "log" : name];
    assert.deepEqual(await applied(name, special), special.map(reference));
  });
}
