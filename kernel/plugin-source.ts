import type { ModuleDefinition } from "./modules.ts";
import { declarationsSchema, type Declaration } from "./schema/declarations.ts";
import type { Manifest } from "./schema/manifest.ts";
import { validate } from "./schema/validate.ts";
import { messageOf } from "./errors.ts";

/** A built plugin's files, wherever a shell keeps them. Reads are synchronous so that any Lua call can activate it. */
export interface PluginSource {
  readonly manifest: Manifest;
  read(path: string): Uint8Array;
  /** Evaluates one file of the engine module, which calls `retortDefine` with its definition. */
  loadModule(path: string): ModuleDefinition;
  /** Fetches files ahead of their use, where reading them one by one would be slow. */
  prefetch?(paths: string[]): Promise<void>;
}

export function readJson(source: PluginSource, path: string): unknown {
  const text = new TextDecoder().decode(source.read(path));
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Error(`${path}: not valid JSON: ${messageOf(error)}`, { cause: error });
  }
}

export function readDeclarations(source: PluginSource, paths = source.manifest.help): Declaration[] {
  return paths.flatMap((path) => validate(declarationsSchema, readJson(source, path), path));
}

/** Where a data name such as "foods" or "fluids/Water.json" is in the plugin. */
export function dataPath({ data, id }: Manifest, name: string): string {
  const [key, ...inside] = name.split("/");
  if (!Object.hasOwn(data, key) || inside.includes(".."))
    throw new Error(`the plugin "${id}" has no data named "${name}"`);
  return [data[key], ...inside].join("/");
}

/** The smallest files that say how a plugin's functions are called. */
export function callingFiles({ help, bareDeclarations }: Manifest): string[] {
  return bareDeclarations ? [bareDeclarations] : help;
}

/** The files that activating a plugin reads. */
export function activationFiles(manifest: Manifest): string[] {
  const { lua, engine } = manifest;
  return [...callingFiles(manifest), ...lua, ...(engine ? [engine] : [])];
}
