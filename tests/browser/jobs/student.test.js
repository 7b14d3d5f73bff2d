// A student pastes lab data with decimal commas, runs an ANOVA with Tukey's test, exports a chart, leaves and returns.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { currentSheet, numbersOf } from "../../plugins/stats/support/apps.js";
import { openWorkbench, warnsOnLeaving } from "../../support/browser.js";
import { until } from "../../support/until.js";
import { driveApps } from "../apps/dialog.js";
import { driveChart } from "../plotter/chart.js";
import { driveSheet } from "../workbook/sheet.js";

const LAB_DATA = [
  "Raw\tSteamed\tBoiled\tMicrowaved",
  "89,2\t81,5\t58,4\t76,9",
  "92,7\t84,1\t61,0\t82,3",
  "87,9\t79,8\t55,7\t78,8",
  "90,4\t86,3\t\t84,1",
  "94,1\t82,6\t63,2\t80,5",
  "88,6\t88,0\t59,9\t85,6",
].join("\r\n");

/** R: anova(lm(values ~ ind)) and TukeyHSD. */
const FROM_R = { f: "110.543", steamedAndMicrowaved: "0.51742" };

test("a student analyses pasted data, exports a chart, closes the tab unsaved, and finds it all again", async (t) => {
  const context = { permissions: ["clipboard-read", "clipboard-write"] };
  const workbench = await openWorkbench(t, { distribution: "full", context });
  const { page, show } = workbench;
  const [sheet, apps, chart] = [driveSheet(workbench), driveApps(workbench), driveChart(workbench)];
  async function paste(text) {
    await page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await page.keyboard.press("Control+v");
  }

  // The page opens with the keyboard at the prompt, which keeps code and passes a table on.
  await workbench.prompt.focus();
  await paste("t = {\n\t1,\n\t2\n}");
  await until(() => workbench.prompt.inputValue(), /^t = \{/);
  await workbench.prompt.fill("");
  await paste(LAB_DATA);
  await sheet.selects("A1:D7");
  await sheet.gives("std.activeworksheet()(2, 1)", "89.2");

  await apps.open("One-way");
  await apps.dialog
    .getByText("Raw, Steamed, Boiled, Microwaved: n = 6, 6, 5, 6, 1 empty cell left out")
    .waitFor();
  await apps.fill({ "Tukey's test": true });
  await apps.press("Run");
  await apps.dialog.waitFor({ state: "detached" });
  const report = await currentSheet(show);
  assert.deepEqual(report[3], ["At the 5% level there is evidence that the means differ."]);
  assert.equal(numbersOf(report, "Analysis")[3].toPrecision(6), FROM_R.f);
  const pair = report.find(([name]) => name === "Steamed − Microwaved");
  assert.deepEqual([pair[4].toPrecision(5), pair[5]], [FROM_R.steamedAndMicrowaved, "NS"]);

  await chart.menu("Elements", "Vertical axis title");
  await chart.view.locator("textarea:focus").waitFor();
  await page.keyboard.type("Vitamin C (mg/100 g)");
  await page.keyboard.press("Enter");
  await chart.panel.getByRole("button", { name: "Export" }).click();
  const downloading = page.waitForEvent("download");
  await apps.press("Download");
  const download = await downloading;
  const png = readFileSync(await download.path());
  assert.equal(download.suggestedFilename(), "One-way ANOVA.png");
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.ok(png.readUInt32BE(16) > 1000, "it is sharp enough to print");

  // Until autosave has caught up, the browser would ask before closing.
  await until(() => warnsOnLeaving(page), false);
  await page.close();
  const again = await workbench.openTab();
  assert.deepEqual(await currentSheet(again.show), report);
  await until(driveChart(again).description, /^One-way ANOVA\. .*4 boxes/);
  assert.match(await driveChart(again).svg(1), /Vitamin C/);
  await again.show(await driveApps(again).lastLine());
  assert.deepEqual(await currentSheet(again.show), report);
});
