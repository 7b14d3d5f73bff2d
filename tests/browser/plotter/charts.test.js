import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { decode } from "fast-bmp";
import { assertAccessible, openWorkbench } from "../../support/browser.js";
import { until } from "../../support/until.js";
import { driveChart } from "./chart.js";

const BLUE = [0, 114, 178];
const WHITE = [255, 255, 255];

test("a chart is formatted by mouse, in a distribution without the workbook", async (t) => {
  const context = { permissions: ["clipboard-read", "clipboard-write"] };
  const workbench = await openWorkbench(t, { plugins: ["plotter"], context });
  const { page, show } = workbench;
  const chart = driveChart(workbench);
  const { dialog, field, at } = chart;
  const button = (name) => page.getByRole("button", { name, exact: true });
  await show(`std.plot({3, 0, 1, 2, 4, 5, 6}, {140, 75, 105, 125, 135, 120, 100}, "<b>Rise</b>")`);

  await t.test("points are drawn, and show their values under the mouse", async () => {
    assert.deepEqual([await chart.colorAt(3, 140), await chart.colorAt(3.5, 85)], [BLUE, WHITE]);
    await page.mouse.move(...(await at(2, 126)));
    assert.equal(await page.getByRole("tooltip").innerText(), "<b>Rise</b>\nx = 2\ny = 125");
  });

  await t.test("markers and lines change at once, and cannot both vanish", async () => {
    await chart.rightClick(await at(3, 140), "Format series");
    await field("Fill colour").fill("#ff0000");
    await until(() => chart.colorAt(3, 140), [255, 0, 0]);
    await field("Size").fill("0");
    assert.match(await dialog.getByRole("alert").innerText(), /both cannot be zero/);
    await field("Size").fill("6");
    await field("Type").selectOption("Square");
    await dialog.getByRole("tab", { name: "Line" }).click();
    assert.ok(await field("Smooth line").isDisabled());
    await field("Thickness").fill("4");
    await until(() => chart.colorAt(0.5, 90), [255, 0, 0]);
    await field("Smooth line").check();
    await assertAccessible(page);
    await field("Thickness").fill("0");
    await chart.close();
  });

  await t.test("a trendline offers what the data allows, and is exported to Lua", async () => {
    await chart.rightClick(await at(3, 140), "Add trendline");
    assert.ok((await field("Logarithmic").isDisabled()) && (await field("Power").isDisabled()));
    await field("Polynomial").check();
    assert.equal((await field("Degree").locator("option[disabled]").innerText()).trim(), "7");
    await until(() => field("Intercept").getAttribute("placeholder"), "74.2857");
    await field("Intercept").pressSequentially("60.0");
    await field("Show the equation on the chart").check();
    await field("Show R² on the chart").check();
    await until(() => dialog.getByRole("status").innerText(), "y = -6.65179x^2+46.0268*x+60, R² = 0.9047");
    await chart.close();

    await chart.rightClick(await at(0.3, 73.2), "Export equation");
    await field("Name").fill("print");
    await page.keyboard.press("Enter");
    await dialog.getByText("print is already in use").waitFor();
    await field("Name").fill("func");
    await page.keyboard.press("Enter");
    await until(() => show("func and func(1.1)"), "102.581");
  });

  await t.test("an axis takes bounds, a unit and a crossing point, and resets", async () => {
    const automatic = await chart.limits("x");
    const label = await chart.layout(({ plot }) => [plot.left + 40, plot.top + plot.height + 12]);
    await chart.rightClick(await chart.onPage(label), "Format horizontal axis");
    assert.ok((await field("Reset minimum").isDisabled()) && (await field("Logarithmic scale").isDisabled()));
    await field("Minimum").fill("2");
    await field("Maximum").fill("1");
    assert.match(await dialog.getByRole("alert").innerText(), /must be below its maximum/);
    await field("Maximum").fill("5");
    await field("Major unit").fill("1.5");
    await field("Crosses at y =").fill("100");
    const seen = await chart.layout(({ axes: { x, y } }) => [
      x.ticks.values,
      x.position - y.scale.pixelOf(100),
    ]);
    assert.deepEqual(seen, [[3, 4.5], 0]);
    for (const name of ["minimum", "maximum", "major unit", "crosses at y ="])
      await field(`Reset ${name}`).click();
    assert.deepEqual([await chart.limits("x"), await field("Minimum").inputValue()], [automatic, ""]);
    await chart.menu("Format", "Horizontal gridlines");
    await field("Colour").fill("#00aa00");
    await field("Style").selectOption("Dotted");
    await chart.close();
    assert.match(await chart.svg(1), /stroke="#00aa00"[^>]*dasharray/);
  });

  await t.test("a title is added, typed, dragged, given a font, deleted and brought back", async () => {
    const plotTop = () => chart.layout(({ plot }) => plot.top);
    const bare = await plotTop();
    await chart.menu("Elements", "Chart title");
    await chart.view.getByRole("textbox").fill("Dough");
    await page.keyboard.press("Enter");
    const [x, y] = await chart.onPage(await chart.layout(({ titles }) => [titles.chart.x, titles.chart.y]));
    await chart.drag([x, y], [x - 100, y + 150]);
    await page.mouse.click(x - 100, y + 150);
    await page.keyboard.type("Proofing");
    await page.mouse.click(x + 150, y);
    await chart.rightClick([x - 100, y + 150], "Font");
    await field("Italic").check();
    await chart.close();
    assert.match(await chart.svg(1), /font-style="italic"[^>]*>Proofing</);
    await chart.rightClick([x - 100, y + 150], "Delete");
    assert.equal(await plotTop(), bare);
    await button("Undo").click();
    await until(chart.description, /^Proofing/);
  });

  await t.test("dragging zooms, with Shift pans, and a double click resets", async () => {
    const whole = await chart.limits("x");
    const rounded = async () => (await chart.limits("x")).map((limit) => Math.round(limit * 5) / 5);
    await chart.drag(await at(2, 115), await at(4, 90));
    assert.deepEqual(await rounded(), [2, 4]);
    await page.keyboard.down("Shift");
    await chart.drag(await at(3.5, 95), await at(2.5, 95));
    await page.keyboard.up("Shift");
    assert.deepEqual(await rounded(), [3, 5]);
    await page.mouse.move(...(await at(4, 100)));
    await page.mouse.wheel(0, -300);
    await until(async () => (await chart.limits("x")).map((limit) => Math.round(limit * 2) / 2), [3.5, 4.5]);
    await page.mouse.dblclick(...(await at(4, 100)));
    assert.deepEqual(await chart.limits("x"), whole);
  });

  await t.test("it is exported in each format, and copied", async () => {
    async function exported(format) {
      await button("Export").click();
      await field("Resolution (dpi)").fill("96");
      await field("Format").selectOption(format);
      const [download] = await Promise.all([page.waitForEvent("download"), button("Download").click()]);
      return [download.suggestedFilename(), readFileSync(await download.path())];
    }
    const size = await chart.layout(({ width, height }) => [width, height]);
    const [name, svg] = await exported("SVG");
    assert.equal(name, "Proofing.svg");
    for (const text of ["Proofing", "&lt;b&gt;Rise", "R² = 0.9047"]) assert.ok(svg.includes(text), text);
    const [, png] = await exported("PNG");
    assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], size);
    assert.equal((await exported("JPEG"))[1].toString("hex", 0, 3), "ffd8ff");
    const bmp = decode((await exported("BMP"))[1]);
    const [x, y] = await chart.layout(({ axes }) => [axes.x.scale.pixelOf(6), axes.y.scale.pixelOf(100) - 3]);
    const start = bmp.channels * (Math.round(y) * bmp.width + Math.round(x));
    assert.deepEqual([...bmp.data.subarray(start, start + 3)], [255, 0, 0]);

    await button("Copy").click();
    await page.getByText("Copied the chart").waitFor();
    assert.deepEqual(await page.evaluate(async () => (await navigator.clipboard.read())[0].types), [
      "image/png",
    ]);
    assert.equal(await show(`std.savefig(1, "a.png") print(io.open("a.png", "rb"):read(4):sub(2))`), "PNG");
  });

  await t.test("a restart of the engine loses nothing, and a closed chart can be reopened", async () => {
    const before = await chart.svg(1);
    await show(`std.closechart(std.figure())`);
    await button("Restart engine").click();
    await dialog.getByRole("button", { name: "Restart" }).click();
    await until(() => show("func"), /^(nil)?$/);
    assert.equal(await chart.svg(1), before);
    await page.getByRole("tab", { name: "Chart 1" }).click({ button: "middle" });
    await until(() => show("#std.charts()"), "0");
    await workbench.command("Reopen closed chart");
    await until(() => show("#std.charts()"), "1");
    assert.equal(await chart.svg(1), before);
    assert.equal(await show("std.plot({1}, {1})"), "3");
  });

  await t.test("many markers are drawn where a few would be, in the dark theme too", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    await show(
      `std.plot{x = std.rand(9000), y = std.rand(9000), xlim = {0, 2}, marker = {fill = "black"}, title = "Many"}`,
    );
    await until(chart.description, /^Many/);
    assert.deepEqual(await chart.colorAt(0.5, 0.5), [240, 240, 240]);
    assert.deepEqual(await chart.colorAt(1.1, 0.55), [24, 28, 35]);
  });
});

