import assert from "node:assert/strict";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { retort } from "../../support/cli.js";
import { folderWith, refusal, succeed } from "./support.js";

// The plugin with WebAssembly and a panel goes through these tools in installed.test.js.
const cwd = folderWith({});
succeed(["plugin", "new", "Table", "--lua-only"], { cwd });

test("a new plugin works, under a Lua name that is free", () => {
  assert.equal(succeed(["--plugin", "Table", "-e", "my_table.rms{1, 5, 7}"], { cwd }), "5\n");
});

test("new refuses a folder that is in use, and a name that cannot be an id", () => {
  assert.match(refusal(["plugin", "new", "Table"], { cwd }), /not an empty folder/);
  assert.match(refusal(["plugin", "new", "std"], { cwd }), /id of a built-in plugin/);
  assert.match(refusal(["plugin", "new", "3d"], { cwd }), /must start with a letter/);
});

test("pack gives the same bytes each time", () => {
  succeed(["plugin", "pack"], { cwd: join(cwd, "Table") });
  succeed(["plugin", "pack", "Table", "--out", "out/again.zip"], { cwd });
  assert.deepEqual(
    readFileSync(join(cwd, "Table/table-0.1.0.zip")),
    readFileSync(join(cwd, "out/again.zip")),
  );
});

test("a build removes what an earlier one wrote, and never the user's files", () => {
  folderWith({ "Table/lua/old/gone.lua": "", "Table/dist/notes.txt": "mine" }, cwd);
  succeed(["plugin", "build", "Table"], { cwd });
  assert.ok(existsSync(join(cwd, "Table/dist/lua/old/gone.lua")));
  rmSync(join(cwd, "Table/lua/old"), { recursive: true });
  succeed(["plugin", "build", "Table"], { cwd });
  assert.ok(!existsSync(join(cwd, "Table/dist/lua/old")));
  assert.equal(readFileSync(join(cwd, "Table/dist/notes.txt"), "utf8"), "mine");
  assert.match(
    refusal(["plugin", "build", "Table", "--out", "Table"], { cwd }),
    /was not written by a build/,
  );
});

test("a build's record of format 1 is followed, and a later one is refused", () => {
  const record = JSON.parse(readFileSync(new URL("fixtures/build-record-1.json", import.meta.url), "utf8"));
  const out = folderWith({ ".retort-build.json": record, "manifest.json": "", "lua/gone.lua": "" });
  succeed(["plugin", "build", "Table", "--out", out], { cwd });
  assert.ok(!existsSync(join(out, "lua/gone.lua")));
  folderWith({ ".retort-build.json": { ...record, format: 2 } }, out);
  assert.match(refusal(["plugin", "build", "Table", "--out", out], { cwd }), /built by a later release/);
});

test("test reports each failing example, test and file, and ends with status 1", () => {
  folderWith(
    {
      "help/more.yaml": "- { name: print, helpOnly: true, summary: Prints., example: error('stale') }",
      "tests/wrong.test.lua": "test('sums', function() check.equal(1 + 1, 3) end)",
      "tests/broken.test.lua": "test(",
    },
    join(cwd, "Table"),
  );
  const { status, stdout } = retort(["plugin", "test", "Table"], { cwd });
  assert.equal(status, 1);
  assert.match(stdout, /FAIL {2}the example of print\n.*stale/);
  assert.match(stdout, /FAIL {2}wrong\.test\.lua: sums\n.*wrong\.test\.lua:1: the value is 2, expected 3/);
  assert.match(stdout, /FAIL {2}broken\.test\.lua\n/);
  assert.match(stdout, /4 passed, 3 failed\n$/);
});
