import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { referenceFiles } from "../../../shell/cli/build/reference/files.ts";
import { createEngine, show } from "../../support/engine.js";
import { root } from "../../support/paths.js";

const folder = join(root, "docs/reference");
const files = referenceFiles();

test("docs/reference is up to date", () => {
  const stored = new Map(
    readdirSync(folder).map((name) => [
      name,
      readFileSync(join(folder, name), "utf8").replaceAll("\r\n", "\n"),
    ]),
  );
  const names = new Set([...stored.keys(), ...files.keys()]);
  const stale = [...names].filter((name) => stored.get(name) !== files.get(name));
  assert.deepEqual(stale, [], `out of date: ${stale.join(", ")}; run "npm run reference"`);
});

test("the definitions file is Lua that defines each table before its members", async () => {
  const engine = await createEngine({ distribution: "minimal" });
  engine.set("source", files.get("retort.d.lua"));
  const code = `local names = {math = {}, string = {}, table = {}, io = {}, os = {}, package = {}}
    assert(load(source, "=definitions", "t", names))()
    return type(names.std.linspace), type(names.Vector.sort)`;
  assert.equal(await show(engine, code), "function\tfunction");
});
