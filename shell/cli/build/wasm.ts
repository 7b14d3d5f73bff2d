import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { homedir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { diskFiles } from "../host/files.ts";
import { findAbove, packageFolder } from "../host/paths.ts";

const IMPORT = /\b(?:from|import)\s*["']([^"'\n]+)["']/g;
/** The start of a specifier, or of the path that the compiler tries for it, that leads into Retort's wasm/lib. */
const OWN_PACKAGE = /^(?:.*node_modules[/\\])?retort-workbench[/\\](?=wasm[/\\]lib[/\\])/;
/** Threads share a memory that the loader makes. */
const THREAD_FLAGS = ["--importMemory", "--maximumMemory", "65536"];
/** In Lua's memory a module can have no runtime. */
const IN_PLACE_FLAGS = ["--importMemory", "--runtime", "stub"];
const config = join(packageFolder, "asconfig.json");
const runtime = join(packageFolder, "wasm", "lib", "runtime.ts");

/** Retort's library is read from its own installation, so that a plugin needs no node_modules. */
function inInstallation(path: string): string | undefined {
  return OWN_PACKAGE.test(path) ? join(packageFolder, path.replace(OWN_PACKAGE, "")) : undefined;
}

function importedFile(specifier: string, from: string): string | undefined {
  const candidates = [`${specifier}.ts`, `${specifier}/index.ts`].map((path) =>
    path.startsWith(".")
      ? resolve(dirname(from), path)
      : (inInstallation(path) ?? findAbove(dirname(from), join("node_modules", path))),
  );
  return candidates.find((file) => file && existsSync(file));
}

/** An entry file and all that it imports. */
function sourcesOf(entry: string): string[] {
  const files = new Set([entry]);
  for (const file of files) {
    for (const [, specifier] of readFileSync(file, "utf8").matchAll(IMPORT)) {
      const imported = importedFile(specifier, file);
      if (imported) files.add(imported);
    }
  }
  return [...files];
}

function cacheFolder(entry: string): string {
  if (process.env.RETORT_CACHE) return process.env.RETORT_CACHE;
  const modules = findAbove(dirname(entry), "node_modules");
  return join(
    modules ? join(modules, ".cache") : process.env.XDG_CACHE_HOME || join(homedir(), ".cache"),
    "retort",
  );
}

/** Optimising takes seconds, so results are kept by the content of their sources. */
function cacheFile(entry: string, flags: string[]): string {
  const compiler = createRequire(import.meta.url).resolve("assemblyscript/package.json");
  const hash = createHash("sha256").update(flags.join());
  for (const file of [compiler, config, runtime, ...sourcesOf(entry)])
    hash.update(readFileSync(file)).update("\0");
  return join(cacheFolder(entry), `${hash.digest("hex")}.wasm`);
}

async function compile(entry: string, flags: string[]): Promise<Uint8Array> {
  const { default: asc } = await import("assemblyscript/asc");
  const local = (file: string) => relative(".", file);
  const args = [local(entry), "--config", config, "--runtime", local(runtime).replace(/\.ts$/, "")];
  let binary: Uint8Array | undefined;
  const { error, stderr } = await asc.main([...args, ...flags, "--outFile", "module.wasm"], {
    readFile(name, folder) {
      const file = inInstallation(name) ?? resolve(folder, name);
      return existsSync(file) ? new TextDecoder().decode(readFileSync(file)) : null;
    },
    writeFile(_name, content) {
      if (typeof content !== "string") binary = content;
    },
  });
  if (error || !binary)
    throw new Error(`${local(entry)} does not compile:\n${stderr.toString() || error?.message}`);
  return binary;
}

/** The module for an AssemblyScript entry file, or a .wasm file as it is. */
export async function buildWasm(
  entry: string,
  { threads = false, inPlace = false } = {},
): Promise<Uint8Array> {
  const disk = diskFiles(".");
  if (entry.endsWith(".wasm") || !existsSync(entry)) return disk.read(entry);
  const flags = inPlace ? IN_PLACE_FLAGS : threads ? THREAD_FLAGS : [];
  const cached = cacheFile(entry, flags);
  if (existsSync(cached)) return disk.read(cached);
  const binary = await compile(entry, flags);
  try {
    mkdirSync(dirname(cached), { recursive: true });
    disk.write(cached, binary);
  } catch {
    // A read-only cache costs time and nothing else.
  }
  return binary;
}
