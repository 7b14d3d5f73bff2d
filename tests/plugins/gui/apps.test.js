// Declared apps without a display: the example in the docs, and how data and reports are handled.
import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { root, temporaryFolder } from "../../support/paths.js";
import { engineWith, writePlugin } from "../../support/plugins.js";

function pluginOfDocs() {
  const page = readFileSync(join(root, "docs/apps.md"), "utf8").split("## Writing an app")[1];
  const folder = join(temporaryFolder(), "lab");
  mkdirSync(folder);
  for (const [file, language] of [
    ["manifest.json", "json"],
    ["apps.yaml", "yaml"],
    ["init.lua", "lua"],
  ])
    writeFileSync(join(folder, file), page.split(`\`\`\`${language}\n`)[1].split("```")[0]);
  return folder;
}

const declare = (fields, more) => ({
  name: "probe.app",
  title: "A/B",
  summary: "A test.",
  group: "Tests",
  fields,
  ...more,
});
const writeApp = (app, lua = "") => writePlugin("probe", { contributes: { apps: [app] }, lua });

const echo = writeApp(
  declare([
    { name: "many", kind: "columns", label: "Many", optional: true },
    { name: "stacked", kind: "toggle", label: "Stacked" },
    { name: "names", kind: "labels", label: "Names", paired: true, when: { stacked: true } },
    { name: "values", kind: "column", label: "Values", paired: true, when: { stacked: true } },
    { name: "grid", kind: "table", label: "Grid", optional: true },
    { name: "report", kind: "variable", label: "Report", optional: true },
  ]),
  `plugin.defineApp("probe.app", function(input, app) return input.report or { input = input, names = app.names } end)`,
);

const lab = pluginOfDocs();
const engine = await createEngine({ distribution: "statistics", plugins: [lab, echo] });
after(() => engine.dispose());

const fill = (rows) => show(engine, `ws = std.appendworksheet() ws:write{${rows}}`);
const read = (args, what) => show(engine, `r = probe.app{${args}, output = "none"} print(${what})`);

test("the example in the docs writes its report and its chart, and refuses at a field", async () => {
  await fill('{"Wet", "Dry"}, {12, 4}, {13, nil}, {14, 5}');
  const text = await show(engine, 'r = lab.moisture{wet = "A:A", dry = "B:B", tare = 2} print(r)');
  assert.match(
    text,
    /Dry mass: B:B \(Dry: n = 2, 1 incomplete row left out\)\n\nSample.*\n +1 +80\n +2 +75$/,
  );
  assert.equal(await show(engine, "print(r.range, std.chartdata()[1].y[2])"), "Moisture content!A1:B8\t75.0");
  assert.match(
    await errorOf(engine, "lab.moisture{wet = {9}, dry = {4}, tare = 5}"),
    /^input:1: lab.moisture: tare: the dish/,
  );
});

test("without a workbook or a plotter an app still returns its report", async (t) => {
  const bare = await engineWith(t, lab);
  assert.match(await show(bare, "lab.moisture{wet = {10}, dry = {4}}"), /1 +60$/);
  assert.match(
    await errorOf(bare, 'lab.moisture{wet = "A:A", dry = {4}}'),
    /wet: an address needs a workbook/,
  );
});

test("headers are recognised, and empty cells are dropped and counted", async () => {
  await fill('{"a", "b", "c"}, {1, 4, 7}, {nil, 5, 8}, {3, nil, 9}');
  assert.equal(
    await read('many = "A:B"', "r.input.many[1], r.input.many[2], r.names.many[2]"),
    "1 3 COL\t4 5 COL\tb",
  );
  assert.equal(
    await read('many = "A1:A9; C1:C9"', "r.sources[1]"),
    "Many: A1:A9; C1:C9 (a, c: n = 2, 3, 1 empty cell left out)",
  );
  assert.equal(await read('many = "A2:C2"', "r.input.many[1], r.names.many[1]"), "1 4 7 COL\tRow 2");
  assert.equal(
    await read('many = ws:range("B2:C3"), headers = true', "r.input.many[2], r.names.many[2]"),
    "8 COL\t7",
  );
});

