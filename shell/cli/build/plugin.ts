import { readFileSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { declarationOfApp } from "../../../kernel/apps.ts";
import {
  validateManifest,
  PACKAGE_FORMAT,
  signaturesSchema,
  type Manifest,
} from "../../../kernel/schema/manifest.ts";
import { validate } from "../../../kernel/schema/validate.ts";
import { readJsonFile, readBytes } from "../host/json.ts";
import { findAbove } from "../host/paths.ts";
import { gatherApps } from "./apps.ts";
import { isFolder, listFiles, type FileSet } from "./folders.ts";
import { gatherDeclarations, providedNames, withoutText } from "./help.ts";
import { buildIcons } from "./icons.ts";
import { addLicences } from "./licences.ts";
import { buildModule } from "./modules.ts";
import { buildWasm } from "./wasm.ts";

/** A manifest as it is being rewritten to name the built files. */
interface Build {
  manifest: Manifest;
  files: FileSet;
  locate(path: string): string;
}

function json(value: unknown): Uint8Array {
  return Buffer.from(JSON.stringify(value));
}

function addHelp({ manifest, files, locate }: Build): void {
  const apps = gatherApps(manifest.contributes.apps, locate);
  if (manifest.help.length + apps.length === 0) return;
  const declarations = gatherDeclarations(manifest.help.map(locate));
  for (const app of apps) {
    if (declarations.some(({ name }) => name === app.name)) throw new Error(`${app.name} is declared twice`);
    declarations.push(declarationOfApp(app));
  }
  // Every visitor fetches the manifest, so what only help needs stays out of it.
  manifest.contributes.apps = apps.map((app) => ({ ...app, description: undefined, example: undefined }));
  files.set("help.json", json(declarations));
  files.set("declarations.json", json(declarations.map(withoutText)));
  manifest.help = ["help.json"];
  manifest.bareDeclarations = "declarations.json";
  manifest.provides = [...new Set([...manifest.provides, ...providedNames(declarations)])];
}

function addLua({ manifest, files, locate }: Build): void {
  const scripts = manifest.lua
    .flatMap((path) => listFiles(locate(path)))
    .filter(({ name }) => name.endsWith(".lua"));
  manifest.lua = scripts.map(({ name, file }) => {
    if (files.has(`lua/${name}`))
      throw new Error(`${file}: another of the plugin's Lua files is named ${name}`);
    files.set(`lua/${name}`, readBytes(file));
    return `lua/${name}`;
  });
}

function addData({ manifest, files, locate }: Build): void {
  const fromLibraries = Object.values(manifest.data).filter((path) => path.startsWith("node_modules/"));
  addLicences(files, "data", fromLibraries.map(locate));
  for (const [key, path] of Object.entries(manifest.data)) {
    const source = locate(path);
    const many = isFolder(source);
    const target = `data/${key}${many ? "" : extname(source)}`;
    for (const { name, file } of listFiles(source))
      files.set(many ? `${target}/${name}` : target, readFileSync(file));
    manifest.data[key] = target;
  }
}

async function addWasm({ manifest, files, locate }: Build): Promise<void> {
  for (const [name, module] of Object.entries(manifest.wasm)) {
    files.set(`wasm/${name}.wasm`, await buildWasm(locate(module.path), module));
    module.path = `wasm/${name}.wasm`;
    if (typeof module.exports !== "string") continue;
    const file = locate(module.exports);
    module.exports = validate(signaturesSchema, readJsonFile(file), file);
  }
}

async function addModules({ manifest, files, locate }: Build): Promise<void> {
  for (const side of ["engine", "ui"] as const) {
    const entry = manifest[side];
    if (!entry) continue;
    for (const [path, bytes] of await buildModule(side, locate(entry))) files.set(path, bytes);
    manifest[side] = `${side}/index.js`;
  }
}

/** An importer is built as a UI module is, because both a page and Node can `import()` that form. */
async function addImporters({ manifest, files, locate }: Build): Promise<void> {
  for (const [i, [marker, entry]] of Object.entries(manifest.importers).entries()) {
    const folder = `importers/${i + 1}`;
    for (const [path, bytes] of await buildModule("ui", locate(entry)))
      files.set(`${folder}/${basename(path)}`, bytes);
    manifest.importers[marker] = `${folder}/index.js`;
  }
}

/** Compiles a plugin into the files that an engine loads, among them `manifest.json`. */
export async function buildPlugin(manifestFile: string): Promise<FileSet> {
  const base = dirname(resolve(manifestFile));
  const build: Build = {
    manifest: structuredClone(validateManifest(readJsonFile(manifestFile), manifestFile)),
    files: new Map(),
    // A package may have been hoisted, so its files are found as Node finds them.
    locate: (path) => (path.startsWith("node_modules/") && findAbove(base, path)) || resolve(base, path),
  };
  for (const step of [addHelp, addLua, addData, addWasm, addModules, addImporters]) await step(build);
  await buildIcons(build.manifest.contributes, base, build.files);
  return build.files.set(
    "manifest.json",
    json({ ...build.manifest, $schema: undefined, format: PACKAGE_FORMAT }),
  );
}
