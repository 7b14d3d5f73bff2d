import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import JSZip from "jszip";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { root } from "../../support/paths.js";
import { folderWith, valuePlugin } from "./support.js";

const fixtures = join(root, "tests/shell/cli/fixtures");
const open = (...plugins) => createEngine({ distribution: "minimal", plugins });

function zipBytes(files, compression = "DEFLATE") {
  const zip = new JSZip();
  for (const [path, content] of Object.entries(files)) zip.file(path, content, { createFolders: false });
  return zip.generateAsync({ type: "nodebuffer", compression, compressionOptions: { level: 1 } });
}

const saved = (bytes, name = "p.zip") => join(folderWith({ [name]: bytes }), name);
const zipOf = async (files, name) => saved(await zipBytes(files), name);
const renamed = (files, rename) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [rename(path), text]));

test("a package of format 1 still works", async () => {
  assert.equal(await show(await open(join(fixtures, "plugin-format-1.zip")), "demo_x.rms{1, 5, 7}"), "5");
});

test("a zip may wrap its files in a folder, use backslashes, and hold a file manager's clutter", async () => {
  const files = renamed(valuePlugin("answer", "42"), (path) => `answer/${path}`.replaceAll("/", "\\"));
  assert.equal(await show(await open(await zipOf({ "__MACOSX/._answer": "", ...files })), "answer"), "42");
});

test("a path that leaves the folder is refused, in the zip or in its manifest", async () => {
  for (const path of ["../x.lua", "lua/../../x", "/tmp/x", "C:/x", "..\\x", "%2e%2e/x"]) {
    await assert.rejects(
      open(await zipOf({ ...valuePlugin("a", "1"), [path]: "" })),
      /leaves the plugin's folder/,
      path,
    );
  }
  const icon = { commands: [{ id: "a.b", title: "B", icon: "https://example.invalid/b.png" }] };
  for (const manifest of [{ lua: ["../x.lua"] }, { data: { up: ".." } }, { contributes: icon }]) {
    const files = valuePlugin("a", "1", manifest);
    await assert.rejects(open(await zipOf(files)), /leaves the plugin's folder/);
    await assert.rejects(open(folderWith(files)), /leaves the plugin's folder/);
  }
});

test("a package past 100 MB is refused, even if it states a smaller size", async () => {
  const size = 100_000_001;
  const bytes = await zipBytes({ big: new Uint8Array(size) });
  const stated = Buffer.from(Uint32Array.of(size).buffer);
  for (let at = bytes.indexOf(stated); at >= 0; at = bytes.indexOf(stated)) bytes.writeUInt32LE(10, at);
  await assert.rejects(open(saved(bytes)), /p\.zip: unpacks to more than 100 MB/);
});

test("a package of more than 10,000 files is refused", async () => {
  const files = Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [`f${i}`, ""]));
  await assert.rejects(open(saved(await zipBytes(files, "STORE"))), /more than 10000 files/);
});

test("a damaged, incomplete or unbuilt package is refused by name", async () => {
  const good = valuePlugin("a", "12345");
  const bytes = await zipBytes(good, "STORE");
  await assert.rejects(open(saved(bytes.subarray(0, 200))), /p\.zip: not a zip file, or a damaged one/);
  bytes[bytes.indexOf("12345")]++;
  await assert.rejects(open(saved(bytes)), /p\.zip: not a zip file, or a damaged one/);
  await assert.rejects(open(await zipOf({ "a.txt": "" })), /not a plugin, for it has no manifest\.json/);
  await assert.rejects(
    open(await zipOf({ "manifest.json": good["manifest.json"] })),
    /"lua\/init\.lua", which is missing/,
  );
  await assert.rejects(open(await zipOf(valuePlugin("a", "1", { format: undefined }))), /retort plugin pack/);
  await assert.rejects(open("absent"), /absent: there is no such built-in plugin, folder or file/);
});

test("an invalid manifest is reported with its file, the JSON path and what was expected", async () => {
  const files = valuePlugin("a", "1", { contributes: { panels: [{ id: "a.b", title: 3 }] } });
  const message = /manifest\.json: \$\.contributes\.panels\[0\]\.title: expected string, got 3/;
  await assert.rejects(open(folderWith(files)), message);
  await assert.rejects(open(await zipOf(files)), message);
  await assert.rejects(open(folderWith({ "manifest.json": "{" })), /manifest\.json: not valid JSON/);
});

test("plugins that throw, trap or need another API are reported, and the rest keep working", async () => {
  // This signature lets Lua pass the kernel a wild pointer.
  const wasm = { m: { path: "m.wasm", exports: { rootMeanSquare: { params: ["i32", "i32"] } } } };
  const sample = await JSZip.loadAsync(readFileSync(join(fixtures, "plugin-format-1.zip")));
  const trapping = {
    ...valuePlugin("traps", "plugin.wasm.m.rootMeanSquare", { wasm }),
    "m.wasm": await sample.file("wasm/kernel.wasm").async("uint8array"),
  };
  const plugins = [
    valuePlugin("throws", "error('bang')"),
    valuePlugin("later", "1", { api: "^2.0.0" }),
    trapping,
  ];
  const engine = await open(...[...plugins, valuePlugin("fine", "5")].map((files) => folderWith(files)));
  assert.match(await errorOf(engine, "throws"), /"throws" could not start: .*bang/);
  assert.match(await errorOf(engine, "traps(2e9, 2)"), /WebAssembly failed in traps\/m\.rootMeanSquare/);
  let states;
  engine.plugins$.subscribe((latest) => (states = latest));
  assert.match(states.find(({ id }) => id === "later").error, /needs plugin API \^2\.0\.0/);
  assert.equal(await show(engine, "fine + #std.linspace(0, 1, 3)"), "8");
});

test("a plugin outside the checkout uses std's public entry", async () => {
  const folder = folderWith({
    "manifest.json": {
      id: "ramp",
      version: "1.0.0",
      api: "^1.0.0",
      dependencies: { std: "*" },
      help: ["h.yaml"],
      engine: "e.ts",
    },
    "h.yaml": "- { name: ramp, summary: A ramp. }",
    "e.ts": `import { Containers } from "retort-workbench/plugins/std";
      export function activate({ lua, services }) {
        lua.define("ramp", () => { const v = services.get(Containers).vector(3); v.data.set([1, 2, 3]); return v; });
      }`,
  });
  const engine = await open(folder);
  await show(engine, "v = ramp() * 2");
  assert.deepEqual(engine.get("v"), Float64Array.of(2, 4, 6));
});

test("a plugin's importer makes plugins of folders and zips of another kind", async () => {
  const importer = join(fixtures, "importer");
  const folder = join(folderWith({ "seven/constant.txt": "7" }), "seven");
  const engine = await open(importer, folder, await zipOf({ "constant.txt": "6" }, "six.zip"));
  assert.equal(await show(engine, "six * seven"), "42");
  await assert.rejects(
    open(importer, await zipOf({ "constant.txt": "x" })),
    /p\.zip: constant\.txt holds no number/,
  );
  await assert.rejects(open(folder), /not a plugin/);
});

test("the JSON Schemas are those of the kernel", () => {
  const args = ["--import=tsx", "shell/cli/build/schemas.ts", "--check"];
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: "utf8" });
  assert.equal(status, 0, stderr);
  const schema = JSON.parse(readFileSync(join(root, "manifests/plugin.schema.json"), "utf8"));
  assert.deepEqual(schema.required, ["id", "version", "api"]);
});
