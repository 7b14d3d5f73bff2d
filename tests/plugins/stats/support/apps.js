// The data of the statistics apps' tests, and checks of their reports against R.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const { sheets, reports } = JSON.parse(
  readFileSync(new URL("../fixtures/apps.json", import.meta.url), "utf8"),
);

/** R's Tukey quantiles and nonlinear fits are good to only about six digits. */
const ROUGH_IN_R = /Tukey|michaelis|exponential|asymptotic|power|logistic|gaussian/;

function writeSheet([name, columns]) {
  const writes = Object.entries(columns).map(([header, values], j) => {
    const cells = [header, ...values].map((value) => JSON.stringify(value));
    return `ws:write(1, ${j + 1}, {${cells.join(", ")}})`;
  });
  return `do local ws = std.appendworksheet("${name}") ${writes.join(" ")} end`;
}

/** Lua that adds a sheet for each set of data. */
export const WRITE_SHEETS = Object.entries(sheets).map(writeSheet).join("\n");

const DUMP_SHEET = `do
  local ws = std.activeworksheet()
  local _, last = ws:used():coords()
  for i = 1, last.r do
    for j = 1, last.c do
      local value = ws(i, j)
      io.write(type(value) == "string" and "'" .. value or value and ("%.17g"):format(value) or "", "\\t")
    end
    io.write("\\n")
  end
end`;

/** The rows of the current sheet, without their empty cells. `show` runs Lua and gives its output. */
export async function currentSheet(show) {
  const valueOf = (text) => (text.startsWith("'") ? text.slice(1) : Number(text));
  return (await show(DUMP_SHEET)).split("\n").map((line) => line.split("\t").filter(Boolean).map(valueOf));
}

/** The numbers of the table whose first cell starts with `title`, row by row. */
export function numbersOf(rows, title) {
  const start = rows.findIndex(([first], i) => rows[i - 1]?.length === 0 && String(first).startsWith(title));
  assert.notEqual(start, -1, `the report has no table ${title}`);
  const end = rows.findIndex((row, i) => i > start && row.length === 0);
  return rows
    .slice(start, end < 0 ? undefined : end)
    .flat()
    .filter((cell) => typeof cell === "number");
}

export function assertAgreesWithR(rows, name) {
  assert.match(rows[1][0], /^Method: ./);
  for (const [title, expected] of Object.entries(reports[name])) {
    const [actual, tolerance] = [numbersOf(rows, title), ROUGH_IN_R.test(title + name) ? 2e-5 : 1e-11];
    const isNear = (value, i) => Math.abs(value - expected[i]) <= tolerance * Math.abs(expected[i]);
    assert.deepEqual(
      actual.map((value, i) => (isNear(value, i) ? expected[i] : value)),
      expected,
      `${name}, ${title}: ${actual.join(" ")} should be ${expected.join(" ")}`,
    );
  }
}
