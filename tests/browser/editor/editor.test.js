import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { folderWith, succeed } from "../../shell/cli/support.js";
import { assertAccessible, openWorkbench } from "../../support/browser.js";
import { storeRaw } from "../../support/storage.js";
import { until } from "../../support/until.js";
import { driveEditor } from "./page.js";

const POLICY =
  "default-src 'none'; script-src 'self' blob: 'wasm-unsafe-eval'; worker-src 'self' blob:; " +
  "connect-src 'self' blob:; img-src 'self' blob: data:; style-src 'self'; manifest-src 'self'";

test("the script editor, under a strict content security policy", async (t) => {
  const workbench = await openWorkbench(t, {
    plugins: ["editor", "help"],
    headers: { "content-security-policy": POLICY },
    files: { "windows.lua": "\uFEFFprint(1)\r\nprint(2)\r\n", "units.lua": "return {inch = 1}" },
  });
  const { page, log, show, command, reload } = workbench;
  const { panel, code, dialog, foot, notice, text, options, tab, press, put, open, fileText } =
    driveEditor(workbench);
  const { keyboard } = page;

  await t.test("is not fetched until it is used", async () => {
    const fetched = await page.evaluate(() =>
      performance.getEntriesByType("resource").map((it) => it.toJSON()),
    );
    const sizes = fetched
      .filter(({ name }) => name.includes("plugins/editor/"))
      .map((it) => it.decodedBodySize);
    assert.ok(sizes.length > 0 && sizes.reduce((a, b) => a + b) < 5000, String(sizes));
  });

  await t.test("indents and colours what is typed", async () => {
    await page.getByRole("button", { name: "Script", exact: true }).click();
    await code.waitFor();
    await keyboard.type("for i = 1, 2 do\nif i > 1 then\nending = 'end'\nelse\nprint(i * 21)\nend\nend\n");
    const expected =
      "for i = 1, 2 do\n  if i > 1 then\n    ending = 'end'\n  else\n    print(i * 21)\n  end\nend\n";
    assert.equal(await text(), expected);
    const colourOf = (word) =>
      code.getByText(word, { exact: true }).evaluate((it) => getComputedStyle(it).color);
    assert.equal(await colourOf("for"), "rgb(134, 48, 184)");
    assert.equal(await colourOf("'end'"), "rgb(20, 108, 58)");
  });

  await t.test("marks the matching bracket, and the other uses of a name", async () => {
    const marked = (kind) => panel.locator(`.cm-${kind}`).allTextContents();
    for (const key of ["ArrowUp", "ArrowUp", "ArrowUp", "End"]) await keyboard.press(key);
    await until(() => marked("matchingBracket"), ["(", ")"]);
    for (const key of ["Control+Home", "Control+ArrowRight", "ArrowRight"]) await keyboard.press(key);
    await until(() => marked("selectionMatch"), ["i", "i", "i"]);
    await keyboard.press("Control+End");
  });

  await t.test("comments lines, and takes that back", async () => {
    const before = await text();
    await keyboard.press("ArrowUp");
    await keyboard.press("Control+/");
    await until(text, /\n-- end\n$/);
    await keyboard.press("Control+z");
    assert.equal(await text(), before);
    await keyboard.press("Control+End");
  });

  await t.test("runs it, with the date and time", async () => {
    await keyboard.press("F5");
    await until(() => log.innerText(), /-- untitled\.lua, \d{4}-\d\d-\d\d \d\d:\d\d:\d\d\n21/);
    await until(() => foot.innerText(), /Finished after/);
  });

  await t.test("completes names, named arguments and a result's methods, with help beside them", async () => {
    await keyboard.type("local v = std.lins");
    await until(options, ["linspace"]);
    await until(() => panel.locator(".card").innerText(), /std\.linspace\(a, b, n=100\)[^]*Evenly spaced/);
    await keyboard.press("Tab");
    await keyboard.type("{");
    await until(options, ["a", "b", "n"]);
    await keyboard.press("Tab");
    await keyboard.type("0, b=1, n=3");
    await until(() => foot.locator("b").allTextContents(), ["n=100"]);
    await keyboard.type("}\nv:sor");
    await until(options, ["sort"]);
    await panel.locator(".card").click({ trial: true });
    await keyboard.press("Enter");
    assert.match(await text(), /local v = std\.linspace\{a=0, b=1, n=3\}\nv:sort$/);
  });

  await t.test("F1 opens the help on the name at the cursor, whose example runs", async () => {
    await keyboard.press("F1");
    await page.getByRole("heading", { name: "Vector:sort" }).waitFor();
    await page.getByRole("searchbox", { name: "Search help" }).fill("string repeated");
    await keyboard.press("Enter");
    await page.getByRole("button", { name: "Run example" }).click();
    await until(() => log.innerText(), /ab-ab-ab/);
    await assertAccessible(page);
  });

  await t.test("the console completes in the same way", async () => {
    await workbench.prompt.pressSequentially("std.linspace{a=0, b=1,");
    await keyboard.type(" ");
    await keyboard.press("Control+Space");
    await until(() => workbench.prompt.inputValue(), "std.linspace{a=0, b=1, n=");
    await keyboard.type("2}:sor");
    await page.getByRole("option", { name: "sort" }).click();
    assert.equal(await workbench.prompt.inputValue(), "std.linspace{a=0, b=1, n=2}:sort");
    await keyboard.press("Escape");
  });

  await t.test("marks a syntax error while it is typed", async () => {
    await put("x = 1\nif x > 0 then\n  print(x)\n");
    await until(() => foot.innerText(), /Line 2: 'end' expected/);
    assert.equal(await panel.locator(".cm-lintRange-error").innerText(), "if");
  });

  await t.test("a run-time error is marked, and links to its line", async () => {
    await put("times = {1}\n\nprint(tims[1])\nprint('not reached')");
    await panel.getByRole("button", { name: "Run", exact: true }).click();
    await until(() => panel.locator(".cm-failedLine").innerText(), "print(tims[1])");
    await tab("Welcome").click();
    await log.getByRole("link", { name: "untitled.lua:3" }).click();
    await until(() => foot.innerText(), /global 'tims'[^]*Line 3, column 1/);
  });

  await t.test("an endless loop can be edited meanwhile and stopped, and the variables stay", async () => {
    await put("kept = 7 print('looping') while true do end");
    await keyboard.press("F5");
    await until(() => log.innerText(), /looping\n?$/);
    await keyboard.type("\nstd.lins");
    await until(options, ["linspace"]);
    await panel.getByRole("button", { name: "Stop" }).click();
    await until(() => log.innerText(), /Stopped at untitled\.lua:1\./);
    assert.equal(await show("kept"), "7");
  });

  await t.test("runs a line and shows its value, or a selection with its own line numbers", async () => {
    await put("kept * 6\nlocal a = 1\nerror('third')");
    await keyboard.press("Control+Home");
    await keyboard.press("Control+Enter");
    await until(() => log.innerText(), /kept \* 6\n42/);
    await keyboard.press("Control+Shift+End");
    await keyboard.press("Control+Enter");
    await until(() => log.innerText(), /lines 2 to 3.*\n.*untitled\.lua:3: third/);
  });

  await t.test("a module that has changed is run again", async () => {
    await put("print('inch', require('units').inch)");
    await keyboard.press("F5");
    await until(() => log.innerText(), /inch\s1/);
    await show('io.open("units.lua", "w"):write("return {inch = 25.4}"):close()');
    await code.press("F5");
    await until(() => log.innerText(), /inch\s25\.4/);
  });

  await t.test("finds, counts and replaces", async () => {
    const tally = () => panel.locator(".tally").innerText();
    const click = (name) => panel.getByRole("button", { name, exact: true }).click();
    await put("rate = 1\nRate = rate\nrates = rate + Rate");
    await keyboard.press("Control+Home");
    await keyboard.press("Control+h");
    await panel.getByRole("textbox", { name: "Replace with" }).waitFor();
    await keyboard.type("rate\n");
    assert.equal(await tally(), "2 of 6");
    await click("Match case");
    assert.equal(await tally(), "2 of 4");
    await click("Whole words");
    assert.equal(await tally(), "2 of 3");
    await click("Regular expression");
    await panel.getByRole("textbox", { name: "Find" }).fill("(r");
    assert.equal(await tally(), "Not a valid pattern");
    await panel.getByRole("textbox", { name: "Find" }).fill("(r)at.");
    await panel.getByRole("textbox", { name: "Replace with" }).fill("$1_k");
    await assertAccessible(page);
    await click("Replace all");
    assert.equal(await text(), "r_k = 1\nRate = r_k\nrates = r_k + Rate");
    await click("Close find");
    await keyboard.press("Control+z");
    assert.match(await text(), /^rate = 1/);
  });

  await t.test("saves, compiles and exports", async () => {
    await put("print('<b>' .. 6 * 7)");
    await keyboard.press("Control+s");
    await dialog.getByRole("textbox").fill("fit");
    await press("Save");
    await tab("fit.lua").waitFor();
    assert.equal(await fileText("fit.lua"), "print('<b>' .. 6 * 7)");

    await command("Compile script");
    await page.getByText("Compiled to /fit.luac").waitFor();
    const bytes = await show('table.concat({io.open("fit.luac", "rb"):read("a"):byte(1, -1)}, " ")');
    const cwd = folderWith({ "fit.luac": Uint8Array.from(bytes.split(" ")) });
    assert.equal(succeed(["run", "fit.luac"], { cwd }), "<b>42\n");

    await command("Export script");
    await press("Save");
    await page.getByText("Exported to /fit.html").waitFor();
    const exported = await fileText("fit.html");
    assert.match(exported, /\.string \{ color: #146c3a \}[^]*<span class="string">'&lt;b&gt;'<\/span>/);
  });

  await t.test("a change to the file appears, and a conflict asks", async () => {
    const overwrite = (content) => show(`io.open("fit.lua", "w"):write("${content}"):close()`);
    await overwrite("theirs = 1");
    await until(text, "theirs = 1");
    await put("mine = 2");
    await overwrite("theirs = 3");
    await notice.waitFor();
    await code.press("Control+s");
    await dialog.waitFor();
    await press("Cancel");
    assert.deepEqual([await text(), await fileText("fit.lua")], ["mine = 2", "theirs = 3"]);
    await notice.getByRole("button", { name: "Load the file" }).click();
    assert.equal(await text(), "theirs = 3");
  });

  await t.test("line ends and a byte-order mark are kept", async () => {
    await open("windows.lua");
    await until(text, "print(1)\nprint(2)\n");
    await code.press("Enter");
    await command("Save all scripts");
    await until(() => fileText("windows.lua"), "\uFEFF\r\nprint(1)\r\nprint(2)\r\n");
  });

  await t.test("a file beyond the limit is refused", async () => {
    await show('io.open("huge.lua", "w"):write(string.rep("-", 10 * 2^20 + 1)):close()');
    await open("huge.lua");
    await page.getByText("/huge.lua is too large to edit: the limit is 10 MB").waitFor();
    await show('os.remove("huge.lua")');
    await page.getByRole("button", { name: "Dismiss" }).last().click();
  });

  await t.test("preferences apply at once, for the theme in use", async () => {
    await page.emulateMedia({ colorScheme: "dark" });
    await page.getByRole("tab", { name: "Script", exact: true }).click();
    await page.getByRole("button", { name: "Preferences" }).click();
    await dialog.getByLabel("Size in pixels").fill("16");
    await dialog.getByLabel("Numbers: colour").fill("#ffcc00");
    await assertAccessible(page);
    await press("OK");
    await dialog.waitFor({ state: "hidden" });
  });

  await t.test("tabs, unsaved text and preferences survive a reload", async () => {
    await put("unsaved = 1");
    await reload();
    await until(text, "unsaved = 1");
    await tab("fit.lua").waitFor();
    const style = await code.getByText("1", { exact: true }).evaluate((number) => {
      const { color, fontSize } = getComputedStyle(number);
      return [color, fontSize];
    });
    assert.deepEqual(style, ["rgb(255, 204, 0)", "16px"]);
    assert.match(await fileText("windows.lua"), /print\(2\)/);
  });

  await t.test("closing asks about changes, and the script is then among the recent ones", async () => {
    await code.click();
    await command("Close the panel");
    await press("Don't save");
    await command("Recent scripts");
    await press("/windows.lua");
    await until(text, "\nprint(1)\nprint(2)\n");
  });

  await t.test("the tour runs, and a sample that needs other plugins is not offered", async () => {
    await tab("Welcome").click();
    assert.equal(await page.getByRole("button", { name: "Fit twenty files" }).count(), 0);
    await page.getByRole("button", { name: "Write a script" }).click();
    await code.press("F5");
    await until(() => log.innerText(), /90 79\.65/);
  });

  await t.test("what version 1 stored still opens", async () => {
    const stored = JSON.parse(readFileSync(new URL("fixtures/storage-1.json", import.meta.url), "utf8"));
    await storeRaw(page, "retort:old", stored);
    await workbench.element.evaluate((element) => element.setAttribute("storage-key", "old"));
    await until(text, "rate = 2 -- µ");
    assert.equal(await code.evaluate((it) => getComputedStyle(it).fontSize), "15px");
    await tab("untitled.lua").click();
    await until(text, "draft = true");
    await command("Recent scripts");
    await press("/rate.lua");
    await until(text, "rate = 2 -- µ");
  });
});

test("a folder on the computer as the working folder", async (t) => {
  const workbench = await openWorkbench(t, {
    plugins: ["editor"],
    files: { "stored.txt": "in the browser" },
  });
  const { page, show, command, reload } = workbench;
  const { code, notice, text, press, put, open } = driveEditor(workbench);

  // The origin's private file system stands in for the disk.
  await page.evaluate(async () => {
    const lab = await (await navigator.storage.getDirectory()).getDirectoryHandle("lab", { create: true });
    window.showDirectoryPicker = async () => lab;
  });
  const onDisk = (name, content) =>
    page.evaluate(
      async ([file, written]) => {
        const lab = await (await navigator.storage.getDirectory()).getDirectoryHandle("lab");
        const handle = await lab
          .getFileHandle(file, { create: written !== undefined })
          .catch(() => undefined);
        if (written === undefined) return handle && (await handle.getFile()).text();
        const stream = await handle.createWritable();
        await stream.write(written);
        return stream.close();
      },
      [name, content],
    );

  await t.test("scripts read, append to and rename its files", async () => {
    for (const name of ["fit.lua", "log.txt", "data.csv", ".secret"]) await onDisk(name, "a = 1");
    await command("Work in a folder on this computer");
    await page.getByRole("treeitem", { name: "fit.lua" }).waitFor();
    assert.equal(await show('io.open("stored.txt") or io.open(".secret") or "neither"'), "neither");
    await show(`local log = io.open("log.txt", "a")
      for i = 1, 3 do
        log:write(i):flush()
        local start = os.clock()
        repeat until os.clock() > start + 0.15
      end
      assert(os.rename("data.csv", "moved.csv"))`);
    const files = () => Promise.all(["log.txt", "moved.csv", "data.csv"].map((name) => onDisk(name)));
    await until(files, ["a = 1123", "a = 1", undefined]);
    assert.equal(await show('io.open("moved.csv"):read("a")'), "a = 1");
  });

  await t.test("another program's change appears, and saving reaches the disk", async () => {
    await open("fit.lua");
    await until(text, "a = 1");
    await onDisk("fit.lua", "a = 22");
    await until(text, "a = 22");
    await put("a = 333");
    await code.press("Control+s");
    await until(() => onDisk("fit.lua"), "a = 333");
  });

  await t.test("saving straight after another program's change asks first", async () => {
    await put("mine = 1");
    await onDisk("fit.lua", "theirs = 1");
    await code.press("Control+s");
    await notice.waitFor();
    assert.equal(await onDisk("fit.lua"), "theirs = 1");
    await press("Replace");
    await until(() => onDisk("fit.lua"), "mine = 1");
  });

  await t.test("a second browser tab leaves the first one's scripts alone", async () => {
    await put("only_here = 1");
    const second = await workbench.openTab();
    await second.command("New script");
    await until(driveEditor(second).text, "");
    assert.equal(await second.page.locator("editor-script").count(), 1);
    await second.page.close();
  });

  await t.test("it is still in use after a reload, and the browser's own files are kept", async () => {
    await reload();
    await until(text, "only_here = 1");
    assert.equal(await show('io.open("log.txt"):read("a")'), "a = 1123");
    await command("Work in the browser's own folder");
    await until(() => notice.innerText(), /fit\.lua is no longer in the working folder/);
    assert.equal(await show('io.open("stored.txt"):read("a")'), "in the browser");
  });

  await t.test("a folder with too many entries is refused", async () => {
    await page.evaluate(() => {
      const file = (i) => ({ kind: "file", name: `${i}.csv`, getFile: async () => new File([], "") });
      const files = Array.from({ length: 5001 }, (_, i) => file(i));
      window.showDirectoryPicker = async () => ({ name: "home", values: () => files });
    });
    await command("Work in a folder on this computer");
    await page.getByText('"home" holds more than 5000 files and folders').waitFor();
    assert.equal(await show('io.open("stored.txt"):read("a")'), "in the browser");
  });
});
