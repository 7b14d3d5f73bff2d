import assert from "node:assert/strict";
import { test } from "node:test";
import { errorOf, show } from "../support/engine.js";
import { engineWith, writePlugin } from "../support/plugins.js";

const bridge = writePlugin("bridge", {
  functions: [
    {
      name: "describe",
      params: [
        { name: "x", type: "number", above: 0 },
        { name: "n", type: "integer", default: 2 },
        { name: "mode", type: "string", choices: ["fast", "exact"], default: "fast", aliases: ["how"] },
      ],
    },
    { name: "echo", params: [{ name: "value", type: "any" }] },
    { name: "later", params: [{ name: "value", type: "any" }] },
    "explode",
  ],
  engine: `export function activate({ lua }) {
    lua.define("describe", (...args) => args.join());
    lua.define("echo", (value) => value);
    lua.define("later", async (value) => value);
    lua.define("explode", () => { throw new TypeError("bad mood"); });
  }`,
});

test("positional and named calls come from one declaration", async (t) => {
  const engine = await engineWith(t, bridge);
  assert.equal(await show(engine, "describe(1.5)"), "1.5,2,fast");
  assert.equal(await show(engine, "describe{HOW = 'Exact', x = 1, n = 3.0}"), "1,3,exact");
});

test("an argument error names the line, the function, the argument and the cause", async (t) => {
  const engine = await engineWith(t, bridge);
  const { error } = await engine.run("\n\nlocal x = describe('a')", { file: "lab.lua" });
  assert.equal(error, "lab.lua:3: describe: argument 1 (x) must be a number, got string");
  assert.match(await errorOf(engine, "describe(0/0)"), /must be greater than zero, got NaN/);
  assert.match(await errorOf(engine, "describe(1, 2.5)"), /\(n\) must be an integer, got 2.5/);
  assert.match(
    await errorOf(engine, "describe{x = 1, m = 2}"),
    /unknown argument "m"; expected x, n or mode/,
  );
  assert.match(await errorOf(engine, "describe(1, 2, 'slow')"), /must be "fast" or "exact", got "slow"/);
});

test("large whole doubles and strings with NUL cross unchanged", async (t) => {
  const engine = await engineWith(t, bridge);
  assert.equal(await show(engine, "echo(6.022e23) == 6.022e23 and echo('a\\0é') == 'a\\0é'"), "true");
  const value = { list: [1, 2.5, "x"], v: Float64Array.of(1, NaN, -0), flag: false };
  engine.set("value", value);
  assert.equal(await show(engine, "type(value.v)"), "Vector");
  assert.deepEqual(engine.get("value"), value);
});

test("a table that contains itself is refused", async (t) => {
  const engine = await engineWith(t, bridge);
  assert.match(await errorOf(engine, "local t = {} t[1] = t echo(t)"), /nested|itself/);
});

test("a JavaScript exception is a Lua error, any number of times", async (t) => {
  const engine = await engineWith(t, bridge);
  const code = "local message for i = 1, 20000 do message = select(2, pcall(explode)) end return message";
  assert.match(await show(engine, code), /bad mood$/);
  for (let i = 0; i < 300; i++) assert.equal(await show(engine, `${i}`), `${i}`);
});

test("a promise is waited for through pcall and coroutines, but not in a comparator", async (t) => {
  const engine = await engineWith(t, bridge);
  assert.equal(await show(engine, "(select(2, pcall(later, 5)))"), "5");
  const generator = "local next = coroutine.wrap(function() coroutine.yield(later(1)) return later(2) end)";
  assert.equal(await show(engine, `${generator} return next() + next()`), "3");
  assert.match(await errorOf(engine, "table.sort({1, 2}, later)"), /impossible inside a callback/);
});

test("a run that outlasts the interpreter's warm-up does not notice it", async (t) => {
  const work = `local function work()
      local sum = 0
      for i = 1, 1500000 do sum = sum + select("#", table.unpack { i, i, i }) end
      total = sum
    end`;
  for (const call of ["pcall(work)", "coroutine.wrap(work)()", "string.gsub('a', 'a', work)"]) {
    assert.equal(await show(await engineWith(t), `${work} ${call} print(total)`), "4500000");
  }
});

const endless = {
  "a loop": "while true do end",
  "a pcall loop": "while true do pcall(function() while true do end end) end",
  "a comparator": "table.sort({1, 2}, function() while true do end end)",
  "a coroutine": "while true do coroutine.resume(coroutine.create(function() while true do end end)) end",
  "work on Vectors": "local v = std.ones(1e6) while true do v = std.sin(v) end",
};
for (const [name, code] of Object.entries(endless)) {
  test(`Stop ends ${name} and keeps the globals`, async (t) => {
    const engine = await engineWith(t);
    const { stopped } = await engine.run(`kept = 7 ${code}`, { shouldStop: () => true });
    assert.equal(stopped, true);
    assert.equal(await show(engine, "kept"), "7");
  });
}

test("the engine works after running out of stack", async (t) => {
  const engine = await engineWith(t);
  const recursions = [
    "local function f() return 1 + f() end f()",
    "local function f() return std.bisection(f, 0, 1) end f()",
    "local function f() string.gsub('a', 'a', f) end f()",
    "local function f() coroutine.wrap(f)() end f()",
  ];
  for (const code of recursions) {
    assert.match(await errorOf(engine, code), /stack overflow/);
    assert.equal(await show(engine, "std.sum{1, 2}"), "3");
  }
});

test("the engine works after running out of memory", async (t) => {
  const engine = await engineWith(t);
  assert.match(await errorOf(engine, "std.zeros(1e10)"), /not enough memory/);
  const hoard = "local all = {} for i = 1, 100 do all[i] = std.zeros(0) all[i]:reserve(1e8) end";
  assert.match(await errorOf(engine, hoard), /not enough memory/);
  assert.equal(await show(engine, "std.sum(std.ones(1e6))"), "1e+06");
});
