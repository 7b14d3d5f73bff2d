import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, openWorkbench } from "../../support/browser.js";
import { testClipboard } from "./clipboard.js";
import { testData } from "./data.js";
import { driveSheet } from "./sheet.js";
import { testStorage } from "./storage.js";

async function testKeys(t, sheet) {
  const { page, press, holds, selects, fresh } = sheet;
  const { keyboard } = page;

  await t.test("typing fills cells, and Enter returns to where Tab began", async () => {
    await sheet.click("A1");
    for (const entry of [
      "t",
      "Tab",
      "1,5",
      "Enter",
      "007",
      "Tab",
      "'3",
      "Enter",
      "5%",
      "ArrowRight",
      "2024-02-29",
      "Enter",
    ])
      await (/^[A-Z]/.test(entry) ? press(entry) : keyboard.type(entry));
    await holds("'t'|1.5 / '007'|'3' / 0.05|45351");
    await press("ArrowUp");
    await sheet.until(() => page.getByRole("textbox", { name: "B3, 2024-02-29" }).count(), 1);
    await assertAccessible(page);
  });

  await t.test("F2 edits, Escape abandons, and an input method composes in the cell", async () => {
    await fresh('{"ac", 2}');
    await press("F2", "ArrowLeft", "b", "Tab", "9", "Escape", "ArrowRight");
    const input = await sheet.context.newCDPSession(page);
    await input.send("Input.imeSetComposition", { text: "にほ", selectionStart: 2, selectionEnd: 2 });
    await input.send("Input.insertText", { text: "日本" });
    await press("Enter", "ArrowUp", "ArrowRight");
    await page.getByRole("textbox", { name: "Cell content" }).fill("1e3");
    await press("Enter");
    await holds("'abc'|2|'日本'|1000");
    await press("Control+z", "Control+z", "Control+z");
    await holds("'ac'|2");
    await press("Control+y");
    await holds("'abc'|2");
  });

  await t.test("Excel's keys move and select", async () => {
    await fresh("{1, 2}, {3, 4}, {5, 6}, {}, {7}");
    const steps = [
      ["Control+ArrowDown", "A3"],
      ["Control+ArrowDown", "A5"],
      ["Control+End", "B5"],
      ["Control+Home", "A1"],
      ["Control+Shift+ArrowRight", "A1:B1"],
      ["Shift+ArrowDown", "A1:B2"],
      ["Control+a", "A1:B3"],
      ["Shift+Space", "1:3"],
      ["ArrowRight", "B1"],
      ["Control+Space", "B:B"],
    ];
    for (const [key, address] of steps) {
      await press(key);
      await selects(address);
    }
    await page.getByText("3 × 1 · Count 3 · Sum 12 · Mean 4 · SD 2 · Min 2 · Max 6").waitFor();
    await press("Delete");
    await sheet.select("B1:B2");
    await press("8", "Control+Enter");
    await holds("1|8 / 3|8 / 5| / | / 7|");
  });

  await t.test("the last row can be reached, typed in and clicked", async () => {
    await fresh();
    await sheet.select("A1048576");
    await press("7", "Enter", "ArrowUp");
    const box = await sheet.grid.boundingBox();
    await page.mouse.click(box.x + 200, box.y + box.height - 14);
    await selects("B1048576");
    await sheet.gives("std.activeworksheet()(1048576, 1)", "7");
    await sheet.command("Insert rows");
    await page.getByText("would push values past").waitFor();
    await sheet.dismiss();
  });
}

