import assert from "node:assert/strict";
import { test } from "node:test";
import { createEngine, errorOf } from "../support/engine.js";
import { temporaryFolder } from "../support/paths.js";

const engine = await createEngine({ distribution: "minimal", plugins: ["stats"], cwd: temporaryFolder() });
const guessFor = async (code) => /; did you mean (.*)\?$/.exec(await errorOf(engine, code))?.[1];

test("an error about a nil names what was probably meant", async () => {
  for (const [code, guess] of [
    ["std.stdve{1}", "std.stdev"],
    ["prnit(1)", "print"],
    ["mean{1}", "std.mean"],
    ["local s = 'a'\ns:uper()", "s:upper"],
    ["local v = std.zeros(2) v:srot()", "v:sort"],
    ["local total = 1 local function f() return total .. totl end f()", "total"],
    ["local data = {time = {1}} print(std.sum(data.Time))", "data.time"],
    ["local rates = {} for _ in ipairs(rate) do end", "rates"],
  ])
    assert.equal(await guessFor(code), guess, code);
});

test("there is no guess from a short name, a string, a key or a keyword", async () => {
  for (const code of [
    "local ab = 1 print(ac.x)",
    "std.sum(nil, 'prnt') -- prnt",
    "std.sum(nil, {prnt = 1})",
    "local tree = 1 std.sum(nil, true)",
    "error('got nil')",
  ])
    assert.equal(await guessFor(code), undefined, code);
});

test("guessing runs no metamethod", async () => {
  await errorOf(
    engine,
    "reads = 0 local t = setmetatable({}, {__index = function() reads = reads + 1 end}) t.absent()",
  );
  assert.equal(engine.get("reads"), 1);
});

test("a run that fails or is stopped gives the lines that it had reached in files", async () => {
  const script = (body) => `local function inner()\n${body}\nend\ninner()`;
  const traceOf = async (code, options) => (await engine.run(code, options)).trace;
  assert.deepEqual(await traceOf(script("error('no')"), { file: "a.lua" }), ["a.lua:2", "a.lua:4"]);
  assert.equal(await traceOf(script("error('no')")), undefined);
  assert.deepEqual(await traceOf(script("inner() print()"), { file: "a.lua" }), ["a.lua:2"]);
  for (const loop of [
    "while true do end",
    "while true do pcall(math.sin, 1) end",
    "while true do std.zeros(10) end",
  ]) {
    const trace = await traceOf(script(loop), { file: "a.lua", shouldStop: () => true });
    assert.deepEqual(trace, ["a.lua:2", "a.lua:4"], loop);
  }
});
