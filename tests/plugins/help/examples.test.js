import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { after, test } from "node:test";
import { createEngine, show } from "../../support/engine.js";
import { root } from "../../support/paths.js";

const plugins = readdirSync(join(root, "manifests/plugins")).map((file) => basename(file, ".json"));
const cwd = mkdtempSync(join(tmpdir(), "retort-examples-"));
after(() => rmSync(cwd, { recursive: true }));

const survey = await createEngine({ plugins, cwd });
const declarations = survey.declarations();

/** Every function that a script can reach through the globals. */
const REACHABLE = `
  local seen = {[_G] = true, [package.loaded] = true, [package.searchers] = true}
  local function walk(prefix, holder)
    for key, value in pairs(holder) do
      local name = prefix .. tostring(key)
      local meta = getmetatable(value)
      local isTable = pcall(rawget, value, 1)
      if type(value) == "function" or type(value) == "table" and meta and meta.__call then print(name) end
      if isTable and not seen[value] and type(value) == "table" then
        seen[value] = true
        walk(name .. ".", value)
      end
    end
  end
  walk("", _G)`;

test("every public function and method has a declaration", async () => {
  for (const id of plugins) survey.activate(id);
  const functions = (await show(survey, REACHABLE)).split("\n");
  // A method can only belong to a type that some declaration names.
  const mentioned = declarations.flatMap(({ name, returns }) => [name, ...returns.map(({ type }) => type)]);
  const types = new Set(mentioned.flatMap((text) => text.match(/\w+/g)));
  const methods = [...types].flatMap((type) => {
    const [found = {}] = survey.values.callKernel("methodsOf", type);
    return Object.keys(found).map((name) => `${type}:${name}`);
  });
  assert.ok(
    functions.includes("std.pnorm") && functions.includes("string.rep") && methods.includes("Vector:sort"),
  );
  const declared = new Set(declarations.map(({ name }) => name));
  assert.deepEqual(
    [...functions, ...methods].filter((name) => !declared.has(name)),
    [],
  );
});

function gapsIn({ name, kind, summary, example, params, returns }) {
  // A value's own summary says what it holds.
  const results = kind === "function" ? returns : [];
  const texts = [
    ["summary", summary],
    ["example", example],
    ...params.map((param) => [`argument ${param.name}`, param.summary]),
    ...results.map((result, i) => [`result ${i + 1}`, result.summary]),
  ];
  return texts.filter(([, text]) => !text?.trim()).map(([part]) => `${name}: ${part}`);
}

test("every declaration has a summary and an example, and describes each argument and result", () => {
  assert.deepEqual(declarations.flatMap(gapsIn), []);
});

/** A plugin with a page keeps documents, such as workbooks and charts, that no variable shows. Worlds are not such. */
const keepsDocuments = (id) =>
  id !== "physics3d" && "ui" in JSON.parse(readFileSync(join(root, `manifests/plugins/${id}.json`)));

/** Starting an engine takes far longer than most examples, so one that an example has left clean is used again. */
function isStillClean(engine, example) {
  let active;
  engine.plugins$
    .subscribe((all) => (active = all.filter(({ state }) => state !== "inactive")))
    .unsubscribe();
  const changesLua = /\b(require|package|debug)\b|io\.(in|out)put/.test(example);
  return !changesLua && engine.variables().length === 0 && !active.some(({ id }) => keepsDocuments(id));
}

for (const id of new Set(declarations.map(({ plugin }) => plugin))) {
  test(`every example of ${id} runs in a clean engine and an empty folder`, async () => {
    const failures = [];
    let engine;
    for (const { name, example } of declarations.filter((it) => it.plugin === id && it.example)) {
      engine ??= await createEngine({ plugins, cwd });
      const { ok, error } = await engine.run(example, { file: "example.lua" });
      if (!ok) failures.push(`${name}: ${error}`);
      if (!ok || !isStillClean(engine, example)) engine = void engine.dispose();
      for (const file of readdirSync(cwd)) rmSync(join(cwd, file), { recursive: true });
    }
    engine?.dispose();
    assert.deepEqual(failures, []);
  });
}
