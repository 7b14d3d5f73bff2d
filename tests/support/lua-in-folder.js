import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { runLuaTests } from "../../dist/testing.js";
import { temporaryFolder } from "./paths.js";

/** Runs a file of Lua tests that write files, in a folder of its own. */
export function testLuaIn(url, cwd = temporaryFolder()) {
  const file = fileURLToPath(url);
  test(file.replace(/^.*[/\\]tests[/\\]/, ""), async (t) => {
    for await (const { name, run } of runLuaTests(file, { cwd })) await t.test(name, run);
  });
}
