// A teacher builds a statistics-only distribution with a plugin of their own, and puts three cells on a course page.
import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readFolder } from "../../../shell/cli/build/folders.ts";
import { folderWith, succeed } from "../../shell/cli/support.js";
import { assertAccessible, drive, serveFiles, watchedContext } from "../../support/browser.js";
import { retort } from "../../support/cli.js";
import { until } from "../../support/until.js";

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Week 3</title>
<style>.night { background: #111; color: oklch(0.9 0 0) }</style>
<script type="module" src="retort/retort.js"></script>
<main><h1>Week 3</h1>
<retort-cell>
  marks = std.readtable("marks.csv").mark
  std.mean(marks)
</retort-cell>
<retort-cell>grades.zscores(marks)</retort-cell>
<retort-cell>std.histogram(marks)</retort-cell></main>`;

const zscores = (scale) => `local plugin = ...
plugin.define("grades.zscores", function(marks)
  return ${scale} * (marks - std.mean(marks)) / std.stdev(marks)
end)`;

const cwd = folderWith({
  "www/index.html": PAGE,
  "marks.csv": "name,mark\nA,50\nB,60\nC,70\n",
  "course.json": {
    name: "course",
    title: "Statistics 101",
    themeColor: "#1f6f5c",
    plugins: ["statistics", "./grades"],
    files: ["marks.csv"],
  },
});

test("the plugin's test names a dependency that is missing", () => {
  succeed(["plugin", "new", "grades", "--lua-only"], { cwd });
  rmSync(join(cwd, "grades/tests"), { recursive: true });
  const declaration = {
    name: "grades.zscores",
    summary: "Marks as z-scores.",
    params: [{ name: "marks", type: "Vector" }],
    example: "grades.zscores{1, 2, 3}",
  };
  folderWith({ "grades/help/functions.yaml": [declaration], "grades/lua/init.lua": zscores(1) }, cwd);
  const { status, stdout } = retort(["plugin", "test", "grades"], { cwd });
  assert.equal(status, 1);
  const [, advice] = /std\.mean comes from the plugin "stats"\. To use it, put (.*) in manifest/.exec(stdout);
  const manifest = JSON.parse(readFileSync(join(cwd, "grades/manifest.json"), "utf8"));
  folderWith({ "grades/manifest.json": { ...manifest, ...JSON.parse(`{${advice}}`) } }, cwd);
  assert.match(succeed(["plugin", "test", "grades"], { cwd }), /2 passed, 0 failed/);
});

test("the course site", async (t) => {
  const site = new Map();
  function publish() {
    succeed(["build", "course.json", "--out", "www/retort"], { cwd });
    site.clear();
    for (const [path, bytes] of readFolder(join(cwd, "www"))) site.set(path, bytes);
  }
  publish();
  const url = await serveFiles(t, site);
  const { context, problems } = await watchedContext(t, { colorScheme: "dark", serviceWorkers: "block" });
  const page = await context.newPage();
  await page.goto(url);
  const cells = await page.locator("retort-cell").all();
  const press = (cell, name) => cell.getByRole("button", { name, exact: true }).click();
  const outputs = () => page.getByRole("log").allTextContents();

  await t.test("holds statistics and the teacher's plugin, and no other field", () => {
    const ids = JSON.parse(site.get("retort/distribution.json")).plugins.map(({ id }) => id);
    const wanted = ["stats", "plotter", "grades", "food", "thermofluid", "image"];
    assert.deepEqual(
      wanted.filter((id) => ids.includes(id)),
      ["stats", "plotter", "grades"],
    );
  });

  await t.test("cells wear the course's colour, and the page's theme rather than the system's", async () => {
    const colours = () =>
      page.getByRole("button").evaluateAll((all) => all.map((it) => getComputedStyle(it).backgroundColor));
    await until(colours, Array(3).fill("rgb(31, 111, 92)"));
    assert.equal(await cells[0].getAttribute("data-theme"), "light");
    await page.evaluate(() => document.body.classList.add("night"));
    await until(() => cells[0].getAttribute("data-theme"), "dark");
  });

  await t.test("a student who starts at the last cell is offered those above it", async () => {
    await press(cells[2], "Run");
    await cells[2].getByText("2 cells above have not been run.").waitFor();
    await assertAccessible(page);
    await press(cells[2], "Run from the top");
    await cells[2].locator("canvas").first().waitFor();
    await cells[2].getByRole("button", { name: "Run", exact: true }).waitFor();
    assert.deepEqual(await outputs(), ["60\n", "-1 0 1 COL\n", ""]);
  });

  await t.test(
    "a workbench left open across a new build never mixes the two, and says to reload",
    async () => {
      // So that the old plugin is not fetched ahead.
      await page.addInitScript(() =>
        Object.defineProperty(navigator.connection, "saveData", { value: true }),
      );
      await page.goto(`${url}retort/index.html`);
      const { run, show, ready } = drive(page);
      await ready();
      folderWith({ "grades/lua/init.lua": zscores(10) }, cwd);
      publish();
      const { output, error } = await run("print(std.mean{1, 3}) print(grades.zscores{1, 2, 3})");
      assert.match(output, /^2(\.0)?\n$/);
      assert.match(error, /"grades" could not start.*404/);
      await page.getByText("Statistics 101 has been updated").waitFor();
      await Promise.all([page.waitForEvent("load"), press(page, "Reload")]);
      await ready();
      assert.equal(await show("grades.zscores{1, 2, 3}"), "-10 0 10 COL");
      for (const problem of problems.splice(0)) assert.match(problem, /404.*plugins\/grades/);
    },
  );
});
