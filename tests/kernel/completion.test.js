import assert from "node:assert/strict";
import { test } from "node:test";
import { createEngine, show } from "../support/engine.js";

const engine = await createEngine({ distribution: "minimal", plugins: ["stats", "food"] });
const names = (text) => engine.complete(text).options.map(({ name, insert }) => insert ?? name);
const first = (text) => engine.complete(text).options[0];

await show(
  engine,
  `v = std.tovector{1, 2}
   record = {name = "pH", level = 7, inner = {deep = true}, run = print}
   spaced = std.linspace
   touched = false
   local function touch() touched = true end
   trap = setmetatable({safe = 1}, {__index = touch, __pairs = touch, __call = touch, __name = touch})`,
);

test("live tables offer their members, each with its kind", () => {
  assert.deepEqual(
    engine.complete("x = record.").options.map(({ name, kind }) => `${name} ${kind}`),
    ["inner table", "level number", "name string", "run function"],
  );
  assert.deepEqual(names("print('a' .. record.inner.d"), ["deep"]);
  assert.deepEqual(names("record:"), ["run"]);
  assert.equal(engine.complete("x = record.le").from, 11);
});

test("a live value's methods come with their declarations, after a colon only", () => {
  assert.equal(first("v:sor").declaration.name, "Vector:sort");
  assert.deepEqual(names("v.sor"), []);
});

test("plugins that are not active are offered, and stay inactive", () => {
  assert.deepEqual(names("std.pnor"), ["pnorm"]);
  assert.equal(first("local milk = Food.new{water=90}\nmilk:cp").declaration.name, "Food:cp");
  let states;
  engine.plugins$.subscribe((statuses) => (states = statuses)).unsubscribe();
  assert.deepEqual(
    states.filter(({ id }) => id === "stats" || id === "food").map(({ state }) => state),
    ["inactive", "inactive"],
  );
});

test("types follow results, aliases, arithmetic and fields", () => {
  for (const [text, declared] of [
    ["std.linspace(0, f(1, {2}), 5):sor", "Vector:sort"],
    ["spaced(0, 1):sor", "Vector:sort"],
    ["local s = std\nlocal m = s.eye(2)\nm:nrow", "Matrix:nrows"],
    ["local w = 2 * -v + 1\nw:sor", "Vector:sort"],
    ["local w = std.sqrt(std.eye(2))\nw:sor", "Matrix:sort"],
    ["local t = {a = {b = std.eye(2)}}\nt.a.b:nrow", "Matrix:nrows"],
    ["local t = {}\nt.m = std.eye(2)\nt.m:nrow", "Matrix:nrows"],
    ["v = std.eye(2)\nv:sor", "Matrix:sort"],
  ])
    assert.equal(first(text)?.declaration.name, declared, text);
});

test("locals are offered only where they are in scope", () => {
  const script =
    "local zeta1 = 1\nfunction f(zeta2)\n if x then local zeta3 else local zeta4 end\n for zeta5 = 1, 2 do ";
  assert.deepEqual(names(`${script}zeta`), ["zeta1", "zeta2", "zeta5"]);
  assert.deepEqual(names(`${script}end end zeta`), ["zeta1"]);
  assert.deepEqual(names("local v = 1\nv:"), []);
});

test("annotations give types to variables and parameters", () => {
  for (const text of [
    "--- m: Matrix\nm = load_it()\nm:nrow",
    "--- m: Matrix\nprint(1)\nlocal m = v\nm:nrow",
    "---@type Matrix\nlocal m = load_it()\nm:nrow",
    "--- m: Matrix, the data\nfunction fit(m)\n  m:nrow",
    "---@param m Matrix\nlocal fit = function(m)\n  m:nrow",
    "--- all: Matrix[]\nfor _, m in ipairs(all) do m:nrow",
    "--- return: Matrix\nlocal function make() end\nmake():nrow",
  ])
    assert.deepEqual(names(text), ["nrows"], text);
  assert.deepEqual(names("--- m: Matrix\nfunction fit(m) end\nm:nrow"), []);
});

test("the comments above a script's function are its help", () => {
  const { declaration } = first(
    "--- Fits a line.\n--- x: Vector, the times\nfunction fit_line(x, y) end\nfit_l",
  );
  assert.equal(declaration.summary, "Fits a line.");
  assert.deepEqual(declaration.params, [
    { name: "x", type: "Vector", summary: "the times" },
    { name: "y", type: "any" },
  ]);
});

test("named arguments are offered in order, without those already given", () => {
  assert.deepEqual(names("std.linspace{"), ["a=", "b=", "n="]);
  assert.deepEqual(names("std.linspace({A = f(1, 2),\n "), ["b=", "n="]);
  assert.deepEqual(names("std.linspace{a=1, n").slice(0, 2), ["n=", "next"]);
  assert.deepEqual(names("std.linspace{a=n"), ["next"]);
  assert.ok(!names("function f(zeta) end f{").includes("zeta="));
});

test("a string offers its parameter's choices", () => {
  assert.deepEqual(names('std.test_t{x=v, alternative="two.s'), ["two.sided"]);
  assert.deepEqual(names('print("record.'), []);
});

test("the open call and its parameter are reported", () => {
  const place = (text) => {
    const { call } = engine.complete(text);
    return call && `${call.declaration.name} ${call.parameter}`;
  };
  assert.equal(place("std.linspace(std.sum{1, 2}, "), "std.linspace b");
  assert.equal(place("std.linspace{n = 1 + "), "std.linspace n");
  assert.equal(place("std.linspace(0, 1.5"), "std.linspace b");
  assert.equal(place("std.linspace(0, 1) "), undefined);
});

test("nothing is offered in comments, numbers and new names", () => {
  for (const text of [
    "-- std.",
    "x = [[ std.",
    "--[[\nstd.",
    "x = 1.",
    "x = 1e",
    "local pri",
    "function f(pri",
  ])
    assert.deepEqual(names(text), [], text);
});

test("no user code runs", async () => {
  for (const text of ["trap.", "trap.a.b.", "trap:", "trap().", "trap[1]:", "trap{"]) engine.complete(text);
  assert.deepEqual(names("trap."), ["safe"]);
  assert.equal(await show(engine, "touched"), "false");
});

test("broken, deep and long texts get an answer", () => {
  assert.deepEqual(names("end ) } if if = = 3 @\nrecord.le"), ["level"]);
  assert.deepEqual(names(`${"x = x + 1\n".repeat(30_000)}record.le`), ["level"]);
  for (const piece of ["(", "{", "- ", "do ", "f(", "function() "])
    assert.deepEqual(names(piece.repeat(5000)), []);

  const pieces =
    "local function end if then else for in do v std . : , = ( ) { } [ ] 'a' 1 - < > until ---v:X\n".split(
      " ",
    );
  let seed = 1;
  const pick = () => pieces[(seed = (seed * 16_807) % 2_147_483_647) % pieces.length];
  for (let i = 0; i < 300; i++) {
    const text = Array.from({ length: 12 }, pick).join(" ");
    assert.ok(engine.complete(text).from <= text.length, text);
  }
});
