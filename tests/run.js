// Runs the tests under tests/ whose paths contain one of the arguments, or all of them.
import { spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { join, relative } from "node:path";
import { findFiles, root } from "./support/paths.js";

const words = process.argv.slice(2);
const isWanted = (file) => words.length === 0 || words.some((word) => relative(root, file).includes(word));
const luaFiles = findFiles("tests", ".test.lua").filter(
  (file) => isWanted(file) && !file.includes("fixtures"),
);
const files = findFiles("tests", ".test.js").filter(isWanted);
if (luaFiles.length > 0) files.unshift(join(root, "tests/support/lua-tests.js"));
if (files.length === 0) throw new Error(`no test file matches ${words.join(" or ")}`);

const options = [
  "--import=tsx",
  "--import=./shell/cli/build/skip-transform.js",
  "--test",
  "--test-reporter=spec",
  `--test-concurrency=${availableParallelism()}`,
];
const { status } = spawnSync(process.execPath, [...options, ...files], {
  cwd: root,
  stdio: "inherit",
  env: { ...process.env, RETORT_LUA_TESTS: JSON.stringify(luaFiles) },
});
process.exitCode = status ?? 1;
