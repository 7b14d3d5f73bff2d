import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { assertAccessible, openWorkbench } from "../../support/browser.js";
import { driveSheet } from "./sheet.js";

const headers = { "content-security-policy": "script-src 'self' 'wasm-unsafe-eval'" };

test("tables and databases in the page", async (t) => {
  const files = { "doubt.csv": "a;b\n1.234;5\n" };
  const sheet = driveSheet(await openWorkbench(t, { plugins: ["workbook", "database"], files, headers }));
  const { page, drop, show, holds, button } = sheet;
  const dialog = page.getByRole("dialog");
  const control = (name) => dialog.getByRole("combobox", { name });
  const press = (name) => dialog.getByRole("button", { name, exact: true }).click();
  const sheetCount = () => show("std.activeworkbook():count()");

  await t.test("a dropped file shows what was detected, and its import is one undo step", async () => {
    await drop(
      "trial.csv",
      Buffer.from("Versuch 4\n\nid;Größe;note\n007;1.234,5;<b>x</b>\n012;NA;=1+1\n", "latin1"),
    );
    await dialog.getByRole("cell", { name: "<b>x</b>" }).waitFor();
    assert.match(await dialog.innerText(), /Detected: Semicolon.*Detected: Comma.*Detected: Western/s);
    assert.equal(await dialog.getByLabel("Skip lines").inputValue(), "2");
    const alignmentOf = (cell) => cell.evaluate((element) => getComputedStyle(element).textAlign);
    assert.equal(await alignmentOf(dialog.getByRole("cell", { name: "Größe" })), "right");
    assert.equal(await alignmentOf(dialog.getByRole("columnheader", { name: /^B / })), "right");
    await assertAccessible(page);
    await press("Import");
    await holds("'id'|'Größe'|'note' / '007'|1234.5|'<b>x</b>' / '012'||'=1+1'");
    await page.keyboard.press("Control+z");
    await sheet.until(sheetCount, "1");
  });

  await t.test("a column is kept as written, and further marks are missing numbers", async () => {
    await drop("parts.csv", "version,mass\n1.10,-999\n1.2,5\n");
    await control("Type of column A").selectOption("as written");
    await dialog.getByLabel("Missing marks").fill("-999; lost");
    await press("Import");
    await holds("'version'|'mass' / '1.10'| / '1.2'|5");
    await page.keyboard.press("Control+z");
    await sheet.until(sheetCount, "1");
  });

  await t.test("an ambiguous file from the ribbon waits for a choice", async () => {
    await page.getByRole("tab", { name: "Workbook", exact: true }).click();
    await button("Import").click();
    await dialog.getByText("doubt.csv").dblclick();
    await dialog.getByText("could be a decimal mark").waitFor();
    await press("Import");
    await dialog.getByText('Set "Decimal mark" first.').waitFor();
    await control("Decimal mark").selectOption("Comma (1.234,5)");
    await press("Import");
    await holds("'a'|'b' / 1234|5");
  });

  await t.test("exports download, and an xlsx comes back by a drop", async () => {
    async function exported(label) {
      await button("Export").click();
      await control("Format").selectOption({ label });
      const [download] = await Promise.all([page.waitForEvent("download"), press("Download")]);
      return [download.suggestedFilename(), readFileSync(await download.path())];
    }
    await show('std.activeworksheet():write(3, 1, {{"=A1", 0.5}})');
    const csv = await exported("CSV with semicolons (1,5;2,5)");
    assert.deepEqual(csv.map(String), ["doubt.csv", "a;b\r\n1234;5\r\n'=A1;0,5\r\n"]);
    await drop(...(await exported("Excel workbook, all sheets (.xlsx)")));
    await press("Import");
    await sheet.gives("std.activeworksheet():name()", "doubt (2)");
    await holds("'a'|'b' / 1234|5 / '=A1'|0.5");
  });

  await t.test("a refusal and a cancelled import leave the workbook as it was", async () => {
    await drop("old.xls", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1));
    await page.getByText("old.xls: this is an old Excel file").waitFor();
    await show('io.open("long.csv", "w"):write("a,b\\n", (\'"x y",1.5\\n\'):rep(1e6)):close()');
    await page.getByRole("treeitem", { name: "long.csv" }).dblclick();
    await press("Import");
    await page.locator("button.cancel").click();
    await page.getByText("Importing long.csv").waitFor({ state: "detached" });
    assert.equal(await sheetCount(), "3");
  });

  await t.test("Lua reads and writes both kinds in the worker", async () => {
    const code = `std.writetable("w.xlsx", std.readtable("doubt.csv", {decimal = "."}))
      print(std.readtable("w.xlsx").a[1], std.listfiles("w.*")[1])`;
    assert.equal(await show(code), "1.234\tw.xlsx");
  });

  await t.test("a database is picked in a dialog after a reload", async () => {
    await show(
      'db = Database.new() db:open("lab.db") db:sql("CREATE TABLE t (v); INSERT INTO t VALUES (7)")',
    );
    await page.getByRole("treeitem", { name: "lab.db" }).waitFor();
    await sheet.reload();
    const answer = show('db = Database.new() db:open() print(db:query("SELECT v FROM t")[1].v)');
    await dialog.getByText("lab.db").dblclick();
    assert.equal(await answer, "7");
    await page.getByRole("treeitem", { name: "lab.db" }).dblclick();
    await sheet.until(async () => /lab\.db/.test(await sheet.prompt.inputValue()), true);
  });
});
