import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { drive, serveFiles, siteFor, watchedContext } from "../support/browser.js";
import { createEngine } from "../support/engine.js";
import { ISOLATION } from "../support/site.js";

const crew = fileURLToPath(new URL("../kernel/fixtures/crew", import.meta.url));
const site = await siteFor({ plugins: [crew] });
const PRODUCT = "std.seed(1) local A = std.rand(400, 400) y = (A * A) * std.rand(400)";

/** Opens a page that embeds the workbench from another origin. */
async function embed(t, headers) {
  const home = await serveFiles(t, site, {
    "access-control-allow-origin": "*",
    "cross-origin-resource-policy": "cross-origin",
  });
  const markup = `<!doctype html><script type="module" src="${home}retort.js"></script>
    <retort-workbench style="height: 600px"></retort-workbench>`;
  const { context } = await watchedContext(t);
  const page = await context.newPage();
  await page.goto(await serveFiles(t, new Map([["index.html", markup]]), headers));
  const workbench = drive(page);
  await workbench.ready();
  return workbench;
}

async function assertProductAsInNode({ element, show }) {
  const engine = await createEngine({ distribution: "minimal", threads: 1 });
  await Promise.all([engine.run(PRODUCT), show(PRODUCT)]);
  const found = await element.evaluate(async (workbench) => [...(await workbench.get("y"))]);
  assert.deepEqual(found, [...engine.get("y")]);
  engine.dispose();
}

test("an isolated page has helper threads", async (t) => {
  const workbench = await embed(t, ISOLATION);
  const { page, element, log, run, show } = workbench;
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  assert.equal(await show("crew.threadCount()"), String(Math.min(cores, 8)));
  if (cores === 1) return t.skip("this computer has one core");

  await t.test("which take tasks, and whose traps are Lua errors", async () => {
    assert.equal(await show("std.sum(crew.untilHelped(0))"), "64");
    assert.match((await run("crew.untilHelped(1)")).error, /out of bounds/);
    assert.equal(await show("std.sum(crew.untilHelped(0))"), "64");
  });

  await t.test("which Stop ends, keeping the variables", async () => {
    const running = run('kept = 7 print("sharing") crew.untilHelped(4)');
    await log.getByText(/^sharing/).waitFor();
    await element.evaluate((host) => host.stop());
    assert.equal((await running).ok, false);
    assert.equal(await show("kept, std.sum(crew.untilHelped(0))"), "7\t64");
  });

  await t.test("which change no bit of a product", () => assertProductAsInNode(workbench));

  await t.test("which end with the element", async () => {
    const ended = page.workers().map((worker) => worker.waitForEvent("close"));
    assert.ok(ended.length > 1);
    await element.evaluate((host) => host.remove());
    await Promise.all(ended);
  });
});

test("any other page does the same work on one thread", async (t) => {
  const workbench = await embed(t);
  assert.equal(await workbench.show("crew.threadCount(), crew.share(0, std.zeros(9))"), "1\t0");
  await assertProductAsInNode(workbench);
  assert.equal(workbench.page.workers().length, 1);
});
