// The tasks of the comparison in a page, where Stop's hook is set: with threads, and without as on a static host.
import { launchChromium } from "../support/chromium.js";
import { ISOLATION, serveFiles, siteFor } from "../support/site.js";
import { TASKS } from "./comparison/tasks.js";
import { figure, RUNS } from "./timing.js";

/** After its first run a page fetches plugins and fills its offline cache, which keeps the second core busy. */
const SETTLING_MS = 6000;

/** Runs in the page, so that the driver's own messages are not timed. */
async function timeInPage(workbench, { setup, code, check, repeats, runs }) {
  async function time(lua) {
    const start = performance.now();
    const { ok, error } = await workbench.run(lua);
    if (!ok) throw new Error(error);
    return performance.now() - start;
  }
  await time(`std.seed(1) ${setup}\nfunction task()\n${code}\nend task()`);
  const times = [];
  while (times.length < runs) times.push(await time(`for _ = 1, ${repeats} do task() end`));
  await time(`do ${check} end`);
  return Math.min(...times) / repeats;
}

async function timeAll(browser, url) {
  const page = await browser.newPage();
  const workbench = page.locator("retort-workbench");
  const start = performance.now();
  await page.goto(url);
  await page.evaluate(() => customElements.whenDefined("retort-workbench"));
  const { output } = await workbench.evaluate((element) => element.run("std.sum{40, 2}"));
  if (output.trim() !== "42") throw new Error(`the first result was ${output}`);
  const times = [performance.now() - start];
  await page.waitForTimeout(SETTLING_MS);
  for (const { lua, size, repeats = 1 } of TASKS)
    times.push(await workbench.evaluate(timeInPage, { ...lua(size), repeats, runs: RUNS }));
  await page.close();
  return times;
}

export default async function* measure() {
  const files = await siteFor({ distribution: "full" });
  const cleanups = [];
  const owner = { after: (cleanup) => cleanups.push(cleanup) };
  const browser = await launchChromium();
  try {
    const plain = await timeAll(browser, await serveFiles(owner, files));
    const isolated = await timeAll(browser, await serveFiles(owner, files, ISOLATION));
    yield { note: `Chromium ${browser.version()}, cross-origin isolated` };
    for (const [i, { name }] of [{ name: "Opening the page to first result" }, ...TASKS].entries())
      yield { name, value: isolated[i], unit: "ms", note: `not isolated ${figure(plain[i])}` };
    const gain = plain[1] / isolated[1];
    yield { name: "Gain of the product from threads", value: gain, unit: "times", atLeast: 1.6 };
  } finally {
    await browser.close();
    for (const cleanup of cleanups) cleanup();
  }
}