test("paired fields lose whole rows, also where a column ends early", async () => {
  await fill('{"Kind", "Mass"}, {"x", 1}, {nil, 2}, {20, 3}, {"x", nil}');
  const pairs = await read(
    'stacked = true, names = "A:A", values = "B:B"',
    'table.concat(r.input.names, " "), r.input.values, r.sources[2]',
  );
  assert.equal(pairs, "x 20\t1 3 COL\tValues: B:B (Mass: n = 2, 2 incomplete rows left out)");
  const unequal = 'probe.app{stacked = true, names = "A2:A5", values = "B2:B3"}';
  assert.match(await errorOf(engine, unequal), /values: Column B has 2 rows, but Column A has 4/);
});

test("a table's first row and column may hold names, numeric ones too if its corner is empty", async () => {
  await fill('{nil, 10, 20}, {"up", 1, 2}, {"down", 3, 4}');
  assert.equal(
    await read('grid = "A1:C3"', "r.input.grid[2], r.names.grid.rows[2], r.names.grid.columns[2]"),
    "3 4 LINK\tdown\t20",
  );
});

test("what is no number is an error that names its place, and nothing is written", async () => {
  await fill('{"a", 5, "4,5"}, {1, 6, 1}, {"n/a", 7, 2}');
  const sheets = await show(engine, "std.activeworkbook():count()");
  for (const [args, expected] of [
    ['many = "A:A"', /many: Sheet \d+!A3 holds the text "n\/a", not a number$/],
    ['many = "C:C"', /C1 holds the text "4,5", not a number$/],
    ['many = "A1:B2"', /A1 holds the text "a", not a number; if the first row holds names/],
    ["many = {{1, 2}, {3, 1/0}}", /row 2 of column 2 is infinite/],
    ['many = "Nowhere!A1:A3"', /many: .*Nowhere/],
    ['many = "F:F"', /many: Column F has no values/],
    ['grid = "B1:C4", headers = true', /B4 is empty/],
    ["values = {1}", /values: applies only with stacked = true/],
    ["stacked = true, values = {1}", /names: a value is needed/],
    ["report = 5", /must return a report, got number/],
    ["report = {tables = {{rows = {5}}}}", /the report's row must be a list/],
  ])
    assert.match(await errorOf(engine, `probe.app{${args}}`), expected);
  assert.equal(await show(engine, "std.activeworkbook():count()"), sheets);
});

test("a report's cells keep every digit, and its text stays text", async () => {
  const rows = '{{"=1+1", 1/3, 2e-9, 1/0}, {"007", 100.5, {value = 0.5, decimals = 1}, 0/0}}';
  const report = `{tables = {{columns = {"a", "b", "c", "d"}, rows = ${rows}}}}`;
  assert.match(
    await show(engine, `probe.app{report = ${report}}`),
    /\n=1\+1 +0\.333 +2\.000e-9 +∞\n007 +100\.50 +0\.5$/,
  );
  const cells =
    'ws = std.activeworksheet() print(ws:name(), ws(4, 1), ws(5, 1), ws(4, 2) == 1/3, ws:range("B4"):getformat().format)';
  assert.equal(await show(engine, cells), "A B\t=1+1\t007\ttrue\t0.000");
});

test("a report at a cell may not cover its data", async () => {
  await fill("{nil}, {nil, 1}, {nil, 2}");
  assert.match(
    await errorOf(engine, 'probe.app{many = "B2:B3", output = "B1"}'),
    /output: .* would overwrite the data in .*B2:B3/,
  );
  assert.match(await show(engine, 'probe.app{many = "B2:B3", output = "D2"}.range'), /^Sheet \d+!D2:D3$/);
});

test("a declaration whose fields do not fit together is refused as it is built", async () => {
  const number = { name: "n", kind: "number", label: "N" };
  for (const [app, expected] of [
    [declare([{ ...number, name: "output" }]), /the name output is used twice/],
    [
      declare([{ ...number, when: { later: true } }]),
      /n depends on later, which is no earlier toggle or choice/,
    ],
    [declare([number], { pick: { fields: ["m"], min: 1, max: 1 } }), /pick lists m/],
  ])
    await assert.rejects(createEngine({ distribution: "minimal", plugins: [writeApp(app)] }), expected);
});

test("a range of more than 20 million cells is refused", async () => {
  const code = `
    local sheet = Workbook.new(false):cur()
    sheet[1][1], sheet[1000001][20] = 1, 2
    std.app.describe{data = sheet:used(), output = "none"}`;
  assert.match(await errorOf(engine, code), /at most 20000000 cells/);
});
