import assert from "node:assert/strict";
import { test } from "node:test";
import { codeBlocks, firstBlock } from "../shell/cli/docs.js";
import { assertAccessible, serveFiles, siteFor, watchedContext } from "../support/browser.js";

const policy = firstBlock("embedding.md", "csp").trim();
const site = await siteFor({ plugins: ["plotter"] });

function pageWith(body) {
  return Buffer.from(`<!doctype html><html lang="en"><meta charset="utf-8"><title>Host</title>
    <main><h1>Host</h1>${body}</main>`);
}

function cellOn(page, selector) {
  const element = page.locator(selector);
  return {
    element,
    editor: element.getByRole("textbox", { name: "Lua code" }),
    shows: (text) => element.getByRole("log").getByText(text).waitFor(),
    press: (name) => element.getByRole("button", { name, exact: true }).click(),
    call: (method, ...args) =>
      element.evaluate((cell, [name, given]) => cell[name](...given), [method, args]),
  };
}

test("the documented page works in a frame, under the documented policy", async (t) => {
  const files = new Map([...site].map(([path, bytes]) => [`retort/${path}`, bytes]));
  files.set("index.html", pageWith(firstBlock("embedding.md", "html")));
  const framed = await serveFiles(t, files, { "content-security-policy": policy });
  const outer = await serveFiles(
    t,
    new Map([["index.html", pageWith(`<iframe src="${framed}" width="900" height="700"></iframe>`)]]),
  );
  const page = await (await watchedContext(t)).context.newPage();
  await page.goto(outer.replace("127.0.0.1", "localhost"));
  const frame = page.frames()[1];

  await cellOn(frame, "retort-cell >> nth=0").shows("0 0.25 0.5 0.75 1");
  const second = cellOn(frame, "retort-cell >> nth=1");
  await second.press("Run");
  await second.shows("0 2.5 5 7.5 10");

  const { code } = codeBlocks("embedding.md").find(({ language }) => language === "js");
  const result = await frame.evaluate(`(async () => { ${code}\n return { ok, output, error, w }; })()`);
  assert.deepEqual(result, { ok: true, output: "3\n", error: undefined, w: Float64Array.of(2, 4, 6) });
});

test("a cell works in a sandboxed frame, which has no origin and no storage", async (t) => {
  const files = new Map([
    ...site,
    [
      "inner.html",
      pageWith('<script type="module" src="retort.js"></script><retort-cell autorun>6 * 7</retort-cell>'),
    ],
    ["outer.html", pageWith('<iframe sandbox="allow-scripts" src="inner.html"></iframe>')],
  ]);
  const url = await serveFiles(t, files, { "access-control-allow-origin": "*" });
  const page = await (await watchedContext(t)).context.newPage();
  await page.goto(`${url}outer.html`);
  await cellOn(page.frames()[1], "retort-cell").shows("42");
});

