// The apps for foods and fluids, run by clicks and then again from their lines without a display.
import assert from "node:assert/strict";
import { test } from "node:test";
import { currentSheet, numbersOf } from "../../plugins/stats/support/apps.js";
import { assertAccessible, openWorkbench } from "../../support/browser.js";
import { createEngine, show } from "../../support/engine.js";
import { driveSheet } from "../workbook/sheet.js";
import { driveApps } from "./dialog.js";
import { assertHasFigures } from "./statistics.js";

const PROFILE =
  "do std.activeworksheet():write{{0, 2}, {1, 30}, {2, 55}, {3, 76}, {4, 50}, {5, 25}, {6, 2}} end";

test("the apps for foods and fluids", async (t) => {
  const sheet = driveSheet(await openWorkbench(t, { distribution: "food-engineering" }));
  const apps = driveApps(sheet);
  const { dialog } = apps;
  const results = dialog.getByRole("region", { name: "Results" });
  const option = (name) => dialog.getByRole("option", { name });
  const headless = await createEngine({ distribution: "food-engineering" });
  t.after(() => headless.dispose());
  await show(headless, PROFILE);
  await sheet.show(PROFILE);

  /** Presses the dialog's main button, and gives the report's rows once its line has repeated them. */
  async function report(button, title) {
    await apps.press(button);
    await sheet.page.getByRole("tab", { name: title, exact: true }).first().waitFor();
    if (button === "Run") await dialog.waitFor({ state: "detached" });
    else await apps.press("Close");
    const rows = await currentSheet(sheet.show);
    await show(headless, await apps.lastLine());
    assert.deepEqual(await currentSheet((code) => show(headless, code)), rows);
    return rows;
  }

  await t.test("the food database narrows with each word, and follows the temperature", async () => {
    await apps.open("Foods");
    await apps.fill({ Search: "milk" });
    await option("Milk, sheep, fluid").waitFor();
    await apps.fill({ Search: "milk whole" });
    await option("Milk, sheep, fluid").waitFor({ state: "detached" });
    await option("Milk, whole, 3.25% milkfat, with added vitamin D").click();
    await apps.fill({ Temperature: -5, "Keep as variable": "milk" });
    await results.getByText("taken to be unfrozen").waitFor();
    await apps.fill({ Temperature: 4 });
    await results.getByText("Properties at 4 °C").waitFor();
    assert.equal(await sheet.show("milk"), "nil", "a preview sets no variable");
    assert.equal(await sheet.log.getByText("WARNING").count(), 0, "a preview prints no warning");
    await assertAccessible(sheet.page);
    const rows = await report("Write report", "Food database");
    assert.deepEqual(numbersOf(rows, "Milk, whole"), [88.13, 3.15, 4.8, 3.25, 0.67]);
  });

  await t.test("thermal processing lists what can grow in a food, and gives the manual's table", async () => {
    await sheet.select("Sheet 1!A1:B7");
    await apps.open("Lethality");
    await apps.fill({ "Show organisms": true });
    await option("Salmonella (eight").waitFor();
    await apps.fill({ "Food variable": "milk" });
    await option("Salmonella (eight").waitFor({ state: "detached" });
    await option("Listeria monocytogenes, vegetative: whole milk").click();
    assert.equal(await apps.field("z-value").inputValue(), "6.3");
    await dialog.getByText("no basis for validating a process").waitFor();
    await apps.fill({ "D-value": 16.466, "D is measured at": 55, "z-value": 5.5, "Reference of F": 74 });
    const rows = await report("Run", "Thermal processing");
    await sheet.page.getByRole("img", { name: "Lethality" }).waitFor();
    assertHasFigures(numbersOf(rows, "Result"), "2.31 6.66");
    assertHasFigures(numbersOf(rows, "Profile"), "55 16.5 76 2.31 0.003 4.93 1.16 50 133.6 6.66 2.31");
    for (const text of [
      /^Warning: .*more than z/,
      /^Warning: .*no basis for validating/,
      /have been changed/,
    ])
      assert.ok(
        rows.some(([first]) => text.test(first)),
        String(text),
      );
  });

  // The figures are those of the IAPWS-95 steam tables.
  await t.test("fluid properties are saturated for one property, and one state for two", async () => {
    await apps.open("Fluids");
    await apps.fill({ "Temperature value": 400 });
    await dialog.getByText("Water is not saturated at T = 400").waitFor();
    await apps.fill({ "Temperature value": 100 });
    await results.getByRole("row", { name: "Enthalpy 419.17 2675.6" }).waitFor();
    await apps.fill({ "Temperature value": 300, "Absolute pressure": true, "Absolute pressure value": 1000 });
    await results.getByText("Water: superheated vapour").waitFor();
    const rows = await report("Write report", "Fluid properties");
    assertHasFigures(numbersOf(rows, "Water"), "300 1000 179.88 0.25799 2793.6 3051.6 7.1246");
  });

  await t.test(
    "psychrometry takes exactly three properties, and refuses those that fix no state",
    async () => {
      await apps.open("Humid air");
      assert.equal(await dialog.getByRole("checkbox", { disabled: true }).count(), 5);
      await apps.fill({
        "Relative humidity": false,
        "Dry bulb": false,
        "Dew point": true,
        "Humidity ratio": true,
      });
      await apps.fill({ "Dew point value": 10, "Humidity ratio value": 0.005 });
      await dialog.getByText("do not fix the state").waitFor();
      await apps.fill({ "Dew point": false, "Humidity ratio": false, "Dry bulb": true, "Wet bulb": true });
      await apps.fill({ "Wet bulb value": 12 });
      const rows = await report("Write report", "Psychrometry");
      assert.deepEqual(numbersOf(rows, "Selected combination"), [101.325, 20, 12]);
      // The manual's figures, which are good to 0.4 %, with its dew point corrected.
      const manual = [5.11, 37.72, 0.00546, 0.0147, 33.86, 0.8378, 0.8823, 2.339];
      const actual = numbersOf(rows, "Results");
      for (const [i, figure] of manual.entries())
        assert.ok(Math.abs(actual[i] / figure - 1) < 0.004, `${actual[i]} should be ${figure}`);
    },
  );
});
