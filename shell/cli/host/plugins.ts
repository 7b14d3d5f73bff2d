import { existsSync, readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import {
  checkPaths,
  checkSize,
  fileOf,
  MANIFEST_FILE,
  type PackageFiles,
} from "../../../kernel/packages/files.ts";
import { openPackage, type ImporterSource } from "../../../kernel/packages/open.ts";
import type { PluginSource } from "../../../kernel/plugin-source.ts";
import { validateManifest, type Manifest } from "../../../kernel/schema/manifest.ts";
import { isFolder, listFiles, readFolder } from "../build/folders.ts";
import { diskFiles } from "./files.ts";
import { readJsonFile } from "./json.ts";
import { builtPluginsFolder } from "./paths.ts";
import { pluginSource } from "./plugin-source.ts";

/** A built plugin, in a folder or in memory. */
export interface LoadedPlugin {
  source: PluginSource;
  /** Where it was opened from, unless it is built in. */
  path?: string;
  /** Reads all of its files. */
  files(): PackageFiles;
}

export function isBuiltIn(id: string): boolean {
  return /^[a-z][a-z0-9-]*$/.test(id) && existsSync(join(builtPluginsFolder, id));
}

function inFolder(manifest: Manifest, folder: string): LoadedPlugin {
  return { source: pluginSource(manifest, diskFiles(folder).read), files: () => readFolder(folder) };
}

function readManifest(file: string): Manifest {
  return validateManifest(readJsonFile(file), file);
}

/** Reads only the manifest. */
export function openBuiltIn(id: string): LoadedPlugin {
  const folder = join(builtPluginsFolder, id);
  return inFolder(readManifest(join(folder, MANIFEST_FILE)), folder);
}

function asImporter({ source }: LoadedPlugin): ImporterSource {
  const urlOf = (path: string) =>
    `data:text/javascript;base64,${Buffer.from(source.read(path)).toString("base64")}`;
  return { manifest: source.manifest, importFile: async (path) => (await import(urlOf(path))).default };
}

async function inMemory(
  content: PackageFiles,
  label: string,
  installed: readonly LoadedPlugin[],
): Promise<LoadedPlugin> {
  const { manifest, files } = await openPackage(content, label, installed.map(asImporter));
  return { source: pluginSource(manifest, (path) => fileOf(files, path)), files: () => files };
}

async function openManifest(file: string): Promise<LoadedPlugin> {
  const manifest = readManifest(file);
  const folder = dirname(file);
  if (manifest.format) {
    checkPaths(manifest, file, (path) => existsSync(join(folder, path)));
    return inFolder(manifest, resolve(folder));
  }
  const { buildPlugin } = await import("../build/plugin.ts");
  return inMemory(await buildPlugin(file), folder, []);
}

/** The content of a folder without a manifest.json, if it is of a kind that some plugin imports. */
function readForeignFolder(folder: string, installed: readonly LoadedPlugin[]): PackageFiles {
  const markers = installed.flatMap(({ source }) => Object.keys(source.manifest.importers));
  if (!markers.some((marker) => existsSync(join(folder, marker)))) return new Map();
  const sizes = listFiles(folder).map(({ file }) => statSync(file).size);
  checkSize(
    folder,
    sizes.length,
    sizes.reduce((sum, size) => sum + size, 0),
  );
  return readFolder(folder);
}

/**
 * Opens a plugin's folder, manifest or zip file. Source is built in memory, so it is never out of date.
 * The `installed` plugins may import packages of other kinds.
 */
export async function openPlugin(path: string, installed: readonly LoadedPlugin[]): Promise<LoadedPlugin> {
  if (!existsSync(path)) {
    const ids = readdirSync(builtPluginsFolder).join(", ");
    throw new Error(
      `${path}: there is no such built-in plugin, folder or file. The built-in plugins are ${ids}`,
    );
  }
  if (isFolder(path)) {
    const manifest = join(path, MANIFEST_FILE);
    if (existsSync(manifest)) return openManifest(manifest);
    return inMemory(readForeignFolder(path, installed), resolve(path), installed);
  }
  if (/\.json$/i.test(path)) return openManifest(path);
  checkSize(path, 1, statSync(path).size);
  const { readZip } = await import("../../../kernel/packages/zip.ts");
  return inMemory(await readZip(diskFiles(".").read(path), path), path, installed);
}
