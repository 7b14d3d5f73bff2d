import { test } from "node:test";
import { openWorkbench } from "../../support/browser.js";
import { driveSheet } from "../workbook/sheet.js";
import { driveApps } from "./dialog.js";
import { testFields } from "./fields.js";
import { testStatistics } from "./statistics.js";

test("declared apps", async (t) => {
  const sheet = driveSheet(await openWorkbench(t, { distribution: "statistics" }));
  const apps = driveApps(sheet);
  await sheet.page.getByRole("tab", { name: "Workbook 1" }).click();
  await testFields(t, sheet, apps);
  await testStatistics(t, sheet, apps);
});
