import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "../support/paths.js";

const COLUMNS = 10;
const BATCH = 10_000;

/** Runs in a process of its own, so that its peak memory is that of the import alone. */
const MEASURE = `
  const { createEngine, show } = await import(${JSON.stringify(new URL("../support/engine.js", import.meta.url).href)});
  const engine = await createEngine();
  const start = performance.now();
  await show(engine, process.argv[1]);
  const seconds = (performance.now() - start) / 1000;
  const megabytes = process.resourceUsage().maxRSS / 1024;
  console.log(JSON.stringify({ seconds, megabytes, answer: await show(engine, process.argv[2]) }));
  engine.dispose();`;

/** Writes seeded numbers, and gives the sum of the last column. */
function writeCsv(path, rows, digits) {
  let [state, sum] = [1, 0];
  const field = () => (((state = (state * 48271) % 2147483647) / 2147483647) * 1000).toPrecision(digits);
  writeFileSync(path, `${Array.from({ length: COLUMNS }, (_, col) => `x${col + 1}`).join()}\n`);
  for (let done = 0; done < rows; done += BATCH) {
    const lines = Array.from({ length: BATCH }, () => Array.from({ length: COLUMNS }, field));
    for (const fields of lines) sum += Number(fields.at(-1));
    appendFileSync(path, `${lines.join("\n")}\n`);
  }
  return sum;
}

export default async function* () {
  const cwd = temporaryFolder();
  function measure(code, column, sum) {
    const args = ["--input-type=module", "-e", MEASURE, code, `print(("%.17g"):format(std.sum(${column})))`];
    const result = JSON.parse(execFileSync(process.execPath, args, { cwd, encoding: "utf8" }));
    assert.ok(Math.abs(result.answer / sum - 1) < 1e-12, `the sum is ${result.answer}, not ${sum}`);
    return result;
  }
  function importing(rows, digits) {
    const sum = writeCsv(join(cwd, "big.csv"), rows, digits);
    const column = `std.tovector(ws:range("J2:J${rows + 1}"))`;
    return { sum, ...measure('ws = std.activeworkbook():import("big.csv")', `(${column})`, sum) };
  }

  const quarter = importing(250_000, 8);
  const whole = importing(1_000_000, 8);
  yield {
    name: "wb:import, CSV of 1,000,000 × 10 numbers of 8 digits",
    value: whole.seconds,
    unit: "s",
    atMost: 5,
  };
  yield { name: "  peak memory", value: whole.megabytes, unit: "MB", atMost: 1000 };
  yield {
    name: "  against a quarter of the rows",
    value: whole.seconds / quarter.seconds,
    unit: "times",
    atMost: 5,
  };
  const table = measure('t = std.readtable("big.csv")', "t.x10", whole.sum);
  yield { name: "std.readtable, the same file", value: table.seconds, unit: "s", atMost: 5 };
  const full = importing(1_000_000, 17);
  yield { name: "wb:import, the same with 17 digits", value: full.seconds, unit: "s", atMost: 5 };
  yield { name: "  peak memory", value: full.megabytes, unit: "MB", atMost: 1000 };
  rmSync(join(cwd, "big.csv"));
}
