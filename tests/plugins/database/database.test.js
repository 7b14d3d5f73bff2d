import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import initSqlJs from "sql.js";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { testLuaIn } from "../../support/lua-in-folder.js";
import { temporaryFolder } from "../../support/paths.js";

testLuaIn(new URL("connections.lua", import.meta.url));

test("the file is whole after each run, even a failed one, and outside changes are seen", async (t) => {
  const cwd = temporaryFolder();
  const path = join(cwd, "log.db");
  const engine = await createEngine({ cwd });
  t.after(() => engine.dispose());
  await show(engine, 'db = Database.new() db:open("log.db") db:sql("CREATE TABLE t (v)")');
  await engine.run('for i = 1, 500 do db:sql("INSERT INTO t VALUES (?)", i) end error("late")');

  const { Database } = await initSqlJs({ useOldExtensionFunctions: false });
  const outside = new Database(readFileSync(path));
  assert.deepEqual(outside.exec("SELECT sum(v) FROM t")[0].values, [[125250]]);
  outside.run("CREATE TABLE later (v)");
  writeFileSync(path, outside.export());
  assert.equal(await show(engine, "db:tables()"), "t later");
});

test("a result of more than 20 million values is refused", async (t) => {
  const engine = await createEngine();
  t.after(() => engine.dispose());
  const code = `
    local db = Database.new()
    db:open(":memory:")
    db:query("WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT i" .. (", NULL"):rep(999) .. " FROM n")`;
  assert.match(await errorOf(engine, code), /at most 20000000 values; add a LIMIT/);
});
