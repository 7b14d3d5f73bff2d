import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { distributionSchema, type Distribution } from "../../../kernel/schema/distribution.ts";
import { validate } from "../../../kernel/schema/validate.ts";
import { isFolder, listFiles } from "../build/folders.ts";
import { diskFiles } from "./files.ts";
import { readJsonFile, readText } from "./json.ts";
import { packageFolder } from "./paths.ts";
import { isBuiltIn, openBuiltIn, openPlugin, type LoadedPlugin } from "./plugins.ts";

export const DEFAULT_DISTRIBUTION = "full";
const shippedFolder = join(packageFolder, "manifests", "distributions");

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export interface LoadedDistribution {
  settings: Pick<Distribution, "name" | "title" | "description" | "themeColor">;
  logo?: NamedFile;
  startup?: NamedFile;
  /** What reads each bundled file, by its path in the working folder. */
  files: Map<string, () => Uint8Array>;
  plugins: LoadedPlugin[];
  /** The files and folders that it was made from, apart from the built-in plugins. */
  inputs: string[];
}

function shippedFile(name: string): string | undefined {
  const file = join(shippedFolder, `${name}.json`);
  return /^[\w-]+$/.test(name) && existsSync(file) ? file : undefined;
}

function readDistribution(file: string): Distribution {
  return validate(distributionSchema, readJsonFile(file), file);
}

/** In a list of plugins, the name of a shipped distribution stands for all of its plugins. */
function expanded(item: string): string[] {
  const file = isBuiltIn(item) ? undefined : shippedFile(item);
  return file ? readDistribution(file).plugins : [item];
}

function findFile(nameOrFile: string): string {
  const shipped = shippedFile(nameOrFile);
  if (shipped) return shipped;
  if (existsSync(nameOrFile)) return nameOrFile;
  const names = readdirSync(shippedFolder).map((file) => basename(file, ".json"));
  throw new Error(
    `${nameOrFile}: there is no such file, and the shipped distributions are ${names.join(", ")}`,
  );
}

/** Adds the built-in plugins that the others depend on. */
function withDependencies(listed: LoadedPlugin[]): LoadedPlugin[] {
  const plugins = [...listed];
  for (const { source } of plugins) {
    for (const id of Object.keys(source.manifest.dependencies)) {
      const present = plugins.some((plugin) => plugin.source.manifest.id === id);
      if (!present && isBuiltIn(id)) plugins.push(openBuiltIn(id));
    }
  }
  return plugins;
}

/** Opens built-in ids and paths. A plugin at a path stands in for a built-in one with its id. */
async function openPlugins(items: readonly string[]): Promise<LoadedPlugin[]> {
  const builtIn = [...new Set(items.filter(isBuiltIn))].map(openBuiltIn);
  const others: LoadedPlugin[] = [];
  for (const item of items.filter((item) => !isBuiltIn(item))) {
    const path = resolve(item);
    if (others.some((plugin) => plugin.path === path)) continue;
    others.push({ ...(await openPlugin(item, withDependencies([...builtIn, ...others]))), path });
  }
  const replaced = new Set(others.map(({ source }) => source.manifest.id));
  return withDependencies([...builtIn.filter(({ source }) => !replaced.has(source.manifest.id)), ...others]);
}

function bundledFiles(paths: string[]): LoadedDistribution["files"] {
  const files: LoadedDistribution["files"] = new Map();
  for (const path of paths) {
    const prefix = isFolder(path) ? `${basename(resolve(path))}/` : "";
    for (const { name, file } of listFiles(resolve(path))) {
      if (files.has(prefix + name))
        throw new Error(`${file}: another bundled file is named ${prefix + name}`);
      files.set(prefix + name, () => diskFiles(".").read(file));
    }
  }
  return files;
}

/** Reads a shipped distribution or a distribution file, with `extra` plugins: built-in ids or paths. */
export async function loadDistribution(
  nameOrFile = DEFAULT_DISTRIBUTION,
  extra: readonly string[] = [],
): Promise<LoadedDistribution> {
  const file = findFile(nameOrFile);
  const { name, title, description, themeColor, logo, startup, ...lists } = readDistribution(file);
  const locate = (path: string) => (isAbsolute(path) ? path : join(dirname(file), path));
  // Resolved, so that "./stats" is not taken for the built-in plugin.
  const plugins = [
    ...lists.plugins.flatMap(expanded).map((item) => (isBuiltIn(item) ? item : resolve(locate(item)))),
    ...extra,
  ];
  const named = [logo ?? [], startup ?? [], lists.files].flat().map(locate);
  const paths = plugins.filter((item) => !isBuiltIn(item));
  return {
    settings: { name, title, description, themeColor },
    logo: logo === undefined ? undefined : { name: basename(logo), bytes: diskFiles(".").read(locate(logo)) },
    startup:
      startup === undefined
        ? undefined
        : { name: basename(startup), bytes: Buffer.from(readText(locate(startup))) },
    files: bundledFiles(lists.files.map(locate)),
    plugins: await openPlugins(plugins),
    inputs: [file, ...named, ...paths.map((path) => (path.endsWith(".json") ? dirname(path) : path))],
  };
}
