// The paths of plugin authors and of those who make distributions, from the command to the page.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { readFolder } from "../../shell/cli/build/folders.ts";
import { folderWith, serve, succeed, valuePlugin } from "../shell/cli/support.js";
import {
  assertAccessible,
  drive,
  openWorkbench,
  serveFiles,
  siteFor,
  watchedContext,
} from "../support/browser.js";
import { root } from "../support/paths.js";
import { firstBlock } from "../shell/cli/docs.js";

const cwd = folderWith({});
succeed(["plugin", "new", "signal"], { cwd });
succeed(["plugin", "pack", "signal", "--out", "signal.zip"], { cwd });
const headers = { "content-security-policy": firstBlock("embedding.md", "csp").trim() };

async function usePanel(page, title) {
  await page.getByRole("tab", { name: "Apps" }).click();
  await page.getByRole("button", { name: title, exact: true }).click();
  await page.getByLabel("Numbers, with spaces").fill("1 5 7");
  await page.getByRole("button", { name: "Compute" }).click();
  await page.getByText("Root mean square: 5.00000").waitFor();
}

async function visit(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  const workbench = drive(page);
  await workbench.ready();
  return workbench;
}

test("the plugin manager", async (t) => {
  const sample = readFileSync(join(root, "tests/shell/cli/fixtures/plugin-format-1.zip"));
  const extraFiles = { "demo.zip": sample, "broken.zip": "not a zip" };
  const options = { plugins: [join(root, "tests/shell/cli/fixtures/importer")], extraFiles, headers };
  const { page, show, ready, reload } = await openWorkbench(t, options);
  const manager = page.getByRole("dialog", { name: "Plugins" });
  const question = page.getByRole("dialog", { name: "Install this plugin?" });
  const click = (name, within = page) => within.getByRole("button", { name, exact: true }).click();

  async function openManager() {
    await page.getByRole("tab", { name: "Home" }).click();
    await click("Plugins");
  }
  async function choose(button, path) {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), click(button)]);
    await chooser.setFiles(path);
  }
  async function fetchFrom(address) {
    await click("From URL…");
    await page.getByLabel("Address of the plugin's zip file").fill(address);
    await page.keyboard.press("Enter");
  }
  async function restart() {
    await click("Restart now");
    await ready();
  }

  await t.test("warns of JavaScript, and installs nothing unless the user agrees", async () => {
    await openManager();
    await choose("Install from file…", join(cwd, "signal.zip"));
    await question.getByText("This plugin contains JavaScript").waitFor();
    await page.keyboard.press("Enter");
    await question.waitFor({ state: "detached" });
    assert.equal(await manager.getByText("Signal").count(), 0);
    assert.equal(await page.evaluate(() => "setImmediate" in window), false);
  });

  await t.test("installs a scaffolded plugin, which Lua calls and which shows its panel", async () => {
    await choose("Install from file…", join(cwd, "signal.zip"));
    await click("Install", question);
    await manager.getByRole("status").waitFor();
    await assertAccessible(page);
    await restart();
    assert.equal(await show("signal.rms{1, 5, 7}"), "5");
    await usePanel(page, "Signal");
  });

  await t.test("says why a package is refused, or would not work", async () => {
    await openManager();
    await fetchFrom("broken.zip");
    await manager.getByText("broken.zip: not a zip file").waitFor();
    await choose("From folder…", folderWith(valuePlugin("later", "1", { api: "^2.0.0" })));
    await question.getByText("needs plugin API ^2.0.0").waitFor();
    await click("Cancel", question);
  });

  await t.test(
    "installs from a URL and through an importer, and keeps its choices across a reload",
    async () => {
      await fetchFrom("demo.zip");
      await click("Install", question);
      await choose("From folder…", join(folderWith({ "seven/constant.txt": "7" }), "seven"));
      await question.getByText("This plugin has no JavaScript").waitFor();
      await click("Install", question);
      await manager.getByLabel("Enable seven").waitFor();
      await manager.getByLabel("Enable Standard library").click();
      await manager.getByText("Needs Standard library, which is disabled").first().waitFor();
      await manager.getByLabel("Enable Signal").click();
      await manager.getByLabel("Enable Standard library").click();
      await manager.getByText("which is disabled").first().waitFor({ state: "detached" });
      await reload();
      assert.equal(await show("demo_x.rms{2, 2} * seven, signal"), "14\tnil");
    },
  );

  await t.test("enables and removes", async () => {
    await openManager();
    await manager.getByLabel("Enable Signal").click();
    await click("Remove Demo x");
    await click("Remove");
    await manager.getByText("Demo x").waitFor({ state: "detached" });
    await restart();
    assert.equal(await show("signal.rms{3}, demo_x"), "3\tnil");
  });

  await t.test("opens choices of format 1, and reports those of a later one", async () => {
    const records = JSON.parse(
      readFileSync(new URL("fixtures/plugin-choices-1.json", import.meta.url), "utf8"),
    );
    await page.evaluate(
      async (stored) => {
        const request = indexedDB.open(`retort:${location.pathname}`);
        await new Promise((resolve) => request.addEventListener("success", resolve));
        const transaction = request.result.transaction("records", "readwrite");
        for (const [id, { files, ...record }] of Object.entries(stored)) {
          const bytes =
            files &&
            new Map(Object.entries(files).map(([path, text]) => [path, new TextEncoder().encode(text)]));
          transaction.objectStore("records").put({ ...record, files: bytes }, ["plugins", id]);
        }
        await new Promise((resolve) => transaction.addEventListener("complete", resolve));
      },
      { ...records, future: { format: 2 } },
    );
    await reload();
    assert.equal(await show("answer, std"), "42\tnil");
    await page.getByText('"future" cannot be opened: a later release').waitFor();
  });
});

