import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readArguments } from "../../../shell/cli/arguments.ts";
import { retort } from "../../support/cli.js";
import { root } from "../../support/paths.js";
import { folderWith, refusal, succeed } from "./support.js";

test("-e shows results as the prompt does, even of code that starts with a minus sign", () => {
  assert.equal(succeed(["-e", "-1/4, arg[1]", "extra"]), "-0.25\textra\n");
});

test("run gives a script its arguments, options too, and standard input", () => {
  const cwd = folderWith({
    "a b.lua": "\uFEFF#!/usr/bin/env retort\r\nprint(arg[0], io.read('n') * 2, ...)",
  });
  const output = succeed(["--dist", "minimal", "run", "a b.lua", "--help", "é"], { cwd, input: "21\n" });
  assert.equal(output, "a b.lua\t42\t--help\té\n");
});

test("run, dofile and require read UTF-16 and Windows-1252, and warn of the code page alone", () => {
  const source = '\uFEFFlocal unit = "kg"\r\nprint("é € “x”")';
  const cwd = folderWith({
    "marked.lua": source,
    "little.lua": Buffer.from(source, "utf16le"),
    "big.lua": Buffer.from(source, "utf16le").swap16(),
    "bare.lua": Buffer.from(source.slice(1), "utf16le"),
    "barebig.lua": Buffer.from(source.slice(1), "utf16le").swap16(),
    "returns.lua": '#!/usr/bin/env retort\rprint("é € “x”")',
    "old.lua": Buffer.from('local unit = "kg"\r\nprint("\xe9 \x80 \x93x\x94")', "latin1"),
    "all.lua": `io.open("dumped.lua", "w"):write(string.dump(loadfile("marked.lua"))):close()
      for _, name in ipairs{"marked", "little", "big", "bare", "barebig", "returns", "old", "dumped"} do
        dofile(name .. ".lua")
        require(name)
      end`,
  });
  const run = (file) => retort(["--dist", "minimal", "run", file], { cwd });
  const line = "é € “x”\n";
  const warning = (path) =>
    `WARNING: ${path}:2: not UTF-8, so the file is read as Windows-1252; save it as UTF-8\n`;
  assert.deepEqual(run("old.lua"), { status: 0, stdout: line, stderr: warning("old.lua") });
  assert.deepEqual(run("all.lua"), {
    status: 0,
    stdout: line.repeat(16),
    stderr: warning("old.lua") + warning("./old.lua"),
  });
});

test("an error gives its file and line on stderr and status 1, after the earlier output", () => {
  const cwd = folderWith({ "bad.lua": "print('before')\nerror('no good')" });
  const { status, stdout, stderr } = retort(["run", "bad.lua"], { cwd });
  assert.deepEqual([status, stdout], [1, "before\n"]);
  assert.match(stderr, /^bad\.lua:2: no good\n/);
});

test("os.exit sets the status, and open files are written out", () => {
  const cwd = folderWith({});
  assert.equal(retort(["-e", "io.open('out', 'w'):write('kept') os.exit(7)"], { cwd }).status, 7);
  assert.equal(readFileSync(join(cwd, "out"), "utf8"), "kept");
});

test("piped input shows each result, carries on after an error, and then ends with status 1", () => {
  const input = "\uFEFFx = 2\r\nfunction f()\n  return x * 3\nend\nf()\nerror('oops')\n'last'";
  assert.deepEqual(retort([], { input }), { status: 1, stdout: "6\nlast\n", stderr: "ERROR: oops\n" });
});

test("piped input that works ends with status 0, and unfinished input does not", () => {
  assert.equal(succeed([], { input: "1 + io.read()\n4\n2\n" }), "5\n2\n");
  assert.match(refusal([], { input: "for i = 1, 2 do\n" }), /'end' expected/);
});

test("--help names every command, and --version the package's version", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  assert.equal(succeed(["--version"]), `Retort ${version}\n`);
  const help = succeed(["--help"]);
  for (const command of [
    "run",
    "-e",
    "serve",
    "build",
    "plugin new",
    "plugin build",
    "plugin test",
    "plugin pack",
  ]) {
    assert.ok(help.includes(`retort ${command} `), command);
  }
});

test("a wrong command says what is wrong", () => {
  const cases = [
    [["fly"], /unknown command "fly"/],
    [["fit.lua"], /use retort run fit\.lua/],
    [["run"], /run needs the name of a Lua file/],
    [["run", "absent.lua"], /absent\.lua: No such file/],
    [["--port", "1", "-e", "1"], /-e does not take --port/],
    [["--dist", "huge", "-e", "1"], /huge: .*shipped distributions are .*minimal/],
  ];
  for (const [args, message] of cases) assert.match(refusal(args), message);
});

test("a wrong option says what is wrong", () => {
  assert.throws(() => readArguments(["--fast"]), /unknown option --fast/);
  assert.throws(() => readArguments(["--dist"]), /--dist needs a value/);
  assert.throws(() => readArguments(["build", "--out", "--plugin", "x"]), /--out needs a value/);
  assert.throws(() => readArguments(["--lua-only=no"]), /takes no value/);
  assert.throws(() => readArguments(["-e", "1", "-e", "2"]), /only once/);
});
