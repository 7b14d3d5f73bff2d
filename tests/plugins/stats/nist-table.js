// Prints the tables of docs/accuracy.md. Its argument may name another folder of NIST's files.
import { createEngine } from "../../support/engine.js";
import { NIST_FOLDER, nistSets } from "./support/nist.js";

const engine = await createEngine();
const sets = nistSets(process.argv[2] ?? NIST_FOLDER);
const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);

async function printTable(headings, rows, labelsOf) {
  printRow(headings);
  printRow(headings.map(() => "---"));
  for (const set of rows) {
    const cells = await set.digits(engine).then(
      (digits) => Object.values(digits).map((count) => (Math.floor(count * 10) / 10).toFixed(1)),
      (error) => [error.message],
    );
    printRow([...labelsOf(set), ...cells]);
  }
  console.log();
}

await printTable(
  ["Set", "Kind", "Against the exact answer", "Against NIST's values"],
  sets.filter(({ kind }) => kind !== "nonlinear"),
  ({ name, kind }) => [name, kind],
);
await printTable(
  ["Set", "From start 1", "From start 2", "Standard errors"],
  sets.filter(({ kind }) => kind === "nonlinear"),
  ({ name }) => [name],
);
engine.dispose();
