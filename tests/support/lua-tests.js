// Reports the Lua test files that tests/run.js chose through Node's test runner.
import { relative } from "node:path";
import { test } from "node:test";
import { runLuaTests } from "../../dist/testing.js";
import { root } from "./paths.js";

for (const file of JSON.parse(process.env.RETORT_LUA_TESTS)) {
  test(relative(root, file), async (t) => {
    for await (const { name, run } of runLuaTests(file)) await t.test(name, run);
  });
}
