import assert from "node:assert/strict";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import zlib from "node:zlib";
import JSZip from "jszip";
import { SaxesParser } from "saxes";
import { emptyChart, seriesFor } from "../../../plugins/plotter/src/model/defaults.ts";
import { fromPart, toPart } from "../../../plugins/plotter/src/model/stored.ts";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { root, temporaryFolder } from "../../support/paths.js";

async function open(t, plugins = ["plotter", "workbook"]) {
  const cwd = temporaryFolder();
  const engine = await createEngine({ cwd, distribution: "minimal", plugins });
  t.after(() => engine.dispose());
  return { cwd, engine, read: (name) => readFileSync(join(cwd, name)) };
}

/** Fails unless the SVG is well formed. */
function parseSvg(bytes) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, ...attributes, text: "" }));
  parser.on("text", (text) => elements.length > 0 && (elements.at(-1).text += text.trim()));
  parser.write(String(bytes)).close();
  const all = (name) => elements.filter((element) => element.name === name);
  return { all, texts: all("text").map(({ text }) => text) };
}

function pngChunks(png) {
  const chunks = {};
  for (let at = 8; at < png.length; at += 12 + png.readUInt32BE(at)) {
    const body = png.subarray(at + 4, at + 8 + png.readUInt32BE(at));
    // A gzip stream ends with the CRC-32 of its content, and then its length.
    assert.equal(png.readUInt32BE(at + 4 + body.length), zlib.gzipSync(body).subarray(-8).readUInt32LE(0));
    const type = body.toString("latin1", 0, 4);
    chunks[type] = Buffer.concat([chunks[type] ?? Buffer.alloc(0), body.subarray(4)]);
  }
  return chunks;
}

/** The colour at a point of an 8-bit PNG, found by undoing its filters. */
function pngPixel({ IHDR, IDAT }, x, y) {
  const step = IHDR[9] === 6 ? 4 : 3;
  const stride = 1 + step * IHDR.readUInt32BE(0);
  const rows = zlib.inflateSync(IDAT);
  for (let i = 0; i < (y + 1) * stride; i++) {
    const column = i % stride;
    if (column === 0) continue;
    const left = column > step ? rows[i - step] : 0;
    const up = rows[i - stride] ?? 0;
    const corner = column > step ? (rows[i - stride - step] ?? 0) : 0;
    const distance = (value) => Math.abs(left + up - corner - value);
    const paeth = [left, up, corner].reduce((best, next) => (distance(next) < distance(best) ? next : best));
    rows[i] += [0, left, up, (left + up) >> 1, paeth][rows[i - column]];
  }
  return [...rows.subarray(y * stride + 1 + step * x).subarray(0, 3)];
}

test("exports, in a distribution without the workbook", async (t) => {
  const { engine, read } = await open(t, ["plotter"]);

  await t.test("an SVG holds the titles, legend and equation", async () => {
    await show(
      engine,
      `std.plot{x = std.sequence(0, 6), y = {75, 105, 125, 140, 135, 120, 100}, name = "Loaves", title = "Rise",
         xlabel = "Hours", trendline = {type = "poly", intercept = 60, equation = true, rsquared = true}}
       std.savefig(1, "a.svg", {width = 500, height = 300})`,
    );
    const { all, texts } = parseSvg(read("a.svg"));
    const equation = ["y = −6.65179x² + 46.0268x + 60", "R² = 0.9047"];
    for (const text of ["Rise", "Hours", "Loaves", "Polynomial (Loaves)", ...equation])
      assert.ok(texts.includes(text), text);
    assert.equal(all("svg")[0].viewBox, "0 0 500 300");
    assert.equal(all("circle").length, 7 + 1);
  });

  await t.test("names are text, never markup", async () => {
    const name = `<script>x</script> & "y^2" ]]>`;
    await show(
      engine,
      `local name = [=[${name}]=]
       std.bar{x = {name}, y = {1}, name = name, title = name, xlabel = "a\\0b\\255"}
       std.savefig("b.svg")`,
    );
    const { all, texts } = parseSvg(read("b.svg"));
    assert.equal(texts.filter((text) => text === name).length, 3);
    assert.deepEqual(all("script"), []);
  });

  await t.test("NaN leaves a gap in a line", async () => {
    await show(
      engine,
      `std.savefig(std.plot{x = {1, 2, 3, 4, 5}, y = {1, 2, 0/0, 2, 1}, line = {color = "red"}}, "c.svg")`,
    );
    const [line] = parseSvg(read("c.svg"))
      .all("path")
      .filter(({ stroke }) => stroke === "#ff0000");
    assert.match(line.d, /^(M[\d.]+( [\d.]+){3}){2}$/);
  });

  await t.test("a PNG has its size and resolution, and its marker where the SVG has it", async () => {
    await show(
      engine,
      `std.plot{x = {1, 2}, y = {5, 3}, marker = {fill = "200 30 40"}}
       for _, name in ipairs{"d.svg", "d.PNG"} do std.savefig(name, {width = 200, height = 150, dpi = 192}) end`,
    );
    const png = pngChunks(read("d.PNG"));
    assert.deepEqual(
      [png.IHDR.readUInt32BE(0), png.IHDR.readUInt32BE(4), png.pHYs.readUInt32BE(0)],
      [400, 300, 7559],
    );
    const { cx, cy } = parseSvg(read("d.svg")).all("circle")[1];
    assert.deepEqual(pngPixel(png, Math.round(2 * cx), Math.round(2 * cy)), [200, 30, 40]);
    assert.deepEqual(pngPixel(png, 2, 2), [255, 255, 255]);
  });

  await t.test("a character that the font lacks is reported", async () => {
    const output = await show(engine, `std.setchart{title = "温度"} std.savefig("e.png", {width = 100})`);
    assert.match(output, /font lacks some characters of "温度"/);
  });

  await t.test("bad requests say why", async () => {
    assert.match(await errorOf(engine, `std.savefig(1, "a.pdf")`), /must end in \.svg or \.png/);
    assert.match(await errorOf(engine, `std.savefig(99, "a.svg")`), /there is no chart 99/);
    assert.match(await errorOf(engine, `std.savefig(1, "a.svg", {width = 5})`), /from 100 to 10000, got 5/);
    assert.match(await errorOf(engine, `std.savefig(1, "a.png", {width = 9000, dpi = 300})`), /too large/);
    assert.match(await errorOf(engine, `std.savefig(1, "no/folder.png")`), /no\/folder\.png/);
  });
});