test("charts are made from cells, follow them, and are kept with the workbook", async (t) => {
  const workbench = await openWorkbench(t, { plugins: ["plotter", "workbook"] });
  const { page, show } = workbench;
  const chart = driveChart(workbench);
  const { dialog, field } = chart;
  const select = (address) => show(`std.activeworksheet():range("${address}"):select()`);
  const ribbon = async (name) => {
    await page.getByRole("tab", { name: "Home" }).click();
    await page.getByRole("button", { name, exact: true }).click();
  };
  async function type(address, text) {
    await page.getByRole("textbox", { name: "Address" }).fill(address);
    await page.keyboard.press("Enter");
    await page.keyboard.type(`${text}\n`);
  }
  await page.getByRole("tab", { name: "Workbook 1" }).click();
  await show(
    `do std.activeworksheet():write{{"Time", "Core", "Skin"}, {0, 20, 20}, {5, 31, 60}, {10, 55, 90}} end`,
  );

  await t.test("the first column is x, and headings are names", async () => {
    await select("A:C");
    await ribbon("Scatter");
    await until(chart.description, "Chart 1. Core: 3 points from 20 to 55. Skin: 3 points from 20 to 90.");
    assert.equal(await chart.layout(({ chart: { axes } }) => axes.x.title.text), "Time");
  });

  await t.test("a series follows typing, and rows that are inserted above it", async () => {
    await type("B4", "70");
    await type("C1", "Crust");
    await until(chart.description, /Core: 3 points from 20 to 70\. Crust/);

    await page.getByRole("textbox", { name: "Address" }).fill("1:1");
    await page.keyboard.press("Enter");
    await workbench.command("Insert rows");
    await until(() => show("std.activeworksheet()(2, 1)"), /Time/);
    await type("B5", "72");
    await until(chart.description, /Core: 3 points from 20 to 72/);
  });

  await t.test(
    "undo gives a series its deleted cells back, and it follows cells that are moved",
    async () => {
      const whole = await chart.description();
      async function undo() {
        await workbench.command("Undo");
        await until(chart.description, whole);
      }
      await select("A3");
      await workbench.command("Delete rows");
      await until(chart.description, /Core: 2 points/);
      await undo();
      await select("C3");
      await workbench.command("Delete columns");
      await until(() => show("std.activeworksheet()(3, 3)"), "nil");
      await until(chart.description, whole);
      await undo();
      await select("A2:C5");
      await page.keyboard.press("Control+x");
      await select("F7");
      await page.keyboard.press("Control+v");
      await type("H10", "99");
      await until(chart.description, /Crust: 3 points from 20 to 99/);
      await undo();
      await undo();
    },
  );

  await t.test("a series is renamed, given other cells and deleted", async () => {
    await chart.rightClick(await chart.at(5, 31), "Update series");
    assert.equal(await field("Y data").inputValue(), "Sheet 1!B3:B5");
    await field("Name").fill("Centre");
    await field("Y data").fill("B3:B4");
    await page.keyboard.press("Enter");
    await dialog.getByText("must be of equal length, got 3 and 2").waitFor();
    await select("A3:A4");
    await field("Use the selected cells as X data").click();
    await dialog.getByRole("button", { name: "OK" }).click();
    await until(chart.description, /Centre: 2 points from 20 to 31/);
    await chart.rightClick(await chart.at(10, 90), "Delete series");
    await until(chart.description, "Chart 1. Centre: 2 points from 20 to 31.");
  });

  await t.test("without a selection the chart is empty, and takes a series", async () => {
    await select("E1");
    await ribbon("Bars");
    await chart.panel.getByRole("button", { name: "Add series…" }).click();
    await field("Y data").fill("C3:C5");
    await page.keyboard.press("Enter");
    await until(chart.description, "Chart 2. Series 1: 3 bars from 20 to 90.");
  });

  await t.test("a box plot and a histogram summarise each column", async () => {
    await select("B2:C5");
    await ribbon("Spread");
    await page.getByRole("menuitem", { name: "Box plot" }).click();
    await until(chart.description, "Chart 3. Core: 1 box at 31. Crust: 1 box at 60.");
    await select("C2:C5");
    await workbench.command("Histogram");
    await until(chart.description, /^Chart 4\. Count against Crust/);
    await chart.menu("Series", "Crust", "Format series");
    await field("Bins").fill("2");
    await chart.close();
    await until(() => show("std.chartdata(4)[1].x"), "20 55 90 COL");
  });

  await t.test("they come back after a reload, and still follow their cells", async () => {
    const before = await chart.svg(1);
    await workbench.reload();
    await page.getByRole("tab", { name: "Chart 1" }).click();
    assert.equal(await chart.svg(1), before);
    assert.equal(await show("#std.charts()"), "4");
    await type("B4", "44");
    await until(chart.description, /Centre: 2 points from 20 to 44/);
  });

  await t.test("a file brings its charts, and they close with it", async () => {
    const tabs = () => page.getByRole("tab", { name: /^Chart/ }).count();
    await workbench.drop(
      "old.sswb",
      readFileSync(new URL("../../plugins/plotter/fixtures/charts-v1.sswb", import.meta.url)),
    );
    await until(tabs, 8);
    await page.getByRole("tab", { name: "Chart 5" }).click();
    await until(chart.description, /^Growth\. Cells: 4 points from 1 to 14, trendline y = 0\.46291/);
    await workbench.command("Close workbook");
    await until(tabs, 4);
  });

  await t.test("one cell stands for the block around it", async () => {
    await select("B4");
    await ribbon("Scatter");
    await until(chart.description, /Core: 3 points.* Crust: 3 points/);
  });
});
