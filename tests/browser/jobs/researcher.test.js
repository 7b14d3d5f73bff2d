// A researcher scripts a fit over twenty CSV files, makes a typo, writes an endless loop, stops it, and carries on.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { folderWith, refusal, succeed } from "../../shell/cli/support.js";
import { openWorkbench } from "../../support/browser.js";
import { until } from "../../support/until.js";
import { driveEditor } from "../editor/page.js";

/** Run n is 10 exp(-n t / 100) exactly, so the rates are 0.01 to 0.20 and their mean is 0.105. */
const runs = Array.from({ length: 20 }, (_, i) => {
  const rows = [0, 2, 4, 8, 16].map((time) => `${time},${10 * Math.exp((-(i + 1) * time) / 100)}\n`);
  return [`run${i + 1}.csv`, `time,conc\n${rows.join("")}`];
});
const cwd = folderWith(Object.fromEntries(runs));

const FIT = `local function decay(t, b)
  return b[1] * math.exp(-b[2] * t)
end
rates = {}
for i, path in ipairs(std.listfiles("run*.csv")) do
  local data = std.readtable(path)
  rates[i] = std.nlinfit{f = decay, x = data.time, y = data.conc, b0 = {10, 0.1}}[2]
  print(string.format("%s %.6f", path, rates[i]))
end
`;
const TABLE = runs.map(([name], i) => `${name} ${((i + 1) / 100).toFixed(6)}\n`).join("");

test("in the workbench", async (t) => {
  const workbench = await openWorkbench(t, { distribution: "full" });
  const { page, log, prompt, show, reload } = workbench;
  const { code, dialog, fileText, foot, panel, press, put, text } = driveEditor(workbench);
  const button = (name, within = page) => within.getByRole("button", { name, exact: true });
  const logShows = (pattern) => until(() => log.innerText(), pattern);

  await t.test("a typo is marked, with the name that was meant", async () => {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button("Upload files").click()]);
    await chooser.setFiles(runs.map(([name]) => join(cwd, name)));
    await until(() => show('#std.listfiles("*.csv")'), "20");
    await button("Script").click();
    await put(FIT.replace("nlinfit", "nlinft"));
    await page.keyboard.press("F5");
    await until(() => foot.innerText(), /Line 7: .*'nlinft'\); did you mean std\.nlinfit\?/);
    assert.match(await panel.locator(".cm-failedLine").innerText(), /std\.nlinft/);
  });

  await t.test("an endless loop is stopped, and its line is named", async () => {
    await put(`${FIT}print("summing") while #rates > 0 do end`);
    await page.keyboard.press("F5");
    await logShows(/summing/);
    await button("Stop", page.locator("retort-console")).click();
    await log.getByRole("link", { name: "untitled.lua:10" }).waitFor();
    assert.ok((await log.textContent()).includes(`${TABLE}summing\nStopped at untitled.lua:10.`));
    await until(() => foot.innerText(), /Stopped at line 10 after/);
  });

  await t.test("the fits are kept, and F5 at the console runs the script in place of reloading", async () => {
    await put('print("rates kept: " .. #rates)');
    await workbench.enter("std.mean(rates)");
    await logShows(/std\.mean\(rates\)\n0\.105/);
    await prompt.press("F5");
    await logShows(/rates kept: 20/);
  });

  await t.test("an error in a module marks the line that called it", async () => {
    await show(`io.open("half.lua", "w"):write("return function(k)\\n return math.lg(2) / k end"):close()`);
    await put('local halfLife = require("half")\nprint(halfLife(rates[1]))');
    await page.keyboard.press("F5");
    await logShows(/half\.lua:2: .*'lg'\)\n +called from untitled\.lua:2/);
    assert.equal(await panel.locator(".cm-failedLine").innerText(), "print(halfLife(rates[1]))");
  });

  await t.test(
    "the script and the files are there the next day, beside the sample of the same job",
    async () => {
      await put(FIT);
      await prompt.click();
      await button("Save", page.getByRole("toolbar", { name: "File" })).click();
      await dialog.getByRole("textbox").fill("fit");
      await press("Save");
      await until(() => fileText("fit.lua"), FIT);
      await reload();
      await until(text, FIT);
      await code.press("F5");
      await logShows(/run20\.csv 0\.200000/);
      await page.getByRole("tab", { name: "Welcome" }).click();
      await page.getByRole("button", { name: "Fit twenty files" }).click();
      await until(text, /^-- Fits first-order decay/);
      await code.press("F5");
      await logShows(/decay-sample-20\.csv +\d+\.\d\d +0\.1[45]\d\d/);
    },
  );
});

test("on the command line", () => {
  folderWith({ "typo.lua": FIT.replace("math.exp", "math.Exp"), "fit.lua": FIT }, cwd);
  assert.equal(
    refusal(["run", "typo.lua"], { cwd }),
    "typo.lua:2: attempt to call a nil value (field 'Exp'); did you mean math.exp?\n  called from typo.lua:7\n",
  );
  assert.equal(succeed(["run", "fit.lua"], { cwd }), TABLE);
});