test("charts are saved with their workbook, close with it and open as they were", async (t) => {
  const { engine, read, cwd } = await open(t);
  const draw = (prefix) =>
    `for _, id in ipairs(std.charts()) do std.savefig(id, "${prefix}" .. id .. ".svg") end`;
  await show(engine, readFileSync(join(root, "tests/plugins/plotter/fixtures/charts-v1.lua"), "utf8"));
  await show(
    engine,
    `${draw("before")} Workbook.new():save("empty.sswb") std.getworkbooks()[1]:open("empty.sswb")`,
  );
  assert.equal(await show(engine, "#std.charts()"), "0");

  copyFileSync(join(root, "tests/plugins/plotter/fixtures/charts-v1.sswb"), join(cwd, "stored.sswb"));
  for (const name of ["charts-v1.sswb", "stored.sswb"]) {
    await show(engine, `book = std.activeworkbook() book:open("${name}") ${draw("after")}`);
    assert.equal(await show(engine, "table.concat(std.charts(), ' ')"), "1 2 3 4");
    for (const id of [1, 2, 3, 4])
      assert.equal(String(read(`after${id}.svg`)), String(read(`before${id}.svg`)));
    assert.equal(await show(engine, "book:cur()[4][2] = 20 print(std.chartdata(1)[1].y)"), "1 3 7 20 COL");
  }
  await show(engine, `std.closechart(2) book:save() book:open("stored.sswb")`);
  assert.equal(await show(engine, "table.concat(std.charts(), ' ')"), "1 3 4");
});

test("a chart from a later release is reported, and stays in the file", async (t) => {
  const { engine, cwd, read } = await open(t);
  const zip = await JSZip.loadAsync(
    readFileSync(join(root, "tests/plugins/plotter/fixtures/charts-v1.sswb")),
  );
  for (const file of zip.file(/\.xml$/i))
    zip.file(file.name, (await file.async("string")).replace(/(<PART [^>]*VERSION=")1/, "$19"));
  writeFileSync(join(cwd, "later.sswb"), await zip.generateAsync({ type: "uint8array" }));
  const output = await show(engine, `std.activeworkbook():open("later.sswb") print(#std.charts())`);
  assert.match(output, /saved by a later release of Retort\n3$/);
  await show(engine, "std.activeworkbook():save()");
  assert.equal((await JSZip.loadAsync(read("later.sswb"))).file(/^parts\//).length, 4);
});

test("a damaged chart is refused", () => {
  const chart = emptyChart(1);
  const column = Float64Array.of(1, NaN, -0);
  chart.series.push(seriesFor(chart, { kind: "xy", x: column, y: column, fill: "#00ff00" }));
  const { version, data } = toPart(chart, "book");
  assert.deepEqual(fromPart({ version, data }, "book").series[0].y, column);
  const text = Buffer.from(data).toString("latin1");
  const edits = [
    ["#00ff00", "url(#a)"],
    ["[0,3]", "[0,2]"],
    ["[0,3]", "[7,3]"],
    ['"xy"', '"zz"'],
  ];
  const damaged = [
    ...edits.map(([from, to]) => Buffer.from(text.replace(from, to), "latin1")),
    ...[0, 3, 40, data.length - 8].map((length) => data.subarray(0, length)),
    "text",
  ];
  for (const bytes of damaged)
    assert.throws(() => fromPart({ version, data: bytes }, "book"), /it is damaged/);
});

test("cells with a date format give an axis of dates, for as long as they have it", async (t) => {
  const { engine, read } = await open(t);
  async function showsDates(chart) {
    await show(engine, `std.savefig(${chart}, "dates.svg")`);
    return parseSvg(read("dates.svg")).texts.some((text) => text.includes("2024"));
  }
  await show(
    engine,
    `days = std.activeworksheet():write(1, 1, {45280, 45360})
    counts = std.activeworksheet():write(1, 2, {1, 2})
    days:setformat{format = "d/m/yyyy"}`,
  );
  for (const chart of ["plot(days, counts)", "plot({1, 2}, days)", "bar(days, counts)", "histogram(days)"])
    assert.equal(await showsDates(`std.${chart}`), true, chart);
  await show(engine, 'days:setformat{format = "0.0"}');
  assert.equal(await showsDates(1), false);
});
