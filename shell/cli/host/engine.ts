import { createRequire } from "node:module";
import { Engine } from "../../../kernel/engine.ts";
import { withBundledFiles } from "./bundled-files.ts";
import { loadDistribution, type LoadedDistribution } from "./distribution.ts";
import { diskFiles } from "./files.ts";
import { nodeThreads } from "./threads.ts";

export interface CreateOptions {
  /** A shipped distribution's name, or the path of a distribution file. The default is "full". */
  distribution?: string;
  /** Further plugins: built-in ids, or paths of folders and zip files. */
  plugins?: readonly string[];
  /** The working folder. The default is the process's. */
  cwd?: string;
  /** How many threads large products may use. The default is `RETORT_THREADS`, or else one for each core. */
  threads?: number;
  /** Supplies Lua's standard input piece by piece, then undefined. */
  readInput?(): Uint8Array | undefined;
}

/** Starts an engine and runs the distribution's start-up script. `attach` is called before the script. */
export async function startEngine(
  { plugins, files, startup }: LoadedDistribution,
  options: CreateOptions,
  attach?: (engine: Engine) => void,
): Promise<Engine> {
  const engine = await Engine.create({
    luaWasm: createRequire(import.meta.url).resolve("wasmoon/dist/glue.wasm"),
    plugins: plugins.map(({ source }) => source),
    files: withBundledFiles(diskFiles(options.cwd ?? "."), files),
    readInput: options.readInput,
    threads: nodeThreads(options.threads),
    environment: (name) => process.env[name],
  });
  attach?.(engine);
  const outcome = startup && (await engine.execute(startup.bytes, { file: startup.name }));
  if (outcome?.error !== undefined) {
    engine.dispose();
    throw new Error(`the start-up script failed: ${outcome.error}`);
  }
  return engine;
}

/** Starts an engine in this process. */
export async function createEngine(options: CreateOptions = {}): Promise<Engine> {
  return startEngine(await loadDistribution(options.distribution, options.plugins), options);
}
