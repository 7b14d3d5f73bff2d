// How time and peak memory grow with ten times the data.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { TASKS } from "./comparison/tasks.js";
import { figure } from "./timing.js";

const FACTOR = 10;
/** The usual sizes fit in the processor's last cache, and the larger ones do not. */
const CACHE_ALLOWANCE = 2;
const script = fileURLToPath(new URL("comparison/measure-one.js", import.meta.url));

function measureOne(index, size) {
  return JSON.parse(execFileSync(process.execPath, [script, index, size], { encoding: "utf8" }));
}

export default async function* measure() {
  for (const [index, { name, size, isSquare, power = 1 }] of TASKS.entries()) {
    const usual = measureOne(index, size);
    const large = measureOne(index, Math.round(size * (isSquare ? Math.sqrt(FACTOR) : FACTOR)));
    const growth = (key, unit) => ({
      value: large[key] / usual[key],
      unit: "times",
      note: `${figure(usual[key])} to ${figure(large[key])} ${unit}`,
    });
    const atMost = Math.round(CACHE_ALLOWANCE * FACTOR ** power);
    yield { name: `${name}: time`, ...growth("milliseconds", "ms"), atMost };
    yield { name: `${name}: memory`, ...growth("megabytes", "MB"), atMost: FACTOR };
  }
}
