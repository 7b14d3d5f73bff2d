import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

export async function testClipboard(t, sheet) {
  const { page, press, holds, fresh } = sheet;
  const readClipboard = (type) =>
    page.evaluate(
      async (wanted) => (await (await navigator.clipboard.read())[0].getType(wanted)).text(),
      type,
    );

  async function pasteFromOutside(content, type = "text/plain") {
    await fresh();
    await page.evaluate(
      ([kind, text]) =>
        navigator.clipboard.write([new ClipboardItem({ [kind]: new Blob([text], { type: kind }) })]),
      [type, content],
    );
    await press("Control+v");
  }

  await t.test("copy offers exact text and HTML in which text stays text", async () => {
    await fresh('{1/3, {value = "<img src=x>", weight = "bold"}}, {"007", "=A1\\tb"}');
    await press("Control+a", "Control+c");
    assert.equal(await readClipboard("text/plain"), '0.3333333333333333\t<img src=x>\n007\t"=A1\tb"');
    const html = await readClipboard("text/html");
    assert.match(html, /sdnum="1033;1033;@">007</);
    assert.match(html, /<b>&lt;img src=x&gt;/);
    await sheet.menu("A1", "Copy as picture");
    await page.getByText("copied as a picture").waitFor();
    assert.match(await readClipboard("image/png"), /^.PNG/);
  });

  await t.test("paste takes all, values or formats, repeats to fill, and moves what was cut", async () => {
    await fresh('{value = "007", weight = "bold"}');
    await press("Control+c");
    await sheet.select("B1:B2");
    await press("Control+v");
    await sheet.menu("C1", "Paste special", "Paste values");
    await holds("'007'|'007'|'007' / |'007'|");
    await sheet.menu("D1", "Paste special", "Paste formats");
    await sheet.formatOf("D1", "weight=bold");
    await sheet.formatOf("B2", "weight=bold");
    await sheet.gives('std.activeworksheet():range("C1"):getformat().weight', "nil");
    await sheet.menu("A1", "Cut");
    await sheet.click("A2");
    await press("Control+v");
    await holds("|'007'|'007' / '007'|'007'|");
  });

  await t.test("text from outside is read with its own decimal mark, and a doubt is told", async () => {
    await pasteFromOutside('120,5\t"a\nb"\r\n-21.419,06\t012\r\n');
    await holds("120.5|'a\nb' / -21419.06|'012'");
    await pasteFromOutside("1,234");
    await holds("1234");
    await sheet.button("Read as 1.234").click();
    await holds("1.234");
  });

  await t.test(
    "lines of CSV stay whole until they are split, and dates are read if their order shows",
    async () => {
      await pasteFromOutside("a,b\n1,2\n");
      await holds("'a,b' / '1,2'");
      await sheet.button("Split into columns").click();
      await sheet.button("Split").click();
      await holds("'a'|'b' / 1|2");
      await pasteFromOutside("31/01/2024\t03/04/2024\n01/02/2024\t05/06/2024\n");
      await holds("45322|'03/04/2024' / 45323|'05/06/2024'");
      await sheet.select("A1:A2");
      await page.getByText("Count 2 · 2024-01-31 to 2024-02-01").waitFor();
      await page.keyboard.type("1/31/2024\n");
      await sheet.gives("std.activeworksheet()(1, 1)", "45322");
      await page.keyboard.type("1/2/2024\n");
      await sheet.gives("std.activeworksheet()(2, 1)", "45293");
    },
  );

  await t.test("tables from Excel and LibreOffice keep their values and formats", async () => {
    await pasteFromOutside(fixture("excel.html"), "text/html");
    await holds("'Mass'|'12' / 0.33333333333333|1234.5");
    await sheet.formatOf("A1", "bgcolor=255 255 0", "fgcolor=255 0 0", "weight=bold");
    await sheet.formatOf("B2", "format=#,##0.00");
    await pasteFromOutside(fixture("libreoffice.html"), "text/html");
    await holds("'Mass'|'12' / 2.345|45351");
    await sheet.formatOf("A1", "bgcolor=255 255 0", "fgcolor=0 0 0", "style=italic");
  });
}
