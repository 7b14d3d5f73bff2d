import assert from "node:assert/strict";
import { test } from "node:test";
import { createEngine, show } from "../support/engine.js";

const engine = await createEngine({ distribution: "minimal" });
const grid = (path, window) => engine.grid({ path, row: 0, rows: 50, column: 0, columns: 50, ...window });
const texts = ({ cells }) => cells.map((row) => row.map(({ text }) => text));

await show(
  engine,
  `m = std.tomatrix{{1, 2, 3}, {4, 5, 0.1 + 0.2}}
   columns = {b = std.tovector{7, 8}, a = {"x", "y", "z"}}
   record = {name = "pH", flag = false, inner = {10, 20}}
   word = "text"
   trap = setmetatable({}, {__len = error, __index = error, __call = error, __name = "Vector"})`,
);

test("variables lists the user's globals only, with type and size", () => {
  assert.deepEqual(
    engine.variables().map(({ name, type, size, tabular }) => [name, type, size, tabular]),
    [
      ["columns", "table", "2", true],
      ["m", "Matrix", "2×3", true],
      ["record", "table", "3", true],
      ["trap", "Vector", "0", true],
      ["word", "string", "4", false],
    ],
  );
});

test("a grid shows a window on a Matrix, with every digit that matters", () => {
  const window = grid(["m"], { row: 1, column: 1 });
  assert.deepEqual([window.rows, window.columns, window.columnLabels], [2, 3, ["2", "3"]]);
  assert.deepEqual(texts(window), [["5", "0.30000000000000004"]]);
});

test("a table of lists is shown as named columns", () => {
  const window = grid(["columns"]);
  assert.deepEqual(window.columnLabels, ["a", "b"]);
  assert.deepEqual(texts(window), [
    ["x", "7"],
    ["y", "8"],
    ["z", ""],
  ]);
});

test("a record has a row for each key, and leads into its tables", () => {
  const window = grid(["record"]);
  assert.deepEqual(window.rowLabels, ["flag", "inner", "name"]);
  assert.deepEqual(texts(window), [["false"], ["table (2)"], ["pH"]]);
  assert.deepEqual(texts(grid(["record", ...window.cells[1][0].keys])), [["10"], ["20"]]);
});

test("a grid of something that has gone is an error", () => {
  assert.throws(() => grid(["gone", "inner"]), /gone is no longer a table or a container/);
});

test("a plugin's type is named even where its __name is a function", async () => {
  const withSheets = await createEngine({ distribution: "minimal", plugins: ["workbook"] });
  await show(withSheets, "ws = std.activeworkbook():cur()");
  assert.equal(withSheets.variables()[0].type, "Worksheet");
  withSheets.dispose();
});
