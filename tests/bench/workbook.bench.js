import assert from "node:assert/strict";
import { launchChromium } from "../support/chromium.js";
import { createEngine } from "../support/engine.js";
import { temporaryFolder } from "../support/paths.js";
import { serveFiles, siteFor } from "../support/site.js";
import { timeLua } from "./timing.js";

const FRAMES = 240;
const FILL = "m = std.rand(1000000, 10) ws = std.activeworksheet() range = ws:write(m)";

async function* inNode() {
  const engine = await createEngine({
    cwd: temporaryFolder(),
    distribution: "minimal",
    plugins: ["workbook"],
  });
  const time = async (name, options) => ({ name, value: await timeLua(engine, options), unit: "ms" });
  yield await time("Range of 1,000,000 × 10 to a Matrix", {
    setup: FILL,
    code: "copy = std.tomatrix(range)",
    check: "assert(copy(1000000, 10) == m(1000000, 10))",
    runs: 3,
  });
  yield await time("100,000 cells written one by one", {
    setup: "other = Workbook.new(false):cur()",
    code: "for i = 1, 100000 do other[i][1] = i end",
    check: "assert(other(100000, 1) == 100000)",
    runs: 3,
  });
  yield await time("A million numbers saved and opened", {
    setup: "wb = Workbook.new(false) wb:cur():write(std.rand(100000, 10)) last = wb:cur()(100000, 10)",
    code: 'wb:saveas("a.sswb") wb:open("a.sswb")',
    check: "assert(wb:cur()(100000, 10) == last)",
    runs: 2,
  });
  engine.dispose();
}

/** Runs in the page: moves the scrollbar before each frame, and counts the frames in which cells were drawn. */
async function scrollThrough(grid, frames) {
  const canvas = grid.shadowRoot.querySelector("canvas").getContext("2d");
  const surface = grid.shadowRoot.querySelector(".surface");
  const nextFrame = () => new Promise(requestAnimationFrame);
  const { fillText } = canvas;
  let texts = 0;
  canvas.fillText = (...args) => {
    texts++;
    fillText.apply(canvas, args);
  };
  let drawn = 0;
  await nextFrame();
  const start = performance.now();
  for (let frame = 1; frame <= frames; frame++) {
    surface.scrollTop = (0.99 * surface.scrollHeight * frame) / frames;
    texts = 0;
    await nextFrame();
    if (texts >= 200) drawn++;
  }
  return { drawn, seconds: (performance.now() - start) / 1000 };
}

async function* inChromium() {
  const cleanups = [];
  const site = await siteFor({ plugins: ["workbook"] });
  const url = await serveFiles({ after: (cleanup) => cleanups.push(cleanup) }, site);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1920, height: 1080 } });
    await page.goto(url);
    await page.getByRole("tab", { name: "Workbook 1" }).click();
    const filled = await page
      .locator("retort-workbench")
      .evaluate((workbench, code) => workbench.run(code), FILL);
    assert.ok(filled.ok, filled.error);
    // The page stops guarding against being left once the autosave is through.
    await page.waitForFunction(() => dispatchEvent(new Event("beforeunload", { cancelable: true })));
    const { drawn, seconds } = await page.locator("retort-grid").evaluate(scrollThrough, FRAMES);
    assert.ok(drawn >= FRAMES - 2, `only ${drawn} of ${FRAMES} frames showed cells`);
    yield {
      name: "Scrolling 1,000,000 × 10 numbers at 1920 × 1080",
      value: drawn / seconds,
      unit: "frames/s",
      atLeast: 50,
    };
  } finally {
    await browser.close();
    for (const cleanup of cleanups) cleanup();
  }
}

export default async function* measure() {
  yield* inNode();
  yield* inChromium();
}
