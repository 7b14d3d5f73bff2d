import assert from "node:assert/strict";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../support/chromium.js";
import { serveFiles, siteFor } from "../support/site.js";

const STOPS = 10;

/** The longest time from `stop()` until the run's result, over stops that fall at different points of a poll. */
function slowestStop(page) {
  return page.locator("retort-workbench").evaluate(async (workbench, count) => {
    let slowest = 0;
    for (let i = 0; i < count; i++) {
      const running = workbench.run("kept = 42 while true do pcall(math.sin, 1) end");
      await new Promise((resolve) => setTimeout(resolve, 100 + 7 * i));
      const start = performance.now();
      workbench.stop();
      await running;
      slowest = Math.max(slowest, performance.now() - start);
      if ((await workbench.get("kept")) !== 42) throw new Error("Stop lost the globals");
    }
    return slowest;
  }, STOPS);
}

export default async function* measure() {
  const files = await siteFor({ distribution: "full" });
  const fetched = [];
  const cleanups = [];
  const served = { has: (path) => files.has(path), get: (path) => fetched.push(path) && files.get(path) };
  const url = await serveFiles({ after: (cleanup) => cleanups.push(cleanup) }, served);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const start = performance.now();
    await page.goto(url);
    await page.locator("retort-workbench").evaluate((workbench) => workbench.ready);
    yield { name: "From opening the page until Lua can run", value: performance.now() - start, unit: "ms" };

    // Typed, so that what completion fetches is counted too.
    await page.getByRole("textbox", { name: "Lua command" }).pressSequentially("std.sum{40, 2}\n");
    assert.equal((await page.locator(".block.stdout").textContent()).trim(), "42");
    const bytes = fetched.reduce((sum, path) => sum + gzipSync(files.get(path)).length, 0);
    yield { name: "Fetched before the first result, gzipped", value: bytes / 1000, unit: "kB", atMost: 600 };
    yield {
      name: `Stop without isolation, slowest of ${STOPS}`,
      value: await slowestStop(page),
      unit: "ms",
      atMost: 300,
    };
  } finally {
    await browser.close();
    for (const cleanup of cleanups) cleanup();
  }
}
