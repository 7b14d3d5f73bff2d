import assert from "node:assert/strict";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { drive, serveFiles, siteFor, watchedContext } from "../support/browser.js";

const notes = fileURLToPath(new URL("fixtures/notes", import.meta.url));

test("two workbenches from another origin, under a strict policy", async (t) => {
  const settings = { startup: { name: "start.lua", bytes: Buffer.from("lab = 'B12'") } };
  const site = await serveFiles(t, await siteFor({ plugins: [notes], settings }), {
    "access-control-allow-origin": "*",
  });
  const markup = `<!doctype html><script type="module" src="${site}retort.js"></script>
    <retort-workbench id="a" theme="dark"></retort-workbench>
    <retort-workbench id="b" panels="console notes.board" ribbon="none"></retort-workbench>`;
  const policy = `default-src 'none'; script-src ${site} 'wasm-unsafe-eval'; worker-src blob:; connect-src ${site} blob:; img-src data: 'self'`;
  const url = await serveFiles(t, new Map([["index.html", markup]]), { "content-security-policy": policy });
  const { context, problems } = await watchedContext(t);
  const page = await context.newPage();
  await page.addInitScript(() => (window.globalsBefore = [...Object.keys(window), "globalsBefore"]));
  await page.goto(url);
  const [a, b] = ["#a", "#b"].map((id) => drive(page, page.locator(id)));
  await Promise.all([a.ready(), b.ready()]);

  await t.test("a Float64Array goes in and out, in the order of the calls", async () => {
    const result = await a.element.evaluate(async (workbench) => {
      void workbench.set("v", new Float64Array([1, 2, 6.022e23]));
      void workbench.run("w = v * 2");
      void workbench.set("v", 0);
      const w = await workbench.get("w");
      return [w.constructor.name, ...w];
    });
    assert.deepEqual(result, ["Float64Array", 2, 4, 1.2044e24]);
    await assert.rejects(
      a.element.evaluate((workbench) => workbench.get("print")),
      /print is a function, which cannot be copied/,
    );
  });

  await t.test("events tell of output, errors and changes", async () => {
    const heard = await a.element.evaluate(async (workbench) => {
      const events = [];
      for (const type of ["retort-output", "retort-error", "retort-change"])
        document.addEventListener(type, ({ detail }) => events.push([type, detail]));
      await workbench.run("io.open('a.txt', 'w'):close() print(lab) error('oops')");
      return events;
    });
    assert.deepEqual(heard, [
      ["retort-change", { source: "files", detail: ["/a.txt"] }],
      ["retort-output", { stream: "stdout", text: "B12\n" }],
      ["retort-error", { message: "input:1: oops" }],
      ["retort-change", { source: "variables", detail: undefined }],
    ]);
  });

  await t.test("they share no variables, files, theme or panels", async () => {
    assert.equal(await b.show("w, io.open('a.txt') == nil"), "nil\ttrue");
    assert.deepEqual(await b.element.getByRole("tab").allInnerTexts(), ["Console", "Board"]);
    await a.command("Show Board");
    for (const { element } of [a, b]) await element.getByRole("textbox", { name: "Measure twice" }).waitFor();
    assert.equal(await a.element.getAttribute("data-theme"), "dark");
    assert.equal(await b.element.getAttribute("data-theme"), "light");
  });

  await t.test("custom properties theme it, and nothing leaks into the host", async () => {
    await page.evaluate(() => {
      document.querySelector("#a").style.setProperty("--retort-accent", "rgb(1, 2, 3)");
      document.addEventListener("keydown", ({ key }) => (document.title += key));
    });
    const colour = await a.element
      .locator(".mark")
      .evaluate((mark) => getComputedStyle(mark).backgroundColor);
    assert.equal(colour, "rgb(1, 2, 3)");
    await b.prompt.press("x");
    await b.prompt.blur();
    await page.keyboard.press("Control+k");
    const leaks = await page.evaluate(() => ({
      keys: document.title,
      sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
      globals: Object.keys(window).filter(
        (name) => !window.globalsBefore.includes(name) && !name.startsWith("__p"),
      ),
      polyfills:
        "getMetadata" in Reflect || Object.getOwnPropertyDescriptor(Symbol, "metadata")?.writable === true,
    }));
    assert.deepEqual(leaks, { keys: "Controlk", sheets: 0, globals: [], polyfills: false });
    assert.equal(await page.getByRole("dialog").count(), 0);
  });

  await t.test("moving keeps the engine, and reset erases what is stored", async () => {
    await a.element.evaluate((workbench) => document.body.append(workbench));
    assert.equal(await a.show("#w, io.open('a.txt') ~= nil"), "3\ttrue");
    await a.element.evaluate((workbench) => workbench.reset());
    assert.equal(await a.show("w, io.open('a.txt') ~= nil, lab"), "nil\tfalse\tB12");
  });

  await t.test("a distribution that is not there is reported in the element", async () => {
    await b.element.evaluate(
      (workbench, missing) => workbench.setAttribute("distribution", missing),
      `${site}none`,
    );
    await assert.rejects(b.ready(), /none\/distribution\.json: the server answered 404/);
    await b.element.getByRole("alert").getByText("The workbench could not start").waitFor();
    assert.match(problems.pop(), /404/);
  });

  await t.test("removal ends the worker and the run", async () => {
    const ended = page.workers().map((worker) => new Promise((resolve) => worker.once("close", resolve)));
    const result = await a.element.evaluate((workbench) => {
      workbench.addEventListener("retort-output", () => workbench.remove());
      return workbench.run("print(1) while true do end");
    });
    assert.equal(result.ok, false);
    assert.ok(ended.length > 0);
    await Promise.all(ended);
  });
});
