import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import JSZip from "jszip";
import { formatAddress, parseAddress } from "../../../plugins/workbook/src/model/address.ts";
import { snapshotBook } from "../../../plugins/workbook/src/model/snapshot.ts";
import { readWorkbook } from "../../../plugins/workbook/src/sswb/read.ts";
import { writeWorkbook } from "../../../plugins/workbook/src/sswb/write.ts";
import { readSheets, readTable, writeSheets } from "../../../plugins/workbook/src/tables/files.ts";
import { Job } from "../../../plugins/workbook/src/tables/reading.ts";
import { clipOfFields, fieldsOf, splitText } from "../../../plugins/workbook/ui/clipboard/fields.ts";
import { fuzz } from "../../support/fuzz.js";
import { contentOf } from "./random-edits.js";

const version1 = readFileSync(new URL("fixtures/version-1.sswb", import.meta.url));

const TABLES = [
  'name,mass,day\r\n"Lee, A",1200.5,2024-01-31\r\n"say ""hi""",-3e-2,2024-02-29 10:15\r\n',
  "sep=;\nRun 7\n\nday;id;sum\n08/01/2016;007;-21.419,06\n13/01/2016;010;12%\n",
  "t      T     note\n(min)  (°C)\n0      20.5  cold start\n1.5    NA    \n",
  "120,5\t1 234,5\n50,3\t(2,5)\n2,35\t31 Jan 2024\n",
];

/** Damages one XML part of a zip at a time. */
async function fuzzParts(bytes, rounds, read) {
  const parts = (await JSZip.loadAsync(bytes)).file(/\.(xml|rels)$/);
  const texts = await Promise.all(parts.map((part) => part.async("string")));
  await fuzz(texts, rounds, async (text, index) => {
    const zip = await JSZip.loadAsync(bytes);
    await read(await zip.file(parts[index].name, text).generateAsync({ type: "uint8array" }));
  });
}

test("an address that is accepted reads the same once written", () =>
  fuzz(["Sheet 1!A1:B5", "$XFD$1048576", "b:c", "2:50"], 2000, (text) => {
    const { area, sheetName } = parseAddress(text);
    assert.deepEqual(parseAddress(formatAddress(area, sheetName)), { area, sheetName });
  }));

test("a damaged text file is read or refused with a cause", () =>
  fuzz(TABLES, 600, async (text) => {
    await readTable(Buffer.from(text), "a.csv", {}, new Job());
    await readSheets(Buffer.from(text), "a.txt", {}, new Job());
  }));

test("any pasted text becomes a block of cells", () =>
  fuzz(TABLES, 600, (text, index) => {
    const rows = splitText(text, [",", ";", "  ", "\t"][index]);
    assert.equal(clipOfFields(fieldsOf(rows), index % 2 ? "," : ".").rows, rows.length);
  }));

test("a damaged workbook is refused with a cause, or opens as one that can be saved and opened again", () =>
  fuzzParts(version1, 300, async (bytes) => {
    const book = await readWorkbook(bytes);
    const again = await writeWorkbook(snapshotBook(book)).then(readWorkbook).catch(assert.ifError);
    assert.deepEqual(contentOf(again), contentOf(book));
  }));

test("a damaged xlsx file is refused with a cause, or gives sheets that can be exported", async () => {
  const { sheets } = await readWorkbook(version1);
  await fuzzParts(await writeSheets(sheets, undefined, new Job()), 300, async (bytes) => {
    const read = await readSheets(bytes, "a.xlsx", {}, new Job());
    await writeSheets(read, undefined, new Job()).catch(assert.ifError);
  });
});
