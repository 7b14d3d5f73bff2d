// Runs the benchmarks whose paths contain one of the arguments, or all of them, and fails if one misses its target.
// A `*.bench.js` file's default export is an async generator of { name, value, unit, atLeast?, atMost?, note? }, or { note }.
import { spawnSync } from "node:child_process";
import { cpus } from "node:os";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { findFiles } from "../support/paths.js";
import { figure } from "./timing.js";

function verdictOn({ value, atLeast, atMost }) {
  if (atLeast === undefined && atMost === undefined) return "";
  const met = value >= (atLeast ?? -Infinity) && value <= (atMost ?? Infinity);
  if (!met) process.exitCode = 1;
  return `${atLeast === undefined ? `≤ ${atMost}` : `≥ ${atLeast}`} ${met ? "met" : "MISSED"}`;
}

function lineFor(row) {
  const { name, value, unit, note = "" } = row;
  if (!name) return note;
  const measured = `${figure(value).padStart(9)} ${unit}`;
  return name.padEnd(58) + measured.padEnd(20) + verdictOn(row).padEnd(14) + note;
}

const words = process.argv.slice(2);
const files = findFiles("tests/bench", ".bench.js").filter(
  (file) => words.length === 0 || words.some((word) => basename(file).includes(word)),
);

if (process.env.RETORT_BENCH) {
  const { default: measure } = await import(pathToFileURL(process.env.RETORT_BENCH).href);
  for await (const row of measure()) console.log(`  ${lineFor(row)}`.trimEnd());
} else {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  // Each in a process of its own, so that none inherits another's memory or ends the rest.
  for (const file of files) {
    console.log(`\n${basename(file, ".bench.js")}`);
    const env = { ...process.env, RETORT_BENCH: file };
    if (spawnSync(process.execPath, [process.argv[1]], { env, stdio: "inherit" }).status !== 0)
      process.exitCode = 1;
  }
}
