// A food engineer finds whole milk, concentrates it, computes F for a logged profile, and sizes the steam.
import assert from "node:assert/strict";
import { test } from "node:test";
import { currentSheet, numbersOf } from "../../plugins/stats/support/apps.js";
import { folderWith, succeed } from "../../shell/cli/support.js";
import { openWorkbench } from "../../support/browser.js";
import { driveApps } from "../apps/dialog.js";
import { assertHasFigures } from "../apps/statistics.js";
import { driveSheet } from "../workbook/sheet.js";

const STEP = 2;
const CORE = [60, 69, 78, 87, 96, 104, 110, 114, 117, 118.5, 119.5, 119.5, 112, 103, 94];
const clock = (i) => `08:${String(STEP * i).padStart(2, "0")}:00`;
const LOG = ["Time,Core (°C)", ...CORE.map((T, i) => `${clock(i)},${T}`)].join("\r\n");

const rates = CORE.map((T) => 10 ** ((T - 121.1) / 10));
const F0 = rates.slice(1).reduce((sum, rate, i) => sum + (STEP * (rate + rates[i])) / 2, 0);
const CONCENTRATE = (1000 * (100 - 88.13)) / 26;
/** The IAPWS-95 steam tables at 130 °C. */
const STEAM = "270.28 2173.7";

test("a food engineer, by clicks", async (t) => {
  const sheet = driveSheet(await openWorkbench(t, { distribution: "full" }));
  const apps = driveApps(sheet);
  const { page } = sheet;
  let heat;

  async function writeReport(title) {
    await apps.press("Write report");
    await page.getByRole("tab", { name: title, exact: true }).waitFor();
    await apps.press("Close");
    return currentSheet(sheet.show);
  }

  await t.test("finds whole milk, concentrates it and reads its properties", async () => {
    await apps.open("Foods");
    await apps.fill({ Search: "whole milk" });
    await apps.dialog.getByRole("option").first().click();
    await apps.fill({ Temperature: 60, Amount: 1000, "Concentrate to": 10 });
    await apps.dialog.getByText("The food already has 11.87 % solids").waitFor();
    await apps.fill({ "Concentrate to": 26, "Heat or cool to": 119.5, "Keep as variable": "milk" });
    const rows = await writeReport("Food database");
    const batch = numbersOf(rows, "Batch");
    assertHasFigures(batch, `${CONCENTRATE.toFixed(6)} ${(1000 - CONCENTRATE).toFixed(6)}`);
    heat = batch.at(-1);
    const [cp] = numbersOf(rows, "The concentrate at 60 °C");
    // Over this range cp rises by about 1 %.
    assert.ok(Math.abs(heat / (CONCENTRATE * cp * 59.5) - 1) < 0.01, `${heat} kJ`);
  });

  await t.test("imports a logger's file of clock times, and computes F0", async () => {
    await sheet.drop("log.csv", LOG);
    await apps.press("Import");
    await page.getByRole("tab", { name: "log", exact: true }).waitFor();
    await apps.open("Lethality");
    assert.equal(await apps.field("Temperature").inputValue(), "log!B1:B16");
    await apps.fill({ "Time is in": { value: "d" }, "Show organisms": true, "Food variable": "milk" });
    await apps.dialog.getByText("No listed organism grows in this food at its 60 °C").waitFor();
    await sheet.show("milk:T(25)");
    await apps.fill({ "Food variable": "milk" });
    await apps.dialog
      .getByRole("option", { name: "If aw is higher: Clostridium botulinum, type E" })
      .waitFor();
    await apps.dialog.getByRole("option", { name: "classical process values" }).click();
    await apps.press("Run");
    await page.getByRole("img", { name: "Lethality" }).waitFor();
    assertHasFigures(numbersOf(await currentSheet(sheet.show), "Result"), F0.toFixed(8));
  });

  await t.test("sizes the steam", async () => {
    await apps.open("Fluids");
    await apps.fill({ "Temperature value": 130, "Heat to transfer": heat });
    const rows = await writeReport("Fluid properties");
    assertHasFigures(numbersOf(rows, "Water: saturated"), `${STEAM} ${(heat / 2173.7).toFixed(1)}`);
  });
});

test("a food engineer, in the command line", () => {
  const job = `
    local milk = std.app.food{food = Food.search("whole milk")[1].id, T = 60, weight = 1000, solids = 26}.food
    std.activeworkbook():import("log.csv")
    local run = std.app.process{time = "log!A:A", T = "log!B:B", unit = "d"}.process
    milk:T(119.5)
    local steam = milk:weight() * milk:enthalpy(60) / ThermoFluid.new("water"):get{T = 130}.hfg
    print(("%.3f kg, F0 %.6f min, %.0f kg"):format(milk:weight(), run.Ftotal, steam))`;
  const output = succeed(["run", "job.lua"], { cwd: folderWith({ "job.lua": job, "log.csv": LOG }) });
  assert.equal(output, `${CONCENTRATE.toFixed(3)} kg, F0 ${F0.toFixed(6)} min, 45 kg\n`);
});
