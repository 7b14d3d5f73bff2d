import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createEngine } from "./engine.js";
import { temporaryFolder } from "./paths.js";

/** Writes a plugin that declares the named functions, and returns its folder. */
export function writePlugin(id, { functions = [], lua, engine, ...fields } = {}) {
  const folder = join(temporaryFolder(), id);
  const help = functions.map((declared) => ({
    summary: "A test's function.",
    ...(typeof declared === "string" ? { name: declared } : declared),
  }));
  const manifest = { id, version: "1.0.0", api: "^1.0.0", help: ["help.json"], ...fields };
  mkdirSync(folder);
  writeFileSync(join(folder, "help.json"), JSON.stringify(help));
  if (lua) writeFileSync(join(folder, (manifest.lua = ["main.lua"])[0]), `local plugin = ...\n${lua}`);
  if (engine) writeFileSync(join(folder, (manifest.engine = "engine.js")), engine);
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest));
  return folder;
}

/** An engine with std and these plugins, disposed as the test ends. */
export async function engineWith(t, ...plugins) {
  const engine = await createEngine({ distribution: "minimal", plugins, cwd: temporaryFolder() });
  t.after(() => engine.dispose());
  return engine;
}

export function stateOf(engine, id) {
  let statuses;
  engine.plugins$.subscribe((latest) => (statuses = latest)).unsubscribe();
  return statuses.find((status) => status.id === id);
}
