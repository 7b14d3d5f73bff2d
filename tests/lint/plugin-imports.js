// A plugin may import its own files, libraries, the plugin API, and the public entry of a declared dependency.
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { findFiles, root } from "../support/paths.js";

const SPECIFIER = /\b(?:from|import)\s*\(?"([^"]+)"/g;
const PUBLIC_ENTRY = /^plugins\/([\w-]+)\/(?:src|ui)\/public\.ts$/;

function dependenciesOf(id) {
  const manifest = JSON.parse(readFileSync(join(root, "manifests/plugins", `${id}.json`), "utf8"));
  return Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies });
}

function problemWith(file, specifier) {
  const [area, id] = relative(root, file).split("/");
  if (specifier.startsWith("node:")) return "a plugin also runs in a browser";
  if (!specifier.startsWith(".")) return undefined;
  const target = relative(root, resolve(dirname(file), specifier));
  if ([`${area}/${id}/`, `wasm/${id}/`, "wasm/lib/"].some((own) => target.startsWith(own))) return undefined;
  const owner = PUBLIC_ENTRY.exec(target)?.[1];
  if (!owner) return "it is neither the plugin's own file nor a public entry";
  return dependenciesOf(id).includes(owner) ? undefined : `"${owner}" is not a declared dependency`;
}

for (const file of [...findFiles("plugins", ".ts"), ...findFiles("wasm", ".ts")]) {
  for (const [, specifier] of readFileSync(file, "utf8").matchAll(SPECIFIER)) {
    const problem = problemWith(file, specifier);
    if (!problem) continue;
    console.error(`${relative(root, file)} imports ${specifier}, but ${problem}`);
    process.exitCode = 1;
  }
}
