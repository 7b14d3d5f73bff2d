// The limits of docs/limits.md that no test of their own subject reaches. Each gives an error, and the engine lives on.
import assert from "node:assert/strict";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { createEngine, errorOf, show } from "../support/engine.js";
import { findFiles, root, temporaryFolder } from "../support/paths.js";
import { writePlugin } from "../support/plugins.js";

const cwd = temporaryFolder();
const engine = await createEngine({ cwd });
await show(
  engine,
  `function nested(depth, twice)
    local t = {4}
    for _ = 2, depth do t = {t, twice and t or nil} end
    return t
  end
  function sparse()
    local t = {}
    for power = 30, 0, -1 do t[1 << power] = 1 end
    t[3] = 1
    assert(#t == 1 << 30)
    return t
  end
  function count(n) return std.linspace(1, n, n) end
  function sheet() return Workbook.new():add("a") end`,
);

function nested(depth, twice) {
  let list = [4];
  for (let level = 1; level < depth; level++) list = twice ? [list, list] : [list];
  return list;
}

async function assertRefused(cases) {
  for (const [code, message] of cases) assert.match(await errorOf(engine, code), message, code.slice(0, 100));
  assert.equal(await show(engine, "1 + 1"), "2");
}

test("a value crosses either way at 100 deep, and not at 101", async () => {
  engine.set("value", nested(100));
  assert.deepEqual(engine.get("value"), nested(100));
  assert.throws(() => engine.set("value", nested(101)), /nested more than 100 deep/);
  await show(engine, "value = {value}");
  assert.throws(() => engine.get("value"), /nested more than 100 deep/);
});

test("tables that are shared level after level do not multiply for ever", async () => {
  assert.throws(() => engine.set("value", nested(60, true)), /the same inner tables/);
  await assertRefused([
    ["std.scatter{x = {1}, y = {1}, marker = nested(60, true)}", /the same inner tables/],
  ]);
  await show(engine, "value = nested(10, true)");
  assert.deepEqual(engine.get("value"), nested(10, true));
  assert.equal(
    await show(engine, "local t = std.sqrt(nested(31, true)) for _ = 1, 31 do t = t[#t] end return t"),
    "2",
  );
});

test("a few entries with a huge length are not taken for a list", async () => {
  await show(engine, "value = sparse()");
  assert.equal(Object.keys(engine.get("value")).length, 32);
  assert.equal(Array.isArray(engine.get("value")), false);
  assert.throws(() => engine.set("value", Object.assign([], { length: 2 ** 31 })), /not enough memory/);
  await assertRefused([
    ["std.scatter{x = sparse(), y = {1}}", /std\.scatter: .*\bx\b/],
    ["std.writetable('a.csv', {a = sparse()})", /std\.writetable/],
  ]);
});

test("showing and completing do not follow depth", async () => {
  assert.equal(await show(engine, "value = nested(1e5, true) return value"), "table table");
  assert.equal(engine.variables().find(({ name }) => name === "value").size, "2");
  const { options } = engine.complete(`x = ${"a.".repeat(20_000)}a\nstd.linsp`);
  assert.deepEqual(
    options.map(({ name }) => name),
    ["linspace"],
  );
});

test("Lua's own depths are errors", () =>
  assertRefused([
    ["local function f() return 1 + f() end f()", /stack overflow/],
    ["local function f() table.sort({1, 2, 3}, f) end f()", /stack overflow/],
    ["local function f() return coroutine.wrap(f)() end f()", /stack overflow/],
    [`x = ${"{".repeat(300)}${"}".repeat(300)}`, /stack overflow/],
    ["Database.new():sql('', table.unpack({}, 1, 4e4))", /at most 35000 arguments/],
  ]));

test("containers and models", () =>
  assertRefused([
    ["std.zeros(250e6 + 1)", /the limit is 250000000/],
    ["std.sqrt(nested(33))", /nested more than 32 deep/],
    ["std.polyfit(count(300), count(300), 201)", /at most 200/],
    ["std.lm(count(2100), std.zeros(2100, 2000))", /at most 2000 coefficients/],
    ["std.nlinfit(print, count(600), count(600), count(501))", /at most 500 parameters/],
    ["std.anova2(count(1001), count(1001), count(1001))", /at most 1000 levels/],
    [
      "local groups = {} for i = 1, 1001 do groups[i] = {0, i} end std.anova.tukey((select(2, std.anova(table.unpack(groups)))))",
      /at most 1000 groups/,
    ],
  ]));

test("workbooks", () =>
  assertRefused([
    ["sheet()[1][1] = ('x'):rep(1e6 + 1)", /at most 1000000 characters/],
    ["Workbook.new():add(('x'):rep(256))", /at most 255 characters/],
    ["local book = Workbook.new() for i = 1, 5001 do book:add('s' .. i) end", /at most 5000 sheets/],
    [
      "local book = Workbook.new() book:add('a') std.tomatrix(Range.new(book, 'a!A1:CV600000'))",
      /50000000 cells/,
    ],
  ]));

test("images and dialogs", () =>
  assertRefused([
    ["Image.frommatrix(std.zeros(1, 65536))", /65535/],
    ["Image.frommatrix(std.zeros(5000, 4001)):colors()", /at most 20000000 pixels/],
    ["Image.sample():colors{shape = 'polygon', points = std.zeros(10001, 2)}", /3 to 10000 pairs/],
    ["iup.imagergb{width = 1025, height = 1, pixels = {}}", /from 1 to 1024/],
  ]));

test("files of more than 1 GiB are refused unread", async () => {
  for (const name of ["large.csv", "large.db"]) {
    writeFileSync(join(cwd, name), "");
    truncateSync(join(cwd, name), 2 ** 30 + 1);
  }
  await assertRefused([
    ["std.readtable('large.csv')", /1 GiB/],
    ["Database.new():open('large.db')", /1 GiB/],
  ]);
});

test("a manifest that nests without end is refused by name", async () => {
  const folder = writePlugin("deep", { contributes: { extensions: { "deep.point": "HERE" } } });
  const file = join(folder, "manifest.json");
  writeFileSync(file, readFileSync(file, "utf8").replace('"HERE"', "[".repeat(1e5) + "]".repeat(1e5)));
  await assert.rejects(createEngine({ plugins: [folder] }), /manifest\.json: .*nested more than 100 deep/);
});

test("the index links to every page that has a section on limits", () => {
  const read = (file) => readFileSync(file, "utf8");
  const index = read(join(root, "docs/limits.md"));
  const pages = findFiles("docs", ".md").filter((file) => /^## .*\blimits$/im.test(read(file)));
  assert.ok(pages.length > 5);
  assert.deepEqual(
    pages.filter((file) => !index.includes(`(${basename(file)}#`)),
    [],
  );
});
