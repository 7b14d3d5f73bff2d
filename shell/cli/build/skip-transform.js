// Imported after tsx, which would otherwise spend many seconds on a source map for the WebAssembly compiler.
import { readFileSync } from "node:fs";
import { register } from "node:module";
import { isMainThread } from "node:worker_threads";

const COMPILER = /\/node_modules\/(binaryen\/index|assemblyscript\/dist\/\w+)\.js$/;

if (isMainThread) register(import.meta.url);

export function load(url, context, nextLoad) {
  if (!COMPILER.test(url)) return nextLoad(url, context);
  return { format: "module", source: readFileSync(new URL(url)), shortCircuit: true };
}
