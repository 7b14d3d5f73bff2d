import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, relative, resolve } from "node:path";
import { diskFiles } from "../host/files.ts";
import { findAbove, packageFolder } from "../host/paths.ts";

const RELATIVE_IMPORT = /\b(?:from|import)\s*["'](\.[^"']*)["']/g;
const config = join(packageFolder, "asconfig.json");
const runtime = join(packageFolder, "wasm", "lib", "runtime.ts");

/** An entry file and all that it imports by relative paths. */
function sourcesOf(entry: string): string[] {
  const files = new Set([entry]);
  for (const file of files) {
    for (const [, specifier] of readFileSync(file, "utf8").matchAll(RELATIVE_IMPORT)) {
      const stem = resolve(dirname(file), specifier);
      const imported = [`${stem}.ts`, join(stem, "index.ts")].find(existsSync);
      if (imported) files.add(imported);
    }
  }
  return [...files];
}

/** Optimising takes seconds, so results are kept by the content of their sources. */
function cacheFile(entry: string): string | undefined {
  const modules = findAbove(dirname(entry), "node_modules");
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/package.json");
  const hash = createHash("sha256");
  for (const file of [compiler, config, runtime, ...sourcesOf(entry)])
    hash.update(readFileSync(file)).update("\0");
  return modules && join(modules, ".cache", "retort", `${hash.digest("hex")}.wasm`);
}

async function compile(entry: string): Promise<Uint8Array> {
  const { default: asc } = await import("assemblyscript/asc");
  const local = (file: string) => relative(".", file);
  const args = [local(entry), "--config", config, "--runtime", local(runtime).replace(/\.ts$/, "")];
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([...args, "--outFile", "module.wasm"], {
    writeFile(_name, content) {
      if (typeof content !== "string") binary = content;
    },
  });
  if (error || !binary)
    throw new Error(`${local(entry)} does not compile:\n${stderr.toString() || error?.message}`);
  return binary;
}

/** The module for an AssemblyScript entry file, or a .wasm file as it is. */
export async function buildWasm(entry: string): Promise<Uint8Array> {
  const disk = diskFiles(".");
  if (entry.endsWith(".wasm") || !existsSync(entry)) return disk.read(entry);
  const cached = cacheFile(entry);
  if (cached && existsSync(cached)) return disk.read(cached);
  const binary = await compile(entry);
  if (cached) {
    mkdirSync(dirname(cached), { recursive: true });
    disk.write(cached, binary);
  }
  return binary;
}
