import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { basename, join } from "node:path";
import { test } from "node:test";
import { findFiles, runtimeFile, temporaryFolder } from "../../support/paths.js";
import { folderWith, refusal, serve, succeed, valuePlugin } from "./support.js";

/** The status for a request that is sent just as it is written, which `fetch` would tidy. */
async function statusOf(url, options) {
  const [response] = await once(get(url, options), "response");
  return response.resume().statusCode;
}

test("serve gives the workbench of a distribution, cross-origin isolated", async (t) => {
  const { url } = await serve(t, ["--dist", "minimal"]);
  const page = await fetch(url);
  assert.match(await page.text(), /<retort-workbench/);
  assert.equal(page.headers.get("cross-origin-opener-policy"), "same-origin");
  assert.equal(page.headers.get("cross-origin-embedder-policy"), "require-corp");
  assert.equal((await fetch(url + runtimeFile("lua.wasm"))).headers.get("content-type"), "application/wasm");
  const { plugins } = await (await fetch(`${url}distribution.json`)).json();
  assert.deepEqual(
    plugins.map(({ id }) => id),
    ["std"],
  );
  assert.match(
    refusal(["serve", "--dist", "minimal", "--port", new URL(url).port]),
    /Address already in use/,
  );
});

test("serve DIR gives that folder's files and no others, to this computer alone", async (t) => {
  const folder = folderWith({ "outside.txt": "", "site/.hidden": "", "site/a b/index.html": "inner" });
  const { url } = await serve(t, [join(folder, "site")]);
  assert.equal(await (await fetch(`${url}a b`)).text(), "inner");
  for (const path of [
    "/../outside.txt",
    "/%2e%2e/outside.txt",
    "/..%5coutside.txt",
    "/.hidden",
    "/%",
    "/absent",
  ]) {
    assert.equal(await statusOf(url, { path }), 404, path);
  }
  assert.equal(await statusOf(url, { path: "/a%20b/", headers: { host: "other.test" } }), 403);
  const allowed = async (origin) =>
    (await fetch(url, { headers: { origin } })).headers.get("access-control-allow-origin");
  assert.equal(await allowed("http://localhost:3000"), "http://localhost:3000");
  assert.equal(await allowed("https://other.test"), null);
});

test("a built site has the listed plugins and what they need, and nothing of any other", () => {
  const cwd = folderWith({ "lab.json": { name: "lab", plugins: ["./mine"] } });
  folderWith(valuePlugin("mine", "1", { dependencies: { std: "*" } }), join(cwd, "mine"));
  succeed(["build", "statistics", "--out", "site"], { cwd });
  assert.match(succeed(["build", "lab.json", "--out", "site"], { cwd }), /Plugins: mine, std\n/);
  const files = findFiles(join(cwd, "site"), "").filter((file) => /\.\w+$/.test(file));
  const folders = new Set(files.flatMap((file) => /site\/plugins\/(\w+)/.exec(file)?.[1] ?? []));
  assert.deepEqual([...folders], ["mine", "std"]);
  assert.deepEqual(
    files.filter((file) => /plugins\/stats|"id":"stats"/.test(readFileSync(file, "latin1"))),
    [],
  );
});

test("a site leaves out the data that only Node reads", () => {
  const manifest = { data: { big: "big", bigger: "bigger.txt" }, nodeOnlyData: ["big"] };
  const cwd = folderWith({ ...valuePlugin("mine", "1", manifest), "big/a.txt": "", "bigger.txt": "" });
  const site = temporaryFolder();
  succeed(["build", "minimal", "--plugin", ".", "--out", site], { cwd });
  assert.deepEqual(
    findFiles(join(site, "plugins/mine"), ".txt").map((file) => basename(file)),
    ["bigger.txt"],
  );
});

test("build refuses plugins that cannot work, and a page of the user's own", () => {
  const later = folderWith(valuePlugin("later", "1", { api: "^2.0.0" }));
  assert.match(
    refusal(["build", "minimal", "--plugin", later, "--out", temporaryFolder()]),
    /needs plugin API/,
  );
  assert.match(
    refusal(["build", "minimal", "--out", folderWith({ "index.html": "mine" })]),
    /not written by a build/,
  );
});