async function testMouse(t, sheet) {
  const { page, point, drag, holds, fresh, press } = sheet;

  await t.test("dragging selects, and a connected function hears of it", async () => {
    await fresh("{1, 2}, {3, 4}");
    await sheet.show(
      "do local ws = std.activeworksheet() ws:connect(function() heard = tostring(ws:selection()) end) end",
    );
    await drag(await point("C3"), await point("B2"));
    await sheet.gives('heard and heard:match("!(.*)")', "B2:C3");
    await page.keyboard.down("Control");
    await sheet.click("A1");
    await page.keyboard.up("Control");
    await page.getByText("2 areas · Count 2 · Sum 5").waitFor();
  });

  await t.test(
    "the border moves cells, with Ctrl copies them, and the handle continues a series",
    async () => {
      await fresh("0.1, 0.2");
      await sheet.select("A1:A2");
      await drag(await point("A1", 0.5), await point("B1"));
      await holds("|0.1 / |0.2");
      await page.keyboard.down("Control");
      await drag(await point("B1", 0.5), await point("A1"));
      await page.keyboard.up("Control");
      await drag(await point("A2", 0.49, 0.45), await point("A4"));
      await holds("0.1|0.1 / 0.2|0.2 / 0.3| / 0.4|");
      await drag(await point("A1", 0.5), await point("B1"));
      await sheet.button("Cancel").click();
      await holds("0.1|0.1 / 0.2|0.2 / 0.3| / 0.4|");
    },
  );

  await t.test("a double click on the handle fills down as far as the neighbours go", async () => {
    await fresh('{"S1", 1}, {"x", 2}, {"x", 3}, {"kept", 4}');
    await sheet.select("A2:A3");
    await press("Delete");
    await sheet.click("A1");
    await page.mouse.dblclick(...(await point("A1", 0.49, 0.45)));
    await holds("'S1'|1 / 'S2'|2 / 'S3'|3 / 'kept'|4");
  });

  await t.test("the key that deletes asks whether rows or columns, unless that is plain", async () => {
    await fresh("{1, 2}, {3, 4}");
    await press("Control+-");
    await sheet.button("Columns").click();
    await holds("2 / 4");
    await press("Shift+Space", "Control+-");
    await holds("4");
    await press("ArrowRight", "Control+Shift+Equal");
    await sheet.button("Rows").waitFor();
    await press("Enter");
    await holds(" / 4");
  });

  await t.test("rows and columns are inserted, deleted and resized", async () => {
    await fresh("{1, 2}, {3, 4}");
    await drag(await point("1:1"), await point("2:2"));
    await sheet.menu("2:2", "Insert 2 rows");
    await sheet.menu("A:A", "Delete 1 column");
    await holds(" /  / 2 / 4");
    await press("Control+z");
    await holds("| / | / 1|2 / 3|4");
    await drag(await point("A:A", 0.49), await point("B:B", 0.49));
    await drag(await point("1:1", 0, 0.45), await point("2:2", 0, 0.45));
    await sheet.click("C3");
    await sheet.selects("B2");
    await page.mouse.dblclick(...(await point("B:B", 0.49)));
    await sheet.click("A1");
    await sheet.selects("B1");
  });

  await t.test("the ribbon formats cells, and shows the active cell's format", async () => {
    await fresh("1.25");
    await press("Control+b");
    for (const name of ["Italic", "Underline", "Align centre", "Align top", "More decimals"])
      await sheet.button(name).click();
    await page.getByRole("combobox", { name: "Font", exact: true }).selectOption("Georgia");
    await page.getByRole("combobox", { name: "Font size" }).selectOption("14");
    for (const name of ["Fill colour", "Pale yellow", "Text colour", "Strong red"])
      await sheet.button(name).click();
    const fields = [
      "align=center",
      "bgcolor=255 243 191",
      "fgcolor=224 49 49",
      "font=Georgia",
      "format=0.000",
    ];
    fields.push("size=14", "style=italic", "underline=single", "valign=top", "weight=bold");
    await sheet.formatOf("A1", ...fields);
    assert.equal(await sheet.button("Bold").getAttribute("aria-pressed"), "true");
    await press("Control+1");
    await page.getByRole("textbox", { name: "Code" }).fill('0.0 "kg"');
    await press("Enter");
    await page.getByRole("textbox", { name: "A1, 1.3 kg" }).waitFor({ state: "attached" });
    await sheet.button("Clear formats").click();
    await sheet.gives('next(std.activeworksheet():range("A1"):getformat()) == nil', "true");
  });
}

async function testSheets(t, sheet) {
  const { page, press } = sheet;
  const tabs = page.getByRole("tablist", { name: "Sheets" }).getByRole("tab");
  const names = async () => (await tabs.allInnerTexts()).join(", ");

  await t.test("sheets are added, renamed, reordered, deleted and brought back", async () => {
    await sheet.command("New workbook");
    await sheet.until(names, "Sheet 1");
    await sheet.button("Add sheet").click();
    await press("4", "Enter");
    await sheet.holds("4");
    await tabs.nth(1).dblclick();
    await page.getByRole("textbox", { name: "Name", exact: true }).fill("<b>&");
    await press("Enter");
    await tabs.nth(1).dragTo(tabs.nth(0));
    await sheet.until(names, "<b>&, Sheet 1");
    await sheet.click("A1");
    await press("5", "Enter");
    await sheet.show("r = std.activeworksheet():used()");
    await tabs.nth(0).click({ button: "right" });
    await page.getByRole("menuitem", { name: "Delete sheet" }).click();
    await sheet.button("Delete").click();
    await sheet.gives("type(r)", "userdata");
    await sheet.button("Undo").click();
    await sheet.gives("type(r) == 'Range' and r(1, 1)", "5");
  });

  await t.test("the current sheet's tab stays in sight when the panel narrows", async () => {
    await sheet.show('for i = 1, 8 do std.appendworksheet("Measurements " .. i) end');
    const current = tabs.filter({ hasText: "Measurements 8" });
    await current.waitFor();
    await page.setViewportSize({ width: 800, height: 800 });
    await sheet.until(async () => (await current.boundingBox()).x < 750, true);
    await page.setViewportSize({ width: 1280, height: 800 });
  });

  await t.test("a script is one undo step, and the user can type while it runs", async () => {
    await sheet.fresh();
    await sheet.show("do local ws = std.activeworksheet() ws[1][1] = 1 ws:write(2, 1, {2, 3}) end");
    await press("Control+z");
    await sheet.holds("");
    const running = sheet.run("local ws = std.activeworksheet() ws[1][1] = 1 while true do end");
    try {
      await page.getByRole("textbox", { name: "A1, 1" }).waitFor({ state: "attached" });
      await sheet.menu("1:1", "Insert 1 row");
      await sheet.click("B1");
      await press("2", "Enter");
    } finally {
      await sheet.element.evaluate((workbench) => workbench.stop());
    }
    await running;
    await sheet.holds("|2 / 1|");
    await sheet.command("Restart engine");
    await page.getByRole("dialog").getByRole("button", { name: "Restart" }).click();
    await sheet.gives("r", "nil");
    await sheet.holds("|2 / 1|");
  });
}

test("the workbook", async (t) => {
  const context = { permissions: ["clipboard-read", "clipboard-write"] };
  const sheet = driveSheet(await openWorkbench(t, { plugins: ["workbook"], context }));
  await sheet.page.getByRole("tab", { name: "Workbook 1" }).click();
  for (const part of [testKeys, testMouse, testClipboard, testData, testSheets, testStorage])
    await part(t, sheet);
});
