import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, openWorkbench } from "../support/browser.js";
import { ISOLATION } from "../support/site.js";

const LOOPS = [
  "while true do end",
  "while true do pcall(function() while true do end end) end",
  "table.sort({3, 2, 1}, function() while true do end end)",
  "coroutine.wrap(function() while true do end end)()",
];

async function stopsAndKeepsGlobals({ element, show }) {
  await show("kept = 42");
  for (const loop of LOOPS) {
    const [stopped, queued] = await element.evaluate((workbench, code) => {
      workbench.addEventListener("retort-output", () => workbench.stop(), { once: true });
      return Promise.all([workbench.run(`print("going") ${code}`), workbench.run("kept = 0")]);
    }, loop);
    assert.deepEqual(stopped, { ok: false, stopped: true, error: "stopped", output: "going\n" });
    assert.equal(queued.stopped, true);
    assert.equal(await show("kept"), "42");
  }
}

test("the console", async (t) => {
  const workbench = await openWorkbench(t);
  const { page, prompt, log, enter, show, command, reload } = workbench;
  const { keyboard } = page;
  const shows = (text) => log.getByText(text, { exact: true }).and(page.locator(".block")).waitFor();

  await t.test("has the keyboard at once, and shows results and errors as text", async () => {
    await keyboard.type("6 * 7\nerror('<b>bad</b>')\n");
    await shows("42");
    await shows("input:1: <b>bad</b>");
  });

  await t.test("asks for more while input is unfinished", async () => {
    await keyboard.type("for i = 1, 2 do\nprint(i * 111)\n");
    assert.equal(await prompt.inputValue(), "for i = 1, 2 do\n  print(i * 111)\n  ");
    await keyboard.type("end\n");
    await shows("111 222");
  });

  await t.test("completes with kind and summary, then hints at the parameters", async () => {
    await keyboard.type("std.tovec");
    await page.getByRole("option", { name: "tovector function" }).waitFor();
    await page.getByText(/^std\.tovector\(/).waitFor();
    await assertAccessible(page);
    await keyboard.press("Tab");
    await keyboard.type("(");
    assert.equal(await prompt.inputValue(), "std.tovector(");
    await page.locator(".call", { hasText: "std.tovector(" }).waitFor();
    await keyboard.press("Escape");
    assert.equal(await prompt.inputValue(), "");
  });

  await t.test("Enter runs what was typed, unless a completion has been chosen", async () => {
    await show("alpha, alphabet = 1001, 1002");
    await keyboard.type("alpha");
    await page.getByRole("option", { name: "alphabet number" }).waitFor();
    await keyboard.press("ArrowDown");
    await keyboard.type("\n\nalpha\n");
    await shows("1002");
    await shows("1001");
  });

  await t.test("Stop ends every kind of loop and keeps the globals", () => stopsAndKeepsGlobals(workbench));

  await t.test("a flood of output is capped, and the page still takes a click on Stop", async () => {
    await enter("n = 0 while true do n = n + 1 print('line', n) end");
    await shows("Earlier output has been dropped.");
    await page.getByRole("toolbar", { name: "Run" }).getByRole("button", { name: "Stop" }).click();
    await log.locator(".block:last-child", { hasText: "Stopped." }).waitFor();
    const lines = (await log.innerText()).split("\n").filter((line) => line.startsWith("line"));
    assert.ok(lines.length > 4000 && lines.length <= 5000, `${lines.length} lines`);
    assert.ok(Number(await show("string.format('%d', n)")) - Number(lines.at(-1).slice(5)) <= 1);
    await command("Clear console");
  });

  await t.test("code stuck outside Lua is ended by a restart, and its files are kept", async () => {
    await enter(`io.open("kept.txt", "w"):write("safe"):close() print("stuck")
      string.find(string.rep("a", 60), string.rep("a*", 30) .. "b")`);
    await shows("stuck");
    await keyboard.press("Control+c");
    await shows("The engine was restarted, so Lua's variables are gone.");
    assert.equal(await show(`kept, io.open("kept.txt"):read("a")`), "nil\tsafe");
  });

  await t.test("history and time stamps outlive the page", async () => {
    await command("Show time stamps");
    await reload();
    await keyboard.type("6");
    await keyboard.press("ArrowUp");
    assert.equal(await prompt.inputValue(), "6 * 7");
    await keyboard.press("Enter");
    await log.locator("time").waitFor();
    for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "ArrowDown"]) await keyboard.press(key);
    assert.match(await prompt.inputValue(), /^io\.open/);
  });
});

test("Stop uses shared memory where the page is isolated", async (t) => {
  const workbench = await openWorkbench(t, { headers: ISOLATION });
  assert.equal(await workbench.page.evaluate(() => crossOriginIsolated), true);
  await stopsAndKeepsGlobals(workbench);
});
