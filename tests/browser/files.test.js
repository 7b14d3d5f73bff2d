import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import JSZip from "jszip";
import {
  assertAccessible,
  drive,
  openWorkbench,
  serveFiles,
  siteFor,
  watchedContext,
} from "../support/browser.js";
import { storeRaw } from "../support/storage.js";

const readIn = ({ show }, path) => show(`io.open(${JSON.stringify(path)}):read("a")`);

test("the working folder", async (t) => {
  const workbench = await openWorkbench(t, { files: { "data/bundled.csv": "x\n1" } });
  const { page, show, drop, reload, openTab } = workbench;
  const item = (name, on = page) => on.getByRole("treeitem", { name });
  const button = (name) => page.getByRole("button", { name, exact: true });
  async function choose(name, action) {
    await item(name).click({ button: "right" });
    await page.getByRole("menuitem", { name: action }).click();
  }

  await t.test("what Lua writes shows in the panel and outlives the page", async () => {
    await show(
      `local f = io.open("log.txt", "w") for i = 1, 2000 do f:write(i % 10) f:flush() end f:close()`,
    );
    await item("log.txt 2 kB").waitFor();
    await reload();
    assert.equal(await readIn(workbench, "log.txt"), "1234567890".repeat(200));
    assert.equal(await readIn(workbench, "data/bundled.csv"), "x\n1");
  });

  await t.test("an upload keeps every byte, and a download returns them", async () => {
    const buffer = Buffer.from([0, 255, 13, 10, 239, 187, 191]);
    const choosing = page.waitForEvent("filechooser");
    await button("Upload files").click();
    await (await choosing).setFiles({ name: "raw µ.bin", mimeType: "application/octet-stream", buffer });
    await item("raw µ.bin").waitFor();
    assert.equal(await show(`io.open("raw µ.bin", "rb"):read("a"):byte(1, -1)`), [...buffer].join("\t"));
    const [download] = await Promise.all([page.waitForEvent("download"), choose("raw µ.bin", "Download")]);
    assert.deepEqual(readFileSync(await download.path()), buffer);
  });

  await t.test("a drop replaces nothing without asking", async () => {
    await drop("log.txt", "other");
    await button("Keep both").click();
    await item("log (2).txt").waitFor();
    assert.equal(await readIn(workbench, "log (2).txt"), "other");
    assert.equal((await readIn(workbench, "log.txt")).length, 2000);
    await button("Dismiss").click();
  });

  await t.test("Run reads a script in the encodings that the editor does", async () => {
    for (const [encoding, mark] of [
      ["latin1", ""],
      ["utf16le", "\uFEFF"],
    ]) {
      await drop(
        `${encoding}.lua`,
        Buffer.from(`${mark}print("${encoding}" .. " °C")`, encoding),
        page.getByRole("tree"),
      );
      await choose(`${encoding}.lua`, "Run");
      await workbench.log.getByText(`${encoding} °C`).waitFor();
    }
  });

  await t.test("folders are made, filled, made the default, renamed and zipped", async () => {
    await button("New folder").click();
    await page.keyboard.type("data\n");
    await page.getByText('"data" already exists.').waitFor();
    await assertAccessible(page);
    await page.keyboard.type("2\n");
    await item("log (2).txt").dragTo(item("data2"));
    await choose("data2", "Use as default folder");
    assert.equal(await readIn(workbench, "log (2).txt"), "other");
    await item("data2").press("F2");
    await page.keyboard.type("runs\n");
    await item("runs default").waitFor();
    assert.equal(await readIn(workbench, "../runs/log (2).txt"), "other");
    const [download] = await Promise.all([page.waitForEvent("download"), choose("runs", "Download as zip")]);
    const zip = await JSZip.loadAsync(readFileSync(await download.path()));
    assert.equal(await zip.file("log (2).txt").async("string"), "other");
  });

  await t.test("two tabs stay in step, and a deleted bundled file stays deleted", async () => {
    await choose(/^data$/, "Delete…");
    await button("Delete").click();
    await item(/^data$/).waitFor({ state: "detached" });
    const other = await openTab();
    await other.show(`io.open("/shared.txt", "w"):write("hello"):close() os.remove("/log.txt")`);
    await item("log.txt").waitFor({ state: "detached" });
    assert.equal(await readIn(workbench, "/shared.txt"), "hello");
    assert.equal(await item(/^data$/, other.page).count(), 0);
    await other.page.close();
  });
});

test("the browser's storage", async (t) => {
  const fixture = JSON.parse(readFileSync(new URL("fixtures/storage-1.json", import.meta.url), "utf8"));
  const url = await serveFiles(t, await siteFor());
  const { context } = await watchedContext(t);
  const page = await context.newPage();
  // Before the database is opened, after which the browser trusts its own count of the room that is left.
  const devtools = await context.newCDPSession(page);
  await devtools.send("Storage.overrideQuotaForOrigin", { origin: new URL(url).origin, quotaSize: 2e6 });
  await page.goto(url);
  const { element, show, drop, ready } = drive(page);
  await ready();

  async function switchTo(key, stored) {
    await storeRaw(page, `retort:${key}`, stored);
    await element.evaluate((workbench, value) => workbench.setAttribute("storage-key", value), key);
    return drive(page);
  }

  await t.test("when it is full the user is told, and what a script wrote can still be read", async () => {
    await drop("large.bin", Buffer.alloc(2.1e6, 1));
    await page.getByText("/large.bin: the browser's storage is full").waitFor();
    await show(`io.open("big.txt", "w"):write(string.rep("x", 3e6)):close()`);
    await page.getByText("/big.txt could not be stored: the browser's storage is full").waitFor();
    assert.equal(await show(`#io.open("big.txt"):read("a") == 3e6`), "true");
  });

  await devtools.send("Storage.overrideQuotaForOrigin", { origin: new URL(url).origin });

  await t.test("format 1 opens whole", async () => {
    const workbench = await switchTo("old", fixture);
    assert.equal(await readIn(workbench, "pH µ.txt"), "7.4\n");
    assert.equal(await element.getAttribute("data-theme"), "dark");
    assert.deepEqual(await page.locator("[data-area] [role=tab]").allInnerTexts(), ["Console", "Files"]);
    await page.getByRole("tablist", { name: "Right panels" }).getByRole("tab", { name: "Files" }).waitFor();
    await workbench.prompt.press("ArrowUp");
    assert.equal(await workbench.prompt.inputValue(), "math.pi");
  });

  await t.test("a newer format is left alone, and the user is told", async () => {
    const workbench = await switchTo("new", { ...fixture, version: 2 });
    await page.getByText("a newer release of Retort has used it").waitFor();
    assert.equal(await workbench.show(`io.open("/lab/pH µ.txt") == nil`), "true");
  });
});
