import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { Options } from "../arguments.ts";
import { isFolder, readFolder } from "../build/folders.ts";
import { createEngine } from "../host/engine.ts";
import { diskFiles } from "../host/files.ts";
import { findAbove, packageFolder } from "../host/paths.ts";
import { isBuiltIn } from "../host/plugins.ts";
import { write } from "../stdio.ts";

/** Names that a plugin's Lua files and tests need for themselves. */
const TOOL_NAMES = ["plugin", "test", "check", "arg"];

function idFor(folder: string): string {
  const plain = basename(resolve(folder)).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const id = (plain.match(/[a-z0-9]+/g) ?? []).join("-");
  if (!/^[a-z]/.test(id)) throw new Error(`${folder}: a plugin's name must start with a letter from a to z`);
  if (isBuiltIn(id))
    throw new Error(`${folder}: "${id}" is the id of a built-in plugin; choose another name`);
  return id;
}

/** The global table for the plugin's functions. It must be neither a keyword nor in use. */
async function luaNameFor(id: string): Promise<string> {
  const name = id.replaceAll("-", "_");
  const engine = await createEngine();
  const { ok } = await engine.run(`local found = _G.${name}; assert(found == nil)`);
  engine.dispose();
  return ok && !TOOL_NAMES.includes(name) ? name : `my_${name}`;
}

/** Points editors at the manifest's schema, where Retort is installed beside the plugin. */
function withSchema(manifest: string, folder: string): string {
  const schema = findAbove(resolve(folder), "node_modules/retort-workbench/manifests/plugin.schema.json");
  if (!schema) return manifest;
  const path = relative(folder, schema).replaceAll(sep, "/");
  return manifest.replace("{", () => `{\n  "$schema": ${JSON.stringify(path)},`);
}

/** Writes a working plugin, named after its folder. */
export async function scaffold(folder: string, options: Options): Promise<void> {
  const isUsed =
    existsSync(folder) && (!isFolder(folder) || readdirSync(folder).some((name) => name !== ".git"));
  if (isUsed) throw new Error(`${folder}: already exists, and is not an empty folder`);
  const id = idFor(folder);
  const names: Record<string, string> = {
    "my-plugin": id,
    my_plugin: await luaNameFor(id),
    "My plugin": id[0].toUpperCase() + id.slice(1).replaceAll("-", " "),
  };

  const disk = diskFiles(".");
  const template = join(
    packageFolder,
    "shell",
    "cli",
    "templates",
    options["lua-only"] ? "lua-only" : "full",
  );
  for (const [path, bytes] of readFolder(template)) {
    const text = new TextDecoder().decode(bytes).replace(/my[-_]plugin|My plugin/g, (name) => names[name]);
    // Under their own names these would act on Retort's repository and package.
    const file = join(folder, path.replace("_gitignore", ".gitignore").replace("_tsconfig", "tsconfig"));
    disk.makeFolder(dirname(file));
    disk.write(file, Buffer.from(path === "manifest.json" ? withSchema(text, folder) : text));
  }
  const quoted = /^[\w./-]+$/.test(folder) ? folder : `"${folder}"`;
  write(
    "stdout",
    `Wrote the plugin "${id}" in ${folder}. Try:
  retort --plugin ${quoted} -e "${names.my_plugin}.rms{3, 4}"
  retort plugin test ${quoted}
  retort serve --plugin ${quoted}
`,
  );
}
