import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { assertAccessible, openWorkbench } from "../support/browser.js";

const notes = fileURLToPath(new URL("fixtures/notes", import.meta.url));

test("the workbench with a plugin", async (t) => {
  const workbench = await openWorkbench(t, {
    plugins: [notes],
    files: { "my fit.lua": "\nerror('no fit')" },
  });
  const { page, element, log, run, show, command, drop, reload } = workbench;
  const { keyboard } = page;
  const tab = (name) => page.getByRole("tab", { name, exact: true });
  const button = (name) => page.getByRole("button", { name, exact: true });
  const tabsIn = (area) =>
    page.getByRole("tablist", { name: `${area} panels`, exact: true }).getByRole("tab");
  const hasFocus = (locator) => locator.and(page.locator(":focus")).waitFor();

  await t.test("contributions show and run before the plugin's UI is fetched", async () => {
    await button("Say hello Greets the world.").click();
    await log.getByText("Hello, world").waitFor();
    await tab("Apps").click();
    await button("Greet Ada").click();
    await log.getByText('Hello, A"da').waitFor();
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType("resource").map(({ name }) => name),
    );
    assert.deepEqual(
      fetched.filter((name) => name.includes("/plugins/")),
      [],
    );
  });

  await t.test("a message activates the UI, and a changed panel asks before it closes", async () => {
    await show("notes.show('Plan')");
    assert.equal(await tab("Plan").count(), 1);
    await hasFocus(page.getByRole("textbox", { name: "Text of Plan" }));
    await keyboard.type("draft");
    await tab("Plan").press("Delete");
    await keyboard.press("Escape");
    await hasFocus(tab("Plan"));
    await keyboard.press("Delete");
    await button("Discard").click();
    await tab("Plan").waitFor({ state: "detached" });
  });

  await t.test("Lua waits for a dialog", async () => {
    const answer = show("notes.ask('Name?')");
    await hasFocus(page.getByRole("textbox", { name: "Name?" }));
    await keyboard.type("Ada\n");
    assert.equal(await answer, "Ada");
  });

  await t.test("a plugin sends its state again after a restart", async () => {
    await command("Restart engine");
    await button("Restart").click();
    assert.equal(await show("notes.colour()"), "yellow");
  });

  await t.test("errors link to their line, and drops open by file type", async () => {
    await run("dofile('my fit.lua')");
    await log.getByRole("link", { name: "my fit.lua:2" }).click();
    await tab("/my fit.lua at 2").waitFor();
    await drop("Read me.TXT", "hello");
    assert.equal(await page.getByRole("textbox", { name: "Text of /Read me.TXT" }).inputValue(), "hello");
  });

  await t.test("a panel's shortcut saves through the picker, and the picker opens", async () => {
    await hasFocus(page.getByRole("textbox", { name: "Text of /Read me.TXT" }));
    await keyboard.press("Control+s");
    await hasFocus(page.getByRole("textbox", { name: "Name" }));
    await keyboard.type("motto\n");
    await page.getByRole("treeitem", { name: "motto.txt" }).waitFor();
    await keyboard.press("Control+o");
    await page.getByRole("dialog").getByRole("treeitem", { name: "motto.txt" }).dblclick();
    assert.equal(
      await page.getByRole("textbox", { name: "Text of /motto.txt" }).inputValue(),
      "Measure twice",
    );
  });

  await t.test("work shows progress and can be cancelled; a failure is shown as text", async () => {
    await button("Sort notes").click();
    await page.getByRole("progressbar", { name: "Sorting" }).waitFor();
    await button("Cancel").click();
    await page.getByText("Sorting was cancelled").waitFor();
    await command("break");
    await page.getByRole("alert").getByText("The notes are <b>torn</b>").waitFor();
  });

  await t.test("the workspace lists variables, and opens a million rows in a grid", async () => {
    await show("big = Vector.new(1000000, 0) big[1000000] = 2.5");
    await page.getByRole("row", { name: "big Vector 1000000" }).click({ button: "right" });
    await page.getByRole("menuitem", { name: "Greet" }).click();
    await log.getByText("Hello, big").waitFor();
    await keyboard.press("Enter");
    await page.getByText("Vector, 1000000×1").waitFor();
    await keyboard.press("Control+End");
    await page.getByRole("row", { name: "1000000 2.5" }).waitFor();
    await show("big[1000000] = 1e-100 / 3");
    await page.getByRole("row", { name: "1000000 3.33333e-101" }).waitFor();
    assert.ok((await page.getByRole("grid", { name: "big" }).getByRole("row").count()) < 40);
  });

  await t.test("the dark theme is accessible", async () => {
    await command("Dark theme");
    await assertAccessible(page);
  });

  await t.test("the ribbon shrinks to fit a narrow page", async () => {
    await tab("Home").click();
    await page.setViewportSize({ width: 240, height: 600 });
    await page.locator(".group[data-fit='bare']").first().waitFor();
    const { x, width } = await page.getByRole("toolbar", { name: "Tools" }).boundingBox();
    assert.ok(x + width <= 240);
    await page.setViewportSize({ width: 1280, height: 800 });
    await tab("Apps").click();
  });

  await t.test("F6 goes round the ribbon and the panels", async () => {
    await keyboard.press("Control+j");
    await hasFocus(workbench.prompt);
    await keyboard.press("F6");
    await hasFocus(tab("Apps"));
    await keyboard.press("F6");
    await hasFocus(page.getByRole("treeitem"));
  });

  await t.test("a panel keeps its state as it is dragged elsewhere", async () => {
    await command("Show Board");
    await page.getByRole("textbox", { name: "Measure twice" }).fill("cut once");
    await tab("Board").dragTo(tab("Console"));
    await tabsIn("Bottom").getByText("Board").waitFor();
    assert.deepEqual(await tabsIn("Bottom").allInnerTexts(), ["Board", "Console"]);
    assert.equal(await page.getByRole("textbox", { name: "Measure twice" }).inputValue(), "cut once");
  });

  await t.test(
    "the layout, the theme and a plugin's storage are remembered, and the layout resets",
    async () => {
      const splitter = page.getByRole("separator", { name: "Resize the left side" });
      const { x, y } = await splitter.boundingBox();
      await page.mouse.move(x + 3, y + 50);
      await page.mouse.down();
      await page.mouse.move(x + 130, y + 50);
      await page.mouse.up();
      await keyboard.press("Control+Shift+Y");
      await page.getByRole("button", { name: "Pin notes", pressed: true }).waitFor();
      await reload();
      assert.equal(await splitter.getAttribute("aria-valuenow"), "29");
      assert.deepEqual(await tabsIn("Bottom").allInnerTexts(), ["Board", "Console"]);
      assert.equal(await element.getAttribute("data-theme"), "dark");
      await tab("Apps").click();
      await page.getByRole("button", { name: "Pin notes", pressed: true }).waitFor();
      await command("Reset layout");
      await tab("Board").waitFor({ state: "detached" });
      assert.equal(await splitter.getAttribute("aria-valuenow"), "19");
    },
  );
});
