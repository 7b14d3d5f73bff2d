import assert from "node:assert/strict";
import { test } from "node:test";
import { Scope } from "../../kernel/disposable.ts";
import { errorOf, show } from "../support/engine.js";
import { engineWith, stateOf, writePlugin } from "../support/plugins.js";

const lazy = writePlugin("lazy", {
  functions: ["std.answer"],
  lua: `plugin.define("std.answer", function() return 42 end)`,
});

const places = {
  "a plain call": "std.answer()",
  pcall: "(select(2, pcall(function() return std.answer() end)))",
  "a coroutine": "coroutine.wrap(function() return std.answer() end)()",
  "a sort comparator": "table.sort({1, 2}, function() n = std.answer() end) return n",
  "a computed name": "std['ans' .. 'wer']()",
};
for (const [place, code] of Object.entries(places)) {
  test(`a plugin activates on first use, in ${place}`, async (t) => {
    const engine = await engineWith(t, lazy);
    assert.equal(stateOf(engine, "lazy").state, "inactive");
    assert.equal(await show(engine, code), "42");
    assert.equal(stateOf(engine, "lazy").state, "active");
  });
}

test("completion lists a plugin's names without activating it", async (t) => {
  const engine = await engineWith(t, lazy);
  assert.deepEqual(
    engine.complete("x = std.answ").options.map(({ name }) => name),
    ["answer"],
  );
  assert.equal(stateOf(engine, "lazy").state, "inactive");
});

test("a plugin that fails takes back its names, and the others carry on", async (t) => {
  const broken = writePlugin("broken", {
    functions: ["half"],
    lua: `plugin.define("half", print) error("no luck")`,
  });
  const engine = await engineWith(t, broken, lazy);
  assert.match(await errorOf(engine, "half()"), /"broken" could not start.*no luck/);
  assert.match(await errorOf(engine, "half()"), /"broken" could not start/);
  assert.equal(await show(engine, "std.answer()"), "42");
});

test("a declared name that is never defined fails the plugin", async (t) => {
  const engine = await engineWith(t, writePlugin("idle", { functions: ["f"], lua: "" }));
  assert.match(await errorOf(engine, "f()"), /declares f without defining it/);
});

test("a user's globals cannot break a plugin", async (t) => {
  const engine = await engineWith(t);
  assert.equal(await show(engine, "math, table, pairs, type = 1, 2, 3, 4 return std.sum{a = 1, b = 2}"), "3");
});

test("a service needs a declared dependency, and is made once", async (t) => {
  const provider = writePlugin("provider", {
    engine: `let made = 0;
      export function activate({ services }) { services.provide({ key: "provider.count" }, () => ++made); }`,
  });
  const user = (id, dependencies) =>
    writePlugin(id, {
      dependencies,
      functions: [id],
      engine: `export function activate({ lua, services }) {
        lua.define("${id}", () => services.get({ key: "provider.count" }));
      }`,
    });
  const engine = await engineWith(t, provider, user("friend", { provider: "*" }), user("stranger", {}));
  assert.equal(await show(engine, "friend() + friend()"), "2");
  assert.match(await errorOf(engine, "stranger()"), /must declare a dependency on "provider"/);
});

test("a scope disposes in reverse, once, and past a failure", () => {
  const scope = new Scope();
  const order = [];
  scope.add(() => order.push("first"));
  scope.add(() => assert.fail("stuck"));
  scope.add(() => order.push("last"));
  assert.throws(() => scope.dispose(), /stuck/);
  scope.dispose();
  assert.deepEqual(order, ["last", "first"]);
});
