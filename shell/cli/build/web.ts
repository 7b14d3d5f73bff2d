import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, relative, sep } from "node:path";
import { build, type BuildOptions } from "esbuild";
import { packageFolder } from "../host/paths.ts";
import { containJsZip } from "./contain-jszip.ts";
import type { FileSet } from "./folders.ts";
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
  plugins: [containJsZip],
  metafile: true,
  write: false,
} satisfies BuildOptions;

/** The files that every site has: `retort.js`, and under `runtime/` its chunks, the worker and the Lua VM. */
export async function buildWebRuntime(): Promise<FileSet> {
  const page = build({
    ...COMMON,
    entryPoints: { retort: "shell/web/index.ts" },
    chunkNames: "runtime/[name]-[hash]",
    format: "esm",
    splitting: true,
  });
  // A classic worker, because only that can load a plugin synchronously.
  const worker = build({
    ...COMMON,
    entryPoints: {
      "runtime/worker": "shell/web/worker/main.ts",
      "runtime/helper": "shell/web/worker/helper.ts",
      "runtime/offline": "shell/web/offline/register.ts",
      sw: "shell/web/offline/service-worker.ts",
    },
    format: "iife",
    // wasmoon names these in its branches for Node.
    external: ["module", "url"],
  });
  const files: FileSet = new Map();
  const results = await Promise.all([page, worker]);
  for (const { path, contents } of results.flatMap((it) => it.outputFiles))
    files.set(relative(outdir, path).replaceAll(sep, "/"), contents);
  const sources = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  addLicences(files, "runtime", sources);
  const vm = createRequire(import.meta.url).resolve("wasmoon/dist/glue.wasm");
  return files.set("runtime/lua.wasm", readFileSync(vm));
}
