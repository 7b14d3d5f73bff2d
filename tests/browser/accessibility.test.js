// The main views of the full distribution, in both themes. cells.test.js and jobs/teacher.test.js do so for a cell.
import { test } from "node:test";
import { assertAccessible, openWorkbench } from "../support/browser.js";
import { driveApps } from "./apps/dialog.js";
import { driveEditor } from "./editor/page.js";
import { driveChart } from "./plotter/chart.js";

/** The one rule whose result depends on the theme. */
const CONTRAST = ["color-contrast"];

test("axe-core finds no fault", async (t) => {
  const workbench = await openWorkbench(t, { distribution: "full" });
  const { page, element, log, show, command } = workbench;
  const [apps, chart, editor] = [driveApps(workbench), driveChart(workbench), driveEditor(workbench)];

  async function checkIn(colorScheme, rules) {
    await page.emulateMedia({ colorScheme });
    await element.and(page.locator(`[data-theme=${colorScheme}]`)).waitFor();
    await assertAccessible(page, rules);
  }
  /** For a view that its own tests check against every rule, in the light theme. */
  const inDark = () => checkIn("dark", CONTRAST);
  async function inBoth() {
    await inDark();
    await checkIn("light");
  }
  async function inDialog(check, part = page.getByRole("dialog")) {
    await part.waitFor();
    await check();
    await page.keyboard.press("Escape");
    await part.waitFor({ state: "detached" });
  }

  await t.test("in Welcome and the console", async () => {
    await workbench.run("x = {1, 'a'} print(x[2]) io.stderr:write('careful') error('no')");
    await log.getByText("input:1: no").waitFor();
    await inBoth();
  });

  await t.test("in the palette and the plugin manager", async () => {
    await page.getByRole("button", { name: "Search commands" }).click();
    await inDialog(inBoth, page.getByRole("combobox", { name: "Search commands" }));
    await command("Manage plugins");
    await inDialog(inDark, page.getByLabel("Enable Standard library"));
  });

  await t.test("in the editor and Help", async () => {
    await command("New script");
    await editor.put("-- A typo\nprint('sum', std.sum{1, 2} + y)");
    await page.keyboard.press("F5");
    await editor.panel.locator(".cm-failedLine").waitFor();
    await editor.code.getByText("sum", { exact: true }).click();
    await page.keyboard.press("F1");
    await page.getByRole("heading", { name: "std.sum" }).waitFor();
    await inBoth();
    await page.getByRole("tab", { name: "Help" }).press("Delete");
  });

  await t.test("in an app, and its report on a sheet beside a chart", async () => {
    await show("std.activeworksheet():write{{1, 4}, {2, 6}, {4, 7}}");
    await show('Range.new(std.activeworkbook(), "Sheet 1!A1:B3"):select()');
    await apps.open("One-way");
    await apps.dialog.getByText("n = 3 each").waitFor();
    await inDark();
    await apps.press("Run");
    await chart.view.locator("canvas").waitFor();
    await inBoth();
  });

  await t.test("in a chart's dialogs", async () => {
    await show("std.scatter({1, 2, 3}, {2, 4, 7})");
    await chart.rightClick(await chart.at(2, 4), "Format series");
    await inDialog(inDark);
    await chart.menu("Format", "Vertical axis");
    await inDialog(inBoth);
  });

  await t.test("in the image viewer", async () => {
    await command("Show a sample image");
    await page.locator("image-stage canvas").first().waitFor();
    await inDark();
  });
});
