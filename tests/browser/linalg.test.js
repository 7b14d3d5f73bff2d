import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertCertified, examples } from "../plugins/std/linalg/longley.js";
import { openWorkbench } from "../support/browser.js";

test("linear algebra in the console", async (t) => {
  const files = Object.fromEntries(
    ["Longley.dat", "longley.lua"].map((name) => [name, readFileSync(join(examples, name))]),
  );
  const { element, prompt, log, run, show } = await openWorkbench(t, { files });

  await t.test("the Longley example prints NIST's certified values", async () => {
    await prompt.pressSequentially('dofile("longley.lua")');
    await prompt.press("Enter");
    await log.getByText("B6").waitFor();
    assertCertified(await log.innerText());
  });

  await t.test("Stop ends a long decomposition and keeps the variables", async () => {
    await show("A = std.rand(2000, 2000)");
    const running = run('print("decomposing") values = std.eig(A, true)');
    await log.getByText(/^decomposing/).waitFor();
    await element.evaluate((workbench) => workbench.stop());
    assert.equal((await running).ok, false);
    assert.equal(await show("print(A:nrows(), values, std.det{{2, 0}, {0, 3}})"), "2000\tnil\t6.0");
  });
});
