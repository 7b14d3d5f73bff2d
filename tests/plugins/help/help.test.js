import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { retort } from "../../support/cli.js";
import { createEngine, errorOf, show } from "../../support/engine.js";

const cwd = mkdtempSync(join(tmpdir(), "retort-help-"));
after(() => rmSync(cwd, { recursive: true }));
const engine = await createEngine({ distribution: "minimal", plugins: ["help", "stats"], cwd });
const help = (topic) => show(engine, `help(${topic})`);

test("help alone says how to use it, on the command line too", () => {
  const { status, stdout } = retort(["--dist", "minimal", "--plugin", "help", "-e", "help"]);
  assert.equal(status, 0);
  assert.match(stdout, /help\("math"\)[^]*Libraries .*std, string/);
});

test("a page has the signature, arguments, result and example", async () => {
  const page = await help('"std.linspace"');
  assert.match(page, /^std\.linspace\(a, b, n=100\) → Vector\n\nEvenly spaced/);
  assert.match(page, /\n {2}n: integer .*Must be at least 2\. Default 100\./);
  assert.match(page, /\nReturns\n {2}Vector {2}A column of n points\.\n\nExample\n {2}print\(std\.linspace/);
});

test("a plugin's page is shown without activating it", async () => {
  assert.match(await help('"std.pnorm"'), /^std\.pnorm\(q, mean=0, sd=1/);
  engine.plugins$.subscribe((all) => (engine.seen = all)).unsubscribe();
  assert.equal(engine.seen.find(({ id }) => id === "stats").state, "inactive");
});

test("a function, a library or a value stands for its page", async () => {
  assert.equal(await help("string.rep"), await help('"string.rep"'));
  assert.equal(await help("std.lm"), await help('"std.lm"'));
  assert.equal(await help("std.eye(2).sort"), await help('"Matrix:sort"'));
  assert.match(await help("std.eye(2)"), /^Matrix\n[^]*\nMembers\n[^]*Matrix:sort/);
  assert.match(await help("utf8"), /^utf8\n {2}utf8\.char /);
  assert.match(await help("io.stdout"), /^io\.stdout: File/);
});

test("other words are searched for, and a misspelling gets a guess", async () => {
  assert.match(await help('"square root"'), /math\.sqrt/);
  assert.match(await help('"pnorm"'), /:\n {2}std\.pnorm /);
  assert.match(await help('"std.linspce"'), /no help on "std\.linspce"\. Did you mean:\n {2}std\.linspace/);
  assert.equal(await help('"qqqzzz"'), 'There is no help on "qqqzzz".');
  for (const odd of ["0/0", "{}", "true", '("x"):rep(1e6)', '"(["', '"a:b:c"']) assert.ok(await help(odd));
});

test("a search puts the page that is about the words before those that mention them", async () => {
  assert.match(await help('"standard deviation"'), /^.*\n {2}std\.stdev /);
});

test("the comments above a user's function are its page", async () => {
  const source = `lab = {}
--- The concentration after dilution.
--- c: number, in mol/L
--- return: number
function lab.dilute(c, factor) return c / factor end`;
  writeFileSync(join(cwd, "lab.lua"), source);
  await show(engine, 'require("lab")');
  const page = await help("lab.dilute");
  assert.match(page, /^lab\.dilute\(c, factor\) → number\n\nThe concentration after dilution\.\n/);
  assert.match(page, /c: number +in mol\/L/);
  assert.equal(await help('"lab.dilute"'), page);
});

test("help.add reaches help, search and completion, and can be repeated", async () => {
  const add = (summary) => `help.add{name="kelvin", summary="${summary}", returns={{type="Vector"}}}`;
  await show(engine, `${add("First.")} ${add("Absolute temperatures.")}`);
  assert.equal(await help('"kelvin"'), "kelvin() → Vector\n\nAbsolute temperatures.\n\nReturns\n  Vector");
  assert.match(await help('"absolute temperatures"'), /kelvin/);
  assert.equal(engine.complete("kelvin():sor").options[0].name, "sort");
});

test("help.add refuses a bad page, and keeps the one that is there", async () => {
  assert.match(await errorOf(engine, 'help.add("print", "Mine.")'), /print already has help from a plugin/);
  assert.match(await errorOf(engine, 'help.add("a b", "Mine.")'), /expected a Lua name/);
  const untyped = 'help.add{name="kelvin", summary="", params={{name="c"}}}';
  assert.match(await errorOf(engine, untyped), /params\[0\]\.type/);
  assert.match(await help('"kelvin"'), /Absolute/);
});
