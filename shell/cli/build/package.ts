// Builds this package into dist/. Arguments pick parts of it: "cli", "web", or a built-in plugin's id.
import { chmodSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { messageOf } from "../../../kernel/index.ts";
import { builtPluginsFolder, packageFolder } from "../host/paths.ts";
import { replaceFolder } from "./folders.ts";
import { buildPlugin } from "./plugin.ts";
import { buildWebRuntime } from "./web.ts";

const dist = join(packageFolder, "dist");
const manifests = join(packageFolder, "manifests", "plugins");

async function buildCli(): Promise<void> {
  rmSync(join(dist, "chunks"), { recursive: true, force: true });
  await build({
    absWorkingDir: packageFolder,
    entryPoints: {
      retort: "shell/cli/main.ts",
      index: "shell/cli/index.ts",
      site: "shell/cli/build/site.ts",
      testing: "shell/cli/testing/index.ts",
      "helper-thread": "shell/cli/host/helper-thread.ts",
      "prompt-worker": "shell/cli/prompt/worker.ts",
    },
    outdir: dist,
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // The ES modules of rxjs and tsyringe can be cut down to what is used, which shortens every start.
    conditions: ["module"],
    mainFields: ["es2015", "module", "main"],
    alias: { rxjs: "./node_modules/rxjs/dist/esm/index.js", wasmoon: "./shell/cli/host/wasmoon.ts" },
    loader: { ".lua": "text" },
    external: ["esbuild", "assemblyscript", "yaml", "jszip"],
  });
  chmodSync(join(dist, "retort.js"), 0o755);
}

const parts = new Map([
  ["cli", buildCli],
  ["web", async () => replaceFolder(join(dist, "web"), await buildWebRuntime())],
]);
for (const file of readdirSync(manifests)) {
  const id = basename(file, ".json");
  parts.set(id, async () =>
    replaceFolder(join(builtPluginsFolder, id), await buildPlugin(join(manifests, file))),
  );
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : [...parts.keys()];
for (const name of chosen) {
  try {
    const part = parts.get(name);
    if (!part) throw new Error(`expected one of ${[...parts.keys()].join(", ")}`);
    await part();
  } catch (error) {
    console.error(`Building ${name} failed: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
