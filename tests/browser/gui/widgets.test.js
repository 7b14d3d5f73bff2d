// Dialogs written in Lua, used with real keys and clicks.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertAccessible, openWorkbench } from "../../support/browser.js";
import { root } from "../../support/paths.js";
import { firstBlock } from "../../shell/cli/docs.js";
import { driveSheet } from "../workbook/sheet.js";

test("dialogs written in Lua", async (t) => {
  const headers = { "content-security-policy": firstBlock("embedding.md", "csp").trim() };
  const sheet = driveSheet(await openWorkbench(t, { plugins: ["workbook", "gui"], headers }));
  const { page, show, gives, button, log } = sheet;
  const tab = (name) => page.getByRole("tab", { name, exact: true });
  const hears = (expected) => gives("heard()", expected);

  await t.test("a folder with a manifest.xml installs, and its buttons run their functions", async () => {
    await tab("Home").click();
    await button("Plugins").click();
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button("From folder…").click()]);
    await chooser.setFiles(join(root, "docs/examples/pasteuriser"));
    await page.getByText("This plugin has no JavaScript").waitFor();
    await button("Install").click();
    await button("Restart now").waitFor();
    await sheet.reload();
    await tab("Apps").click();
    await button("More").click();
    await page.getByRole("menuitem", { name: "What is a unit?" }).click();
    await page.getByText("a minute at 60 °C").waitFor();
    await button("OK").click();
  });

  await t.test("its dialog takes ranges from the sheet, marks bad numbers and writes a result", async () => {
    const dialog = page.getByRole("dialog", { name: "Pasteurisation units" });
    await show("do std.activeworksheet():write{{0, 60}, {10, 60}, {12, 66.94}} end");
    await button("Pasteurisation units").click();
    for (const [label, from, to] of [
      ["Time (min)", "A1", "A3"],
      ["Temperature (°C)", "B1", "B3"],
    ]) {
      await dialog.getByLabel(label).click();
      await sheet.drag(await sheet.point(from), await sheet.point(to));
      await sheet.until(() => dialog.getByLabel(label).inputValue(), `Sheet 1!${from}:${to}`);
    }
    await dialog.getByRole("radio", { name: "Selection" }).click();
    await dialog.locator(".following input:enabled:placeholder-shown").waitFor();
    await sheet.click("A5");
    await tab("Kinetics").click();
    const reference = dialog.getByLabel("Reference (°C)");
    await reference.fill("hot");
    await dialog.locator('[aria-invalid="true"]').waitFor();
    await reference.fill("95");
    await dialog.locator('.warning[title="From 50 to 90"]').waitFor();
    await reference.fill("60");
    await button("Calculate").click();
    await dialog.waitFor({ state: "detached" });
    await gives("std.activeworksheet()[5][1], std.activeworksheet()[5][2]", "Units\t21");
  });

  const dialog = page.getByRole("dialog", { name: "Every widget" });

  await t.test("callbacks get IUP's arguments", async () => {
    await show(readFileSync(new URL("widgets.lua", import.meta.url), "utf8"));
    await dialog.getByPlaceholder("Search").click();
    await page.keyboard.type("mi");
    await gives("w.search.value", "mi");
    await hears("typed; typed");
    await dialog.getByRole("option", { name: "<b>Cream</b>" }).click();
    await hears("food <b>Cream</b> 2 1");
    await dialog.getByRole("option", { name: "<b>Cream</b>" }).click({ button: "right" });
    await page.getByRole("menuitem", { name: "Rename" }).click();
    await hears("rename");
    await tab("Options").click();
    await hears("tab Options Find");
    await dialog.getByLabel("Side").selectOption("greater");
    await hears("side less 1 0; side greater 2 1");
    await dialog.getByLabel("Pooled").click();
    await hears("pooled 1");
    await dialog.getByLabel("Dry").click();
    await hears("wet 0");
    await gives("w.side.value, w.pooled.value, w.wet.value, w.dry.value", "2\tON\tOFF\tON");
    await dialog.getByRole("button", { name: "File" }).click();
    await page.getByRole("menuitem", { name: "Export" }).click();
    await hears("export");
    await assertAccessible(page);
  });

  await t.test("a callback can refuse a key", async () => {
    await dialog.getByLabel("Digits").pressSequentially("12x");
    await sheet.until(() => dialog.getByLabel("Digits").inputValue(), "12");
  });

  await t.test("a callback that rewrites the text loses no key typed meanwhile", async () => {
    await show(
      "w.result.readonly = nil function w.result:valuechanged_cb() self.value = self.value:upper() end",
    );
    await dialog.getByLabel("Result").pressSequentially("typed quickly");
    await gives("w.result.value", "TYPED QUICKLY");
    await sheet.until(() => dialog.getByLabel("Result").inputValue(), "TYPED QUICKLY");
  });

  await t.test("the dialog follows what a script changes", async () => {
    await show('w.result.value = "42" w.go.active = "NO" iup.Detach(w.pooled)');
    await show('do iup.Insert(w.options, nil, iup.label{title="Added"}) end');
    await dialog.getByText("Added").waitFor();
    assert.equal(await dialog.getByLabel("Result").inputValue(), "42");
    assert.equal(await button("Go").isDisabled(), true);
    assert.equal(await dialog.getByLabel("Pooled").count(), 0);
  });

  await t.test("a callback's error is shown, and an endless one can be stopped", async () => {
    await show('w.go.active = "YES" function w.go:action() error("no steam") end');
    await button("Go").click();
    await log.getByText(/ERROR: .*no steam/).waitFor();
    await show('function w.go:action() print("spinning") while true do end end');
    await button("Go").click();
    await log.getByText("spinning", { exact: true }).waitFor();
    await page.getByRole("button", { name: "Stop" }).first().click();
    await gives("w.dialog.visible", "YES");
  });

  await t.test("a script waits for a modal dialog and for a question", async () => {
    const answer = show(`
      local name, done = iup.text{tip="Name"}, iup.button{title="Done", action=function() return iup.CLOSE end}
      iup.dialog{iup.hbox{name, done}, title="Modal"}:popup()
      print(name.value, iup.GetText("Batch", "7"))`);
    await page.getByRole("dialog", { name: "Modal" }).getByLabel("Name").fill("whey");
    await button("Done").click();
    await page.getByRole("textbox", { name: "Batch" }).fill("8");
    await button("OK").click();
    assert.equal(await answer, "whey\t8");
  });

  await t.test("closing calls close_cb, and the dialog opens again as it was", async () => {
    await dialog.getByRole("button", { name: "Close" }).click();
    await dialog.waitFor({ state: "detached" });
    await hears("close");
    await show("do w.dialog:show() end");
    assert.equal(await dialog.getByLabel("Digits").inputValue(), "12");
  });
});
