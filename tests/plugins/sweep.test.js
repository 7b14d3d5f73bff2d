// Every public function, given missing, wrong-typed, NaN, empty and huge arguments, gives a result or a clear error.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { createEngine } from "../support/engine.js";
import { UNCLEAR } from "../support/fuzz.js";
import { root, temporaryFolder } from "../support/paths.js";
import { writePlugin } from "../support/plugins.js";

/** Far beyond any honest call, on any machine: this tells a hang from work, and measures nothing. */
const HANG_MS = 60_000;

const sweeper = writePlugin("sweeper", {
  provides: ["sweep"],
  lua: readFileSync(new URL("sweep.lua", import.meta.url), "utf8"),
});
const ids = readdirSync(join(root, "manifests/plugins")).map((file) => basename(file, ".json"));

async function start(id) {
  const engine = await createEngine({ plugins: [...ids, sweeper], cwd: temporaryFolder() });
  engine.activate(id);
  return engine;
}

/** Undefined if the example, in the state that the engine is in, does not get as far as the function. */
async function faultsOf(engine, { name, params, example }, withoutExample) {
  engine.set("job", { name, example, withoutExample, keys: params.map((param) => param.name) });
  const deadline = performance.now() + HANG_MS;
  const { ok, error } = await engine.run(
    "reached = sweep(job.name, job.keys, job.example, job.withoutExample)",
    {
      shouldStop: () => performance.now() > deadline,
    },
  );
  if (!ok) return [`${name}, ${engine.get("sweeping")}: ${error}`];
  if (!engine.get("reached")) return undefined;
  const unclear = engine.get("errors").filter(([, message]) => UNCLEAR.test(message));
  return unclear.map(([label, message]) => `${name}, ${label}: ${message}`);
}

for (const id of ids) {
  test(`the functions of ${id} take bad arguments well`, async () => {
    let engine = await start(id);
    const faults = [];
    for (const declared of engine.declarations()) {
      if (declared.plugin !== id || declared.kind !== "function" || declared.helpOnly) continue;
      let found = await faultsOf(engine, declared);
      if (!found) {
        engine.dispose();
        engine = await start(id);
        found = (await faultsOf(engine, declared)) ?? (await faultsOf(engine, declared, true));
      }
      faults.push(...found);
    }
    engine.dispose();
    assert.deepEqual(faults, []);
  });
}
