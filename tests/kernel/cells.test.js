import assert from "node:assert/strict";
import { test } from "node:test";
import { createEngine } from "../support/engine.js";

test("a cell's value is that of its last expression, and the code keeps its meaning", async () => {
  const engine = await createEngine({ distribution: "minimal" });
  for (const [code, value] of [
    ["x = 2\nx * 3 -- six\n-- the end\n", "6\n"],
    ["local y = 4\nmath.max(\n  y,\n  1\n)", "4\n"],
    ["tostring\n'a'", "a\n"],
    ["1 +\n2\n- 1", "2\n"],
    ["x = 5\n- 2", undefined],
    ["f = math.abs\n(math.max)(1)", "error"],
    ["s = [[\nprint() --]]", undefined],
    ["for i = 1, 2 do\n  math.abs(i)\nend", undefined],
    ["", undefined],
  ]) {
    const result = await engine.run(code, { cell: true });
    assert.equal(result.ok ? result.value : "error", value, code);
  }
  assert.deepEqual([engine.get("x"), engine.get("s")], [3, "print() --"]);
});
