import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { createEngine, show } from "../../support/engine.js";
import { findFiles, temporaryFolder } from "../../support/paths.js";
import { folderWith, succeed, valuePlugin } from "./support.js";

function distributionWith(settings, files = {}) {
  return join(folderWith({ "lab.json": { name: "lab", plugins: [], ...settings }, ...files }), "lab.json");
}

function statesOf(engine) {
  let states;
  engine.plugins$.subscribe((latest) => (states = latest));
  return states;
}

test("in every shipped distribution all the plugins fit together", async () => {
  for (const file of findFiles("manifests/distributions", ".json")) {
    const engine = await createEngine({ distribution: basename(file, ".json") });
    assert.deepEqual(
      statesOf(engine).filter(({ error }) => error),
      [],
      file,
    );
    engine.dispose();
  }
});

test("dependencies are added, and paths start at the distribution's file", async () => {
  const distribution = distributionWith({ plugins: ["./mine"] });
  folderWith(valuePlugin("mine", "1", { dependencies: { stats: "*" } }), join(distribution, "../mine"));
  assert.deepEqual(
    statesOf(await createEngine({ distribution })).map(({ id }) => id),
    ["mine", "stats", "std"],
  );
});

test("a plugin at a path stands in for the built-in one with its id", async () => {
  const plugins = [folderWith(valuePlugin("std", "'mine'"))];
  assert.equal(await show(await createEngine({ distribution: "minimal", plugins }), "std"), "mine");
});

test("the start-up script runs first, and can read the bundled files", () => {
  const distribution = distributionWith(
    { startup: "start.lua", files: ["extra/course"] },
    { "start.lua": "g = require('course.constants').g", "extra/course/constants.lua": "return { g = 9.81 }" },
  );
  assert.equal(succeed(["--dist", distribution, "-e", "g"]), "9.81\n");
});

test("a bundled file is written to the working folder only when it is changed", async () => {
  const cwd = temporaryFolder();
  const distribution = distributionWith({ files: ["data"] }, { "data/a.txt": "one" });
  const engine = await createEngine({ distribution, cwd });
  assert.equal(await show(engine, "io.open('data/a.txt'):read('a')"), "one");
  assert.deepEqual(readdirSync(cwd), []);
  await show(engine, "io.open('data/a.txt', 'a'):write(' two'):close()");
  assert.equal(await show(engine, "io.open('data/a.txt'):read('a')"), "one two");
  assert.equal(readFileSync(join(distribution, "../data/a.txt"), "utf8"), "one");
});

test("UTF-16 is read, and a legacy encoding is refused rather than garbled", async () => {
  const text = '{"name": "café", "plugins": []}';
  const cwd = folderWith({
    "wide.json": Buffer.from(`\uFEFF${text}`, "utf16le"),
    "wide.lua": Buffer.from("\uFEFFprint('é')", "utf16le").swap16(),
    "old.json": Buffer.from(text, "latin1"),
    "comma.json": '{\n"name": "a",\n}',
  });
  assert.equal(succeed(["--dist", "wide.json", "run", "wide.lua"], { cwd }), "é\n");
  await assert.rejects(createEngine({ distribution: join(cwd, "old.json") }), /old\.json: not UTF-8/);
  await assert.rejects(
    createEngine({ distribution: join(cwd, "comma.json") }),
    /not valid JSON: .* on line 3/,
  );
});

test("a faulty distribution says what is wrong", async () => {
  const open = (...args) => createEngine({ distribution: distributionWith(...args) });
  await assert.rejects(open({ themeColor: "red" }), /lab\.json: \$\.themeColor: expected a colour/);
  await assert.rejects(open({ plugins: ["stat"] }), /stat: there is no such built-in plugin/);
  await assert.rejects(open({ logo: "logo.svg" }), /logo\.svg: No such file/);
  await assert.rejects(
    open({ files: ["a/x", "b/x"] }, { "a/x": "", "b/x": "" }),
    /another bundled file is named x/,
  );
  await assert.rejects(
    open({ startup: "s.lua" }, { "s.lua": "error('no')" }),
    /start-up script failed: s\.lua:1: no/,
  );
});
