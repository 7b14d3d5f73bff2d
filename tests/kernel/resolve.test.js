import assert from "node:assert/strict";
import { test } from "node:test";
import { resolvePlugins } from "../../kernel/resolve.ts";
import { manifestSchema } from "../../kernel/schema/manifest.ts";
import { validate } from "../../kernel/schema/validate.ts";

function manifest(id, fields) {
  return validate(manifestSchema, { id, version: "1.0.0", api: "^1.0.0", ...fields }, `${id}.json`);
}

function resolve(...manifests) {
  const { usable, problems } = resolvePlugins(manifests);
  return {
    usable: usable.map(({ id }) => id),
    problems: Object.fromEntries([...problems].map(([{ id }, problem]) => [id, problem])),
  };
}

test("a plugin comes after those it depends on", () => {
  const { usable } = resolve(manifest("a", { dependencies: { b: "^1" } }), manifest("b"));
  assert.deepEqual(usable, ["b", "a"]);
});

test("a missing dependency is named, and fails its dependants but no others", () => {
  const { usable, problems } = resolve(
    manifest("a", { dependencies: { b: "*" } }),
    manifest("b", { dependencies: { gone: "*" } }),
    manifest("c", { optionalDependencies: { gone: "*" } }),
  );
  assert.deepEqual(usable, ["c"]);
  assert.match(problems.a, /needs "b".*needs the plugin "gone"/);
});

test("a cycle is spelled out", () => {
  const { usable, problems } = resolve(
    manifest("a", { dependencies: { b: "*" } }),
    manifest("b", { dependencies: { a: "*" } }),
  );
  assert.deepEqual(usable, []);
  assert.match(problems.b, /a -> b -> a/);
});

test("a version mismatch gives both versions", () => {
  const { problems } = resolve(
    manifest("a", { dependencies: { b: "^2.0.0" } }),
    manifest("b"),
    manifest("c", { api: "^9.0.0" }),
  );
  assert.match(problems.a, /"b" \^2\.0\.0, but 1\.0\.0/);
  assert.match(problems.c, /plugin API \^9\.0\.0/);
});

test("the second provider of a name is refused, naming the first", () => {
  const { usable, problems } = resolve(
    manifest("a", { provides: ["f"] }),
    manifest("b", { provides: ["f"] }),
  );
  assert.deepEqual(usable, ["a"]);
  assert.match(problems.b, /provides f, which the plugin "a"/);
});

test("an invalid manifest is reported by file, path and expectation", () => {
  assert.throws(() => manifest("a", { lua: ["ok.lua", 3] }), /a\.json: \$\.lua\[1\]: expected string, got 3/);
  assert.throws(() => manifest("a", { verison: "1" }), /\$\.verison: unknown key/);
});
