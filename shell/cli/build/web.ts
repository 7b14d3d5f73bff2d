import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { build, type BuildOptions, type OutputFile } from "esbuild";
import { packageFolder } from "../host/paths.ts";
import { containJsZip } from "./contain-jszip.ts";
import { containLit } from "./contain-lit.ts";
import { fingerprint, type FileSet } from "./folders.ts";
import { addLicences } from "./licences.ts";

const outdir = join(packageFolder, "dist", "web");

const COMMON = {
  absWorkingDir: packageFolder,
  outdir,
  bundle: true,
  minify: true,
  platform: "browser",
  target: "es2022",
  mainFields: ["browser", "es2015", "module", "main"],
  conditions: ["es2015"],
  loader: { ".lua": "text" },
  plugins: [containJsZip, containLit],
  metafile: true,
  write: false,
} satisfies BuildOptions;

function filesOf({ outputFiles }: { outputFiles: OutputFile[] }): [string, Uint8Array][] {
  return outputFiles.map(({ path, contents }) => [relative(outdir, path).replaceAll(sep, "/"), contents]);
}

/**
 * The files that every site has: `retort.js`, and under `runtime/` its chunks, the worker and the Lua VM. Those that
 * a page may fetch long after it has loaded are named after their content, so that it never gets another build's.
 */
export async function buildWebRuntime(): Promise<FileSet> {
  const offline = await build({
    ...COMMON,
    entryPoints: {
      "runtime/offline": "shell/web/offline/register.ts",
      sw: "shell/web/offline/service-worker.ts",
    },
    format: "iife",
  });
  // A classic worker, because only that can load a plugin synchronously.
  const worker = await build({
    ...COMMON,
    entryPoints: {
      worker: "shell/web/worker/main.ts",
      helper: "shell/web/worker/helper.ts",
    },
    format: "iife",
    // wasmoon names these in its branches for Node.
    external: ["module", "url"],
  });
  const vm = readFileSync(createRequire(import.meta.url).resolve("wasmoon/dist/glue.wasm"));
  const engine: FileSet = new Map([...filesOf(worker), ["lua.wasm", vm]]);
  const engineFolder = `runtime/${fingerprint(engine)}/`;
  const page = await build({
    ...COMMON,
    entryPoints: { retort: "shell/web/index.ts" },
    chunkNames: "runtime/[name]-[hash]",
    format: "esm",
    splitting: true,
    define: { ENGINE_FOLDER: JSON.stringify(engineFolder) },
  });

  const files: FileSet = new Map([...filesOf(page), ...filesOf(offline)]);
  for (const [path, bytes] of engine) files.set(engineFolder + path, bytes);
  const sources = [page, worker, offline].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  return addLicences(files, "runtime", sources);
}
