import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { folderWith } from "../../../shell/cli/support.js";
import { createEngine, errorOf, show } from "../../../support/engine.js";
import { testLuaIn } from "../../../support/lua-in-folder.js";
import { root, temporaryFolder } from "../../../support/paths.js";
import { seededFractions } from "../../../support/random.js";

testLuaIn(new URL("reading.lua", import.meta.url));
testLuaIn(new URL("writing.lua", import.meta.url));

const cwd = temporaryFolder();
const engine = await createEngine({ cwd });
after(() => engine.dispose());

function output(content, code = 't = std.readtable("a.csv")') {
  folderWith({ "a.csv": content }, cwd);
  return show(engine, code);
}

test("UTF-16 is read with or without its mark, in either byte order", async () => {
  for (const mark of ["\ufeff", ""]) {
    const bytes = Buffer.from(`${mark}name\tx\r\nμ😀\t1,5\r\n`, "utf16le");
    for (const content of [bytes, Buffer.from(bytes).swap16()])
      assert.equal(await output(content, 't = std.readtable("a.csv") print(t.name[1], t.x[1])'), "μ😀\t1.5");
  }
});

test("a clean file gives no warning, and each guess gives one that names its option", async () => {
  assert.equal(await output("name,x\na,1.234\nb,2\n"), "");
  const guesses = [
    ["Title\n\na,b\n1,2\n", /^WARNING: input:1: .*a\.csv: the table starts at line 3.*skip=0/],
    [Buffer.from("a\nm\xfc\n", "latin1"), /read as windows-1252: line 2 has "mü".*encoding=/],
    [
      Buffer.from("a\n\xcf\xf0\xe8\xe2\xe5\xf2 \xec\xe8\xf0\n", "latin1"),
      /read as windows-1251: line 2 has "Привет мир"/,
    ],
    ["a\tb\n1.234\t5\n", /"1.234" in column "a" is read as a decimal mark.*decimal=/],
    ["120,5\n50,3\n", /"120,5" is read as 2 fields.*delimiter=/],
    ["1 200\n2 300\n", /"1 200" is read as one number.*delimiter=/],
    ["land,2019,2020\nA,1,2\n", /line 1 .* is read as data.*header=true/],
    ["a,b\n1,2\n3,4,5\n", /line 3 has 3 fields where the table has 2/],
    ["a,b\n1,2\nlow,3\n4,5\n", /column "a" has text among its numbers: "low" in line 3.*missing=/],
    ["k,x\na,1\nb,2\nTotal,3\n", /the last row \("Total", line 4\).*rows=2/],
  ];
  for (const [content, warning] of guesses) assert.match(await output(content), warning);
  assert.match(
    await output("on\n01/02/2024\n", 'std.activeworkbook():import("a.csv")'),
    /dates="dmy" or "mdy"/,
  );
});

test("long columns of numbers are read to the nearest double", async () => {
  const random = seededFractions(1);
  const texts = Array.from({ length: 20_000 }, (_, i) =>
    ((random() - 0.5) * 10 ** ((i % 24) - 10)).toPrecision(1 + (i % 23)),
  );
  // Ties between two doubles, and their neighbours.
  texts.push(
    "562949953421312.0625",
    "562949953421312.1875",
    "562949953421312.0625001",
    "-0",
    "1E+5",
    "4.9e-324",
  );
  await output(`x\n${texts.join("\n")}\n`, 'x = std.readtable("a.csv").x');
  assert.deepEqual(await engine.get("x"), Float64Array.from(texts, Number));
});

test("the USDA table is read whole, as columns and as a sheet", async () => {
  const lines = readFileSync(join(root, "plugins/food/data/sr28.tsv"), "utf8").trimEnd().split("\n");
  const rows = lines.map((line) => line.split("\t"));
  const csv = rows.map((row) =>
    row.map((field) => (/[",]/.test(field) ? `"${field.replaceAll('"', '""')}"` : field)).join(),
  );
  assert.equal(
    await output(csv.join("\n"), 't = std.readtable("a.csv") ws = std.activeworkbook():import("a.csv")'),
    "",
  );
  const column = (name) => rows.slice(1).map((row) => row[rows[0].indexOf(name)]);
  assert.deepEqual(await engine.get("t.water_g"), Float64Array.from(column("water_g"), parseFloat));
  for (const name of ["ndb_no", "long_desc"])
    assert.equal(
      await show(engine, `for _, text in pairs(t.${name}) do print(text) end`),
      column(name).join("\n"),
    );
  assert.equal(await show(engine, "print(type(ws(8791, 1)), ws(2, 1), ws(8792, 1))"), "string\t01001\tnil");
});

test("a file with more rows than a sheet is refused, unless fewer are asked for", async () => {
  await output(`x\n${"1\n".repeat(1_048_576)}`, "wb = Workbook.new(false)");
  assert.match(await errorOf(engine, 'wb:import("a.csv")'), /more rows than the 1,048,576 of a sheet/);
  assert.equal(await show(engine, 'wb:import("a.csv", {rows = 5}):used():nrows(), wb:count()'), "6\t2");
});

test("a pattern may reach into folders", async () => {
  folderWith({ "day2/a.csv": "", "day10/a.csv": "", "day2/b.txt": "" }, cwd);
  assert.equal(await show(engine, 'std.listfiles("day*/*.csv")'), "day2/a.csv day10/a.csv");
  assert.equal(await show(engine, 'std.listfiles("day2")'), "day2/a.csv day2/b.txt");
});
