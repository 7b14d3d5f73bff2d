// Reads NIST's Statistical Reference Datasets and counts the digits that Retort gets right on each.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { root } from "../../../support/paths.js";
import { correctDigits, exactAnova, exactRegression, exactSummary } from "./exact.js";
import * as fits from "./fits.js";

export const NIST_FOLDER = join(root, "tests/plugins/stats/fixtures/nist");

const numbersIn = (text) => text.trim().split(/\s+/).map(Number);
const flatten = (result) => Object.values(result).flat();

function readSet(file) {
  const bytes = readFileSync(file);
  const text = (file.endsWith(".gz") ? gunzipSync(bytes) : bytes).toString();
  const start = text.lastIndexOf("\nData:");
  const header = text.slice(0, start);
  const rows = text
    .slice(start)
    .split("\n")
    .filter((line) => /^\s*-?[\d.]/.test(line))
    .map(numbersIn);
  return {
    header,
    columns: rows[0].map((_, j) => rows.map((row) => row[j])),
    /** The numbers that follow each match of a pattern. */
    after: (pattern) =>
      [...header.matchAll(new RegExp(`${pattern.source} +(-?\\d.*)`, "g"))].map((match) =>
        numbersIn(match[1]),
      ),
  };
}

function digitsOf(actual, exact, certified) {
  return { exact: correctDigits(actual, exact), certified: correctDigits(actual, certified) };
}

async function univariate(engine, { columns: [y], after }) {
  const certified = [after(/Sample Mean.*:/), after(/Sample Standard Deviation.*:/)].flat(2);
  return digitsOf(flatten(await fits.summary(engine, y)), flatten(exactSummary(y)), certified);
}

async function anova(engine, { columns: [labels, y], after }) {
  const groups = [...new Set(labels)].map((label) => y.filter((_, i) => labels[i] === label));
  const [[between], [within]] = [after(/\nBetween \w+/), after(/\nWithin \w+/)];
  const actual = flatten(await fits.anova(engine, groups));
  return digitsOf(actual, flatten(exactAnova(groups)), [between[1], within[1], between[3]]);
}

async function linear(engine, { header, columns: [y, ...columns], after }) {
  const estimates = after(/\n +B\d+/);
  const intercept = /\n +B0 /.test(header);
  const problem = { y, columns, intercept, degree: (estimates.length - Number(intercept)) / columns.length };
  const actual = flatten(await fits.regression(engine, problem));
  const solved = exactRegression(problem);
  const exact = flatten(solved);
  const coefficients = estimates.map(([estimate]) => estimate);
  const certified = [
    coefficients,
    estimates.map(([, error]) => error),
    after(/Standard Deviation/),
    after(/R-Squared/),
  ].flat(2);
  if (columns.length === 1) {
    actual.push(...(await fits.polyfit(engine, problem)));
    exact.push(...solved.coefficients);
    certified.push(...coefficients);
  }
  return digitsOf(actual, exact, certified);
}

/** The header's model, which is written in Fortran's notation, as Lua. */
function modelIn(header) {
  const [, response, formula] = /\n +(y|log\[y\]) *=([^]*?)\+ +e\s/.exec(header);
  const model = formula
    .replaceAll("[", "(")
    .replaceAll("]", ")")
    .replaceAll("**", "^")
    .replaceAll("arctan", "atan")
    .replace(/\b([bx])(\d)/g, "$1[$2]")
    .replace(/\b(exp|sin|cos|atan|pi)\b/g, "math.$1");
  return { model, transform: response === "y" ? Number : Math.log };
}

async function nonlinear(engine, { header, columns: [y, ...columns], after }) {
  const { model, transform } = modelIn(header);
  const table = after(/\n +b\d+ =/);
  const [first, second, coefficients, errors] = [0, 1, 2, 3].map((j) => table.map((row) => row[j]));
  const found = [];
  for (const start of [first, second])
    found.push(await fits.nlinfit(engine, { model, y: y.map(transform), columns, start }));
  return {
    first: correctDigits(found[0].coefficients, coefficients),
    second: correctDigits(found[1].coefficients, coefficients),
    errors: Math.min(...found.map((fit) => correctDigits(fit.errors, errors))),
  };
}

const KINDS = { univariate, anova, linear, nonlinear };

/** The sets in a folder's subfolders, which are named after their kinds. `digits(engine)` measures one. */
export function nistSets(folder) {
  const present = Object.keys(KINDS).filter((kind) => readdirSync(folder).includes(kind));
  return present.flatMap((kind) =>
    readdirSync(join(folder, kind))
      .sort()
      .map((file) => ({
        kind,
        name: file.split(".")[0],
        digits: (engine) => KINDS[kind](engine, readSet(join(folder, kind, file))),
      })),
  );
}