test("cells whose script comes from another origin", async (t) => {
  const home = await serveFiles(t, site, { "access-control-allow-origin": "*" });
  const body = `<script type="module" src="${home}retort.js"></script>
    <retort-cell id="a">
      <script type="text/lua">
        if 1 <2 then
          x = "<b>one</b>"
        end
        print(x)
      </script>
    </retort-cell>
    <retort-cell id="b">x</retort-cell>
    <retort-cell id="chart">std.plot{x = {1, 2, 3, 4}, y = {1, 4, 9, 16}, title = "Squares"}</retort-cell>
    <retort-cell id="apart" engine="apart" theme="dark" readonly>print(x)</retort-cell>`;
  const headers = { "content-security-policy": policy.replaceAll("'self'", new URL(home).origin) };
  const url = await serveFiles(t, new Map([["index.html", pageWith(body)]]), headers);
  const { context, problems } = await watchedContext(t, { viewport: { width: 800, height: 1000 } });
  const page = await context.newPage();
  await page.goto(url);
  const [a, b, chart, apart] = ["#a", "#b", "#chart", "#apart"].map((id) => cellOn(page, id));

  await t.test("show their code, and start no worker until one runs", async () => {
    assert.equal(await a.editor.inputValue(), 'if 1 <2 then\n  x = "<b>one</b>"\nend\nprint(x)');
    assert.equal(await apart.editor.isEditable(), false);
    assert.equal(page.workers().length, 0);
  });

  await t.test("share an engine unless told otherwise", async () => {
    await a.press("Run");
    await a.shows("<b>one</b>");
    assert.equal((await b.call("run")).output, "<b>one</b>\n");
    assert.equal((await apart.call("run")).output, "nil\n");
    assert.equal(page.workers().length, 2);
  });

  await t.test("show a chart under the cell, and replace it on the next run", async () => {
    for (const title of ["Squares", "Again"]) {
      await chart.call("run", `std.plot{x = {1, 2, 3, 4}, y = {1, 4, 9, 16}, title = "${title}"}`);
      await chart.element.locator("canvas").first().waitFor();
      assert.equal(await page.locator("retort-cell .panel").count(), 1);
    }
    await assertAccessible(page);
  });

  await t.test("pass a Float64Array in and out, and send each event from its own cell", async () => {
    const result = await page.evaluate(async () => {
      const events = [];
      for (const type of ["retort-output", "retort-error"])
        document.addEventListener(type, ({ target, detail }) =>
          events.push([target.id, detail.text ?? detail.message]),
        );
      const [first, second] = document.querySelectorAll("retort-cell");
      void first.set("v", Float64Array.of(1, 2));
      void first.run("v = v * 3 print(#v)");
      void second.run("error('no')");
      return { v: await second.get("v"), events };
    });
    assert.deepEqual(result, {
      v: Float64Array.of(3, 6),
      events: [
        ["a", "2\n"],
        ["b", "input:1: no"],
      ],
    });
  });

  await t.test("take typed code, keep the keys from the host, and stop with the globals kept", async () => {
    await page.evaluate(() => document.addEventListener("keydown", () => (window.heardKey = true)));
    await b.editor.fill("");
    await b.editor.pressSequentially("print('go' .. 'ing') while true do\nend");
    assert.equal(await b.editor.inputValue(), "print('go' .. 'ing') while true do\n  end");
    await b.editor.press("Shift+Enter");
    await b.shows("going");
    await a.press("Run");
    await b.press("Stop");
    await b.shows("Stopped.");
    assert.equal((await a.call("run", "#v")).output, "2\n");
    assert.equal(await page.evaluate(() => window.heardKey), undefined);
  });

  await t.test("keep an edit, in format 1, until Reset, which also clears the variables", async () => {
    await b.editor.fill("y = 5");
    const stored = async () => {
      const request = indexedDB.open(`retort:${location.pathname}#cells`);
      await new Promise((resolve) => request.addEventListener("success", resolve));
      const reading = request.result.transaction("records").objectStore("records").get(["cells", "b\nx"]);
      await new Promise((resolve) => reading.addEventListener("success", resolve));
      return reading.result;
    };
    assert.deepEqual(await page.evaluate(stored), { format: 1, code: "y = 5" });
    await page.reload();
    await b.call("run");
    assert.equal(await a.call("get", "y"), 5);
    await b.press("Reset");
    assert.equal(await b.editor.inputValue(), "x");
    assert.equal((await a.call("run", "y")).output, "nil\n");
    assert.equal(await page.evaluate(stored), undefined);
  });

  await t.test("report a distribution that is not there", async () => {
    await apart.element.evaluate(
      (cell, address) => cell.setAttribute("distribution", address),
      `${home}absent`,
    );
    await apart.press("Run");
    await apart.shows(/could not start.*404/);
    for (const problem of problems.splice(0)) assert.match(problem, /404.*absent/);
  });

  await t.test("end the worker when the last of them is removed", async () => {
    await a.element.evaluate((cell) => cell.remove());
    assert.equal((await b.call("run", "1")).output, "1\n");
    const closed = page.workers().map((worker) => worker.waitForEvent("close"));
    assert.equal(closed.length, 1);
    await page.evaluate(() => document.querySelector("main").remove());
    await Promise.all(closed);
  });
});
