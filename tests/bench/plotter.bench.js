// From the call in Lua until the chart's pixels can be read back, in Chromium without a GPU.
import assert from "node:assert/strict";
import { launchChromium } from "../support/chromium.js";
import { serveFiles, siteFor } from "../support/site.js";

const RUNS = 5;
const BLUE = [0, 114, 178];

const CASES = [
  {
    name: "A noisy line of a million points",
    setup: "x = std.linspace(0, 100, 1e6) y = std.sin(x / 5) + std.rand(1e6)",
    code: "std.plot{x = x, y = y, line = {}}",
    inked: [50, Math.sin(10) + 0.5],
    atMost: 200,
  },
  {
    name: "100,000 markers",
    setup: "x, y = std.rand(1e5), std.rand(1e5)",
    code: "std.plot(x, y)",
    inked: [0.5, 0.5],
    atMost: 300,
  },
  {
    name: "A line through a million points in no order",
    setup: "x, y = std.rand(1e6), std.rand(1e6)",
    code: "std.plot{x = x, y = y, line = {}}",
    inked: [0.5, 0.5],
  },
];

/** Runs in the page. */
async function timeDrawing(workbench, { code, inked }) {
  const drawn = new Promise((resolve) => {
    workbench.addEventListener("chart-drawn", (event) => resolve(event.composedPath()[0]), { once: true });
  });
  const start = performance.now();
  void workbench.run(code);
  const { layout, shadowRoot } = await drawn;
  const at = [layout.axes.x.scale.pixelOf(inked[0]), layout.axes.y.scale.pixelOf(inked[1])];
  const { data } = shadowRoot
    .querySelector("canvas")
    .getContext("2d")
    .getImageData(...at, 1, 1);
  return { milliseconds: performance.now() - start, color: [...data] };
}

export default async function* measure() {
  const cleanups = [];
  const site = await siteFor({ plugins: ["plotter", "workbook"] });
  const url = await serveFiles({ after: (cleanup) => cleanups.push(cleanup) }, site);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    await page.goto(url);
    await page.evaluate(() => customElements.whenDefined("retort-workbench"));
    const workbench = page.locator("retort-workbench");
    const run = async (code) =>
      assert.ok((await workbench.evaluate((element, lua) => element.run(lua), code)).ok);
    for (const { name, setup, atMost, ...drawing } of CASES) {
      await run(setup);
      let best = Infinity;
      for (let i = 0; i < RUNS; i++) {
        const { milliseconds, color } = await workbench.evaluate(timeDrawing, drawing);
        // Many anti-aliased strokes on one pixel round its colour a little.
        assert.ok(
          BLUE.every((value, k) => Math.abs(color[k] - value) <= 6),
          `${name} left the colour ${color}`,
        );
        best = Math.min(best, milliseconds);
        await run("std.closechart()");
      }
      yield { name, value: best, unit: "ms", atMost };
    }
  } finally {
    await browser.close();
    for (const cleanup of cleanups) cleanup();
  }
}
