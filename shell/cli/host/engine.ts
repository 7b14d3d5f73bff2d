import { createRequire } from "node:module";
import { Engine } from "../../../kernel/engine.ts";
import { loadPlugins } from "./distribution.ts";
import { diskFiles } from "./files.ts";

export interface CreateOptions {
  /** A shipped distribution's name, or the path of a distribution file. The default is "full". */
  distribution?: string;
  /** Further plugins: built-in ids or paths. */
  plugins?: readonly string[];
  /** The working folder. The default is the process's. */
  cwd?: string;
  /** Supplies Lua's standard input piece by piece, then undefined. */
  readInput?(): Uint8Array | undefined;
}

/** Starts an engine in this process. */
export async function createEngine(options: CreateOptions = {}): Promise<Engine> {
  return Engine.create({
    luaWasm: createRequire(import.meta.url).resolve("wasmoon/dist/glue.wasm"),
    plugins: loadPlugins(options.distribution ?? "full", options.plugins ?? []),
    files: diskFiles(options.cwd ?? "."),
    readInput: options.readInput,
    environment: (name) => process.env[name],
  });
}