test("a small distribution with the plugin", async (t) => {
  const settings = {
    name: "lab",
    title: "Lab <1>",
    themeColor: "#1f6f5c",
    logo: "logo.svg",
    startup: "start.lua",
  };
  const files = {
    "lab.json": { ...settings, plugins: ["./signal.zip"], files: ["data"] },
    "logo.svg":
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1"/></svg>',
    "data/é #1.txt": "bundled",
  };
  const site = new Map();
  function publish(edition) {
    folderWith({ ...files, "start.lua": `edition = ${edition}` }, cwd);
    succeed(["build", "lab.json", "--out", "site"], { cwd });
    for (const [path, bytes] of readFolder(join(cwd, "site"))) site.set(path, bytes);
  }
  publish(1);
  const url = await serveFiles(t, site, headers);
  const { context } = await watchedContext(t);
  const { page, show, reload } = await visit(context, url);

  /** The host has no files meanwhile, so nothing can come from it even if a worker's requests get through. */
  async function offline(work) {
    const published = [...site];
    site.clear();
    await context.setOffline(true);
    await reload();
    await work();
    await context.setOffline(false);
    for (const [path, bytes] of published) site.set(path, bytes);
  }

  await t.test("has its title, start-up script and files, from a sub-path", async () => {
    assert.equal(await page.title(), "Lab <1>");
    assert.equal(await show("edition, io.open('data/é #1.txt'):read('a')"), "1\tbundled");
  });

  await t.test("can be installed as a web app", async () => {
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const devTools = await context.newCDPSession(page);
    const { installabilityErrors } = await devTools.send("Page.getInstallabilityErrors");
    assert.deepEqual(
      installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"),
      [],
    );
    assert.equal(JSON.parse((await devTools.send("Page.getAppManifest")).data).name, "Lab <1>");
  });

  await t.test("keeps its offline copy in the form that earlier releases' workers read", async () => {
    const kept = await page.evaluate(async () => {
      const cache = await caches.open(`retort:${location.href}`);
      const hashes = await (await cache.match("sw.js?index-1")).json();
      return (await cache.match(`page.css?${hashes["page.css"]}`)).text();
    });
    assert.equal(kept, String(site.get("page.css")));
  });

  await t.test("works offline, even the plugin that has not been used yet", () =>
    offline(async () => {
      assert.equal(await show("signal.rms{1, 5, 7}"), "5");
      await usePanel(page, "Signal");
    }),
  );

  await t.test("picks up a new build at once, and then has that offline", async () => {
    publish(2);
    await reload();
    assert.equal(await show("edition"), "2");
    // The new service worker's last step is to drop the old build.
    await page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      const hasOld = async () => {
        const kept = await cache.matchAll("distribution.json", { ignoreSearch: true });
        return (await Promise.all(kept.map((response) => response.text()))).join().includes("edition = 1");
      };
      for (let tries = 0; await hasOld(); tries++) {
        if (tries === 600) throw new Error("the old build is still kept");
        await new Promise((resolve) => setTimeout(resolve, 100));
      }
    });
    await offline(async () => assert.equal(await show("edition"), "2"));
  });
});

test("serve --plugin reloads the page on a change, and outlasts a broken build", async (t) => {
  const folder = folderWith(valuePlugin("answer", "1"));
  const server = await serve(t, ["--dist", "minimal", "--plugin", folder]);
  const { context } = await watchedContext(t);
  const { page, show, ready } = await visit(context, server.url);
  assert.equal(await page.evaluate(() => crossOriginIsolated), true);
  assert.equal(await show("answer"), "1");

  folderWith({ "manifest.json": "{" }, folder);
  await server.expect(/manifest\.json: not valid JSON/);
  const reloaded = page.waitForEvent("load");
  folderWith(valuePlugin("answer", "42"), folder);
  await reloaded;
  await ready();
  assert.equal(await show("answer"), "42");
  await page.close();
});

test("the full distribution fetches at most 600 kB, gzipped, before its first result", async (t) => {
  const site = await siteFor({ distribution: "full" });
  const { context } = await watchedContext(t);
  const url = await serveFiles(t, site);
  const fetched = new Set();
  context.on("request", (request) => fetched.add(request.url().replace(url, "") || "index.html"));
  const { prompt, log } = await visit(context, url);
  await prompt.pressSequentially("std.sum{1000, 234}\n");
  await log.getByText("1234").waitFor();
  assert.ok(
    [...fetched].some((path) => path.endsWith("lua.wasm")),
    "the worker's requests must be counted too",
  );
  const sizes = [...fetched]
    .filter((path) => site.has(path))
    .map((path) => [path, gzipSync(site.get(path)).length]);
  const total = sizes.reduce((sum, [, size]) => sum + size, 0);
  t.diagnostic(`${total} bytes`);
  assert.ok(total <= 600_000, `${total} bytes:\n${sizes.join("\n")}`);
});
