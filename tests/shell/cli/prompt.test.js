import assert from "node:assert/strict";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { cliPath } from "../../support/cli.js";
import { temporaryFolder } from "../../support/paths.js";
import { converse, folderWith } from "./support.js";

const [UP, CONTROL_C, CONTROL_D] = ["\x1b[A", "\x03", "\x04"];
const onLinux = { skip: process.platform !== "linux" && "the terminal comes from util-linux's script" };

/** The prompt on a real terminal, ready for its first line. */
async function openPrompt(t, history = join(temporaryFolder(), "history")) {
  const env = {
    ...process.env,
    TERM: "xterm",
    RETORT_HISTORY: history,
    NODE: process.execPath,
    CLI: cliPath,
  };
  const command = 'stty cols 100 rows 30; exec "$NODE" "$CLI"';
  const terminal = converse(t, "script", ["-qec", command, "/dev/null"], {
    env: { ...env, SHELL: "/bin/sh" },
  });
  await terminal.expect(/Ctrl\+D leaves[^]*>> /);
  /** Types keys, and waits for some output and then the next prompt. */
  async function enter(keys, output = /\n/, prompt = />> /) {
    terminal.type(keys);
    await terminal.expect(output);
    await terminal.expect(prompt);
  }
  return { ...terminal, enter };
}

test("the prompt on a terminal", onLinux, async (t) => {
  const { enter, type, expect, status } = await openPrompt(t);

  await t.test("takes a statement of several lines", async () => {
    await enter("function double(x)\r", /\n/, /\.\. /);
    await enter("return 2 * x end\r");
    await enter("double(21)\r", /\n42\r/);
  });

  await t.test("takes several pasted lines", () =>
    enter("for i = 1, 2 do\rio.write(i * 111)\rend print()\r", /111222\r/),
  );

  await t.test("completes a name", async () => {
    type("std.linsp");
    await expect(/linsp/);
    type("\t");
    await expect(/ace/);
    await enter("(0, 1, 3)\r", /0 0\.5 1/);
  });

  await t.test("shows an error, and goes on", () => enter("error('o' .. 'ops')\r", /ERROR: oops/));

  await t.test("keeps output that has no line end", () => enter("_ = io.write(6 * 9)\r", /\n54\r\n/));

  await t.test("stops a loop on Ctrl+C, and keeps the globals", async () => {
    type("print(3 * 111) while true do pcall(math.sin, 1) end\r");
    await expect(/333/);
    await enter(CONTROL_C, /Stopped\./);
    await enter("double(4)\r", /\n8\r/);
    type("load('print(4 * 111) while true do end', '@fit.lua')()\r");
    await expect(/444/);
    await enter(CONTROL_C, /Stopped at fit\.lua:1\./);
  });

  await t.test("drops unfinished input on Ctrl+C", async () => {
    await enter("if true then\r", /\n/, /\.\. /);
    await enter(`half a li${CONTROL_C}`, /\^C/);
    await enter("double(5)\r", /\n10\r/);
  });

  await t.test("gives io.read the next line", async () => {
    type("print(2 * 111) print(io.read() .. '!')\r");
    await expect(/222/);
    await enter("typed\r", /typed!/);
  });

  await t.test("stops io.read on Ctrl+C, and loses no later line", async () => {
    type("print(4 * 111) io.read()\r");
    await expect(/444/);
    await enter(CONTROL_C, /Stopped\./);
    await enter("double(6)\r", /\n12\r/);
  });

  type(CONTROL_D);
  assert.equal(await status(), 0);
});

test("history of format 1 opens, and grows from run to run", onLinux, async (t) => {
  const sample = new URL("fixtures/history-1", import.meta.url);
  const history = join(temporaryFolder(), "history");
  copyFileSync(sample, history);

  const first = await openPrompt(t, history);
  await first.enter(`${UP}\r`, /\nhéllo 42\r/);
  await first.enter("7 * 11\r", /\n77\r/);
  first.type(CONTROL_D);
  await first.status();
  assert.equal(readFileSync(history, "utf8"), `${readFileSync(sample, "utf8")}7 * 11\n`);

  const second = await openPrompt(t, history);
  await second.enter(`${UP}\r`, /\n77\r/);
  second.type("os.exit(3)\r");
  assert.equal(await second.status(), 3);
});

test("history of a later format is left as it is", onLinux, async (t) => {
  const content = "-- Retort history, format 2\n{}\n";
  const history = join(folderWith({ history: content }), "history");
  const { enter } = await openPrompt(t, history);
  await enter("1 + 1\r", /\n2\r/);
  assert.equal(readFileSync(history, "utf8"), content);
});
