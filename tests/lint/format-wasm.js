// Formats AssemblyScript with Prettier, which cannot parse its decorators: they pass through as comments.
import { readFileSync, writeFileSync } from "node:fs";
import { format, resolveConfig } from "prettier";
import { findFiles } from "../support/paths.js";

const DECORATOR =
  /^(\s*)(@(?:inline|lazy|global|unmanaged|final|unsafe|operator|external)\b(?:\(.*?\))?)\s+/gm;
const HIDDEN = /\/\/ DECORATOR (@.*)/g;

function hideDecorators(source) {
  const hidden = source.replace(DECORATOR, "$1// DECORATOR $2\n");
  return hidden === source ? source : hideDecorators(hidden);
}

const write = process.argv.includes("--write");
for (const file of findFiles("wasm", ".ts")) {
  const source = readFileSync(file, "utf8");
  const options = { ...(await resolveConfig(file)), parser: "typescript" };
  const formatted = (await format(hideDecorators(source), options)).replace(HIDDEN, "$1");
  if (formatted === source) continue;
  if (write) {
    writeFileSync(file, formatted);
  } else {
    console.error(`${file} is not formatted; run npm run format`);
    process.exitCode = 1;
  }
}
