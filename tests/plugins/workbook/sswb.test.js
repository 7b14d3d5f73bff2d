import assert from "node:assert/strict";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import JSZip from "jszip";
import { snapshotBook } from "../../../plugins/workbook/src/model/snapshot.ts";
import { Store } from "../../../plugins/workbook/src/model/store.ts";
import { save } from "../../../plugins/workbook/src/sswb/index.ts";
import { readWorkbook } from "../../../plugins/workbook/src/sswb/read.ts";
import { writeWorkbook } from "../../../plugins/workbook/src/sswb/write.ts";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { temporaryFolder } from "../../support/paths.js";
import { seeded } from "../../support/random.js";
import { contentOf, editSheets } from "./random-edits.js";

const version1 = readFileSync(new URL("fixtures/version-1.sswb", import.meta.url));

function zipOf(cells, { root = "<WORKBOOK>", compression = "DEFLATE" } = {}) {
  return new JSZip()
    .file("workbook.xml", `${root}<WORKSHEET ENAME="sheet1" NAME="One" NROWS="50" NCOLS="5"/></WORKBOOK>`)
    .file("worksheets/sheet1.xml", `<WORKSHEET>${cells}</WORKSHEET>`)
    .generateAsync({ type: "nodebuffer", compression });
}

/** Rewrites the unpacked size that the zip's directory states for its last entry. */
function withStatedSize(zip, size) {
  zip.writeUInt32LE(size, zip.lastIndexOf("PK\x01\x02") + 24);
  return zip;
}

test("any workbook opens exactly as it was saved", async () => {
  for (let seed = 1; seed <= 15; seed++) {
    const random = seeded(seed);
    const store = new Store();
    const book = store.addBook();
    for (let step = 0; step < 60; step++) editSheets(store, random, book);
    store.setPart(book.id, "absent.text", { version: 7, data: "\ufeff{μ}" });
    store.setPart(book.id, "absent.bytes", { version: 1, data: Uint8Array.of(0, 255).subarray(seed % 3) });
    const again = await readWorkbook(await writeWorkbook(snapshotBook(book)));
    assert.deepEqual(contentOf(again), contentOf(book), `seed ${seed}`);
    assert.deepEqual(again.parts, book.parts);
    assert.equal(again.current.id, book.current.id);
  }
});

test("a file of format 1 opens whole", async () => {
  const book = await readWorkbook(version1);
  const [first, second] = book.sheets;
  assert.deepEqual([first.name, second.name, book.current.name], ["Sheet 1", "A & B", "A & B"]);
  assert.deepEqual(first.read({ top: 0, left: 0, bottom: 3, right: 0 }), [["Mass\r\n<g>", 1 / 3, "007", -0]]);
  const format = {
    font: "Georgia",
    size: 14,
    bold: true,
    color: "#ff0000",
    align: "center",
    border: "bottom",
  };
  assert.deepEqual(first.format(0, 0), format);
  assert.deepEqual([first.format(1048575, 1), first.sizes.col.get(0)], [{ number: "0.00" }, 140]);
  assert.deepEqual([second.get(39, 0), second.count("col")], [39 / 7, 5]);
  assert.deepEqual(book.parts.get("example.notes"), { version: 3, data: "kept" });
});

test("a file with no version has its types and formats inferred", async () => {
  const formats =
    "<BGC>rgb(1, 2, 3)</BGC><FGC>RED</FGC><HALIGN>2304</HALIGN><FONT>BOLD|ITALIC|;Arial;11;</FONT>";
  const cells = ["1.5", "007", "_x0041_"].map(
    (text, row) => `<CELL R="${row}" C="0"><VAL>${text}</VAL>${formats}</CELL>`,
  );
  const { current } = await readWorkbook(
    await zipOf(`${cells.join("")}<ROW LOC="1" SIZE="40" USERADJ="1"/>`),
  );
  assert.deepEqual(current.read({ top: 0, left: 0, bottom: 2, right: 0 }), [[1.5, "007", "_x0041_"]]);
  const format = {
    font: "Arial",
    size: 11,
    bold: true,
    italic: true,
    color: "#ff0000",
    fill: "#010203",
    align: "center",
  };
  assert.deepEqual([current.format(2, 0), current.sizes.row.get(1)], [format, 40]);
});

test("damaged, too new and oversized files are refused with the cause", async () => {
  const altered = await zipOf('<CELL R="0" C="0"><VAL>12345</VAL></CELL>', { compression: "STORE" });
  altered.write("9", altered.indexOf("12345"));
  const cases = [
    [Buffer.from("a,b\n1,2"), /no zip file/],
    [Buffer.alloc(0), /no zip file/],
    [version1.subarray(0, 300), /cut short/],
    [altered, /sheet1.xml is corrupt/],
    [await new JSZip().file("xl/workbook.xml", "").generateAsync({ type: "uint8array" }), /Excel file/],
    [await zipOf("", { root: '<WORKBOOK VERSION="2">' }), /newer Retort, in format 2/],
    [await zipOf("<CELL>"), /damaged: R of a CELL|damaged: worksheets/],
    [await zipOf('<CELL R="1048576" C="0"/>'), /R of a CELL must be/],
    [await zipOf('<NUMBERS R="0" C="0">1 x</NUMBERS>'), /"x" is not a number/],
    [await zipOf("<a>".repeat(99)), /nested too deep/],
    [await zipOf("&unknown;"), /damaged/],
    [withStatedSize(await zipOf(""), 2 ** 31), /too large/],
    [withStatedSize(await zipOf(" ".repeat(200_000)), 100), /corrupt/],
  ];
  for (const [bytes, cause] of cases) await assert.rejects(readWorkbook(bytes), cause);
});

test("what is changed during a save is still unsaved after it", async () => {
  const store = new Store();
  const book = store.addBook();
  const edit = () => void store.write({ ...book.current.ref, row: 0, col: 0 }, { columns: [[1]] });
  await save(store, book, "/a.sswb", edit);
  assert.equal(book.modified, true);
  await save(store, book, "/a.sswb", () => undefined);
  assert.equal(book.modified, false);
});

test("from Lua, a failed open or save loses nothing, and parts of absent plugins are kept", async (t) => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "old.sswb"), version1);
  writeFileSync(join(cwd, "cut.sswb"), version1.subarray(0, 300));
  const engine = await createEngine({ cwd, distribution: "minimal", plugins: ["workbook"] });
  t.after(() => engine.dispose());
  await show(engine, 'wb = Workbook.new(false) wb:open("old.sswb") wb:cur()[1][2] = "mine"');
  assert.match(await errorOf(engine, 'wb:open("cut.sswb")'), /cut.sswb: the workbook is damaged/);
  assert.match(await errorOf(engine, 'wb:saveas("missing/a.sswb")'), /No such file/);
  assert.match(await errorOf(engine, 'wb:saveas("data.csv")'), /ends in .sswb/);
  assert.match(await errorOf(engine, "Workbook.new(false):save()"), /give a path/);
  assert.equal(await show(engine, "wb:title()"), join(cwd, "old.sswb"));
  await show(engine, 'wb:saveas("new")');
  assert.deepEqual(readdirSync(cwd).sort(), ["cut.sswb", "new.sswb", "old.sswb"]);
  const saved = await readWorkbook(readFileSync(join(cwd, "new.sswb")));
  assert.deepEqual([saved.current.get(0, 1), saved.parts.get("example.notes").data], ["mine", "kept"]);
});
