import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import JSZip from "jszip";
import { folderWith } from "../../../shell/cli/support.js";
import { createEngine, errorOf, show } from "../../../support/engine.js";
import { temporaryFolder } from "../../../support/paths.js";

const cwd = temporaryFolder();
const engine = await createEngine({ cwd });
after(() => engine.dispose());

/** A workbook of one sheet, with prefixed names and absolute targets as some writers have them. */
function workbook(rows, { properties = "", strings = "" } = {}) {
  const links = (...parts) =>
    `<Relationships>${parts.map(([kind, path]) => `<Relationship Id="${kind}" Type="x/${kind}" Target="${path}"/>`).join("")}</Relationships>`;
  return new JSZip()
    .file("_rels/.rels", links(["officeDocument", "xl/workbook.xml"]))
    .file(
      "xl/_rels/workbook.xml.rels",
      links(["worksheet", "/xl/data.xml"], ["styles", "styles.xml"], ["sharedStrings", "strings.xml"]),
    )
    .file(
      "xl/workbook.xml",
      `<x:workbook><x:workbookPr ${properties}/><x:sheets><x:sheet name="Data" r:id="worksheet"/></x:sheets></x:workbook>`,
    )
    .file(
      "xl/styles.xml",
      '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>',
    )
    .file("xl/strings.xml", `<sst>${strings}</sst>`)
    .file("xl/data.xml", `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`)
    .generateAsync({ type: "uint8array", compression: "DEFLATE", compressionOptions: { level: 1 } });
}

async function firstRow(rows, options) {
  folderWith({ "a.xlsx": await workbook(rows, options) }, cwd);
  return show(
    engine,
    'for _, value in pairs(Workbook.new(false):import("a.xlsx"):used()) do io.write(value, "|") end',
  );
}

test("every kind of cell is read", async () => {
  const strings = "<si><r><t>ri</t></r><r><t>ch_x0021_</t></r><rPh><t>guide</t></rPh></si>";
  const cells = `<c t="s"><v>0</v></c><c t="inlineStr"><is><t>007</t></is></c><c t="b"><v>1</v></c>
    <c><f>1/4</f><v>2.5E-1</v></c><c t="e"><v>#DIV/0!</v></c><c r="H1" t="d"><v>2024-01-31T12:00:00Z</v></c>`;
  assert.equal(await firstRow(`<row>${cells}</row>`, { strings }), "rich!|007|TRUE|0.25|#DIV/0!|45322.5|");
  assert.match(
    await firstRow("<row><c><v>1</v></c><c><f>A1</f></c></row>"),
    /B1 of "Data" have no stored result/,
  );
});

test("both date systems give the same days, and leave times and numbers alone", async () => {
  const row = (day) => `<row><c s="1"><v>${day}</v></c><c s="2"><v>0.5</v></c><c><v>7</v></c></row>`;
  assert.equal(await firstRow(row(45322)), "45322|0.5|7|");
  assert.equal(await firstRow(row(43860), { properties: 'date1904="1"' }), "45322|0.5|7|");
  assert.equal(await show(engine, 'std.readtable("a.xlsx").V1[1]'), "2024-01-31");
});

test("a damaged or oversized file is refused, and the workbook stays as it was", async () => {
  const good = await workbook("<row><c><v>1</v></c></row>");
  const bomb = await workbook(
    `<row><c><v>1</v></c></row>${`<!--${" ".repeat(1e6)}--><a/>`.repeat(4)}${" ".repeat(1e7)}`,
  );
  const claimsTooMuch = Buffer.from(good);
  claimsTooMuch.writeUInt32LE(2 ** 31 - 1, claimsTooMuch.lastIndexOf("PK\x01\x02") + 24);
  const cases = [
    [good.subarray(0, 300), /cut short or corrupt/],
    [bomb, /oversized element|too large/],
    [claimsTooMuch, /too large/],
    [await workbook("<row><c><v>1</v></row>"), /damaged/],
    [await workbook('<row><c t="s"><v>9</v></c></row>'), /cell A1 holds "9"/],
    [await workbook('<row r="2000000"/>'), /row 2000000 is out of place/],
    [await workbook("<a>".repeat(100)), /nested too deep/],
    [await new JSZip().file("content.xml", "").generateAsync({ type: "uint8array" }), /OpenDocument/],
    ["a,b\n1,2", /no zip file/],
  ];
  await show(engine, "wb = Workbook.new(false)");
  for (const [content, message] of cases) {
    folderWith({ "bad.xlsx": content }, cwd);
    assert.match(await errorOf(engine, 'wb:import("bad.xlsx")'), message);
  }
  assert.equal(await show(engine, "wb:count()"), "1");
});

test("cells that lie too far apart are refused", async () => {
  const corners = '<row r="1"><c><v>1</v></c></row><row r="1000001"><c r="CV1000001"><v>2</v></c></row>';
  folderWith({ "corners.xlsx": await workbook(corners) }, cwd);
  assert.match(await errorOf(engine, 'std.readtable("corners.xlsx")'), /limit is 100,000,000 cells/);

  const cells = "<c><v>1</v></c>".repeat(1000);
  const rows = Array.from({ length: 252 }, (_, i) => `<row r="${300 * (i + 1)}">${cells}</row>`);
  folderWith({ "scattered.xlsx": await workbook(rows.join("")) }, cwd);
  assert.match(await errorOf(engine, 'std.readtable("scattered.xlsx")'), /scattered too widely/);
});

const skip = spawnSync("soffice", ["--version"]).error && "LibreOffice is not installed";

test("LibreOffice reads an export with the same values and formats, and runs no text", { skip }, async () => {
  await show(
    engine,
    `wb = Workbook.new(false) ws = wb:cur()
    ws:write{
      {{value = "μ <&> ", weight = "bold", fgcolor = "255 0 0", bgcolor = "0 255 0", border = "bottom"}, "=1+1", "007"},
      {-21419.06, {value = 0.125, format = "0.0%"}, {value = 45322, format = "yyyy-mm-dd"}},
      {6.022e23, "two\\nlines", "+1+1"},
    }
    wb:add("a/b: a very long name for one sheet")[2][2] = 1e-300
    wb:export("book.xlsx") ws:export("text.csv")`,
  );
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, "profile"))}`;
  execFileSync(
    "soffice",
    [profile, "--headless", "--convert-to", "xlsx", "--outdir", "saved", "book.xlsx", "text.csv"],
    { cwd, stdio: "ignore" },
  );
  const part = async (file, path) =>
    (await JSZip.loadAsync(readFileSync(join(cwd, "saved", file)))).file(path).async("string");

  const cells = await part("book.xlsx", "xl/worksheets/sheet1.xml");
  const numbers = [...cells.matchAll(/t="n"><v>(.*?)</g)].map(([, text]) => Number(text));
  assert.deepEqual(numbers, [-21419.06, 0.125, 45322, 6.022e23]);
  const texts = [...(await part("book.xlsx", "xl/sharedStrings.xml")).matchAll(/<t [^>]*>(.*?)</g)].map(
    ([, text]) => text,
  );
  assert.deepEqual(texts, ["μ &lt;&amp;&gt; ", "=1+1", "007", "two&#10;lines", "+1+1"]);
  assert.doesNotMatch(cells + (await part("text.xlsx", "xl/worksheets/sheet1.xml")), /<f[ >]/);

  await show(engine, 'back, all = wb:import("saved/book.xlsx")');
  assert.equal(
    await show(engine, "print(all[2]:name(), all[2](2, 2))"),
    "a_b_ a very long name for one s\t1e-300",
  );
  for (const cell of ["A1", "A2", "B2"])
    assert.equal(
      await show(engine, `back:range("${cell}"):getformat()`),
      await show(engine, `ws:range("${cell}"):getformat()`),
    );
  assert.match(await show(engine, 'back:range("C2"):getformat().format'), /^yyyy\\?-mm\\?-dd$/);
});
