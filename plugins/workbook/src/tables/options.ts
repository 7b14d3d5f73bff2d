// Checks the table of options that Lua passes.
import { quoted, type ReadOptions } from "./reading.ts";

type Check = [expected: string, accepts: (value: unknown) => boolean];

const isString = (value: unknown) => typeof value === "string";
const isCount = (value: unknown) => Number.isSafeInteger(value) && (value as number) >= 0;
const isPick = (value: unknown) => isString(value) || isCount(value);
const isMark = (value: unknown) => isString(value) || Number.isFinite(value);
const oneOrMore = (accepts: Check[1]) => (value: unknown) => [value].flat().every(accepts);

const CHECKS: Record<keyof ReadOptions, Check> = {
  delimiter: [
    "one character other than a quote, a digit or a line end",
    (value) => isString(value) && /^([^"\d\r\n\ufeff]| {2})$/u.test(value),
  ],
  decimal: ['"." or ","', (value) => value === "." || value === ","],
  encoding: ['a name such as "windows-1252"', isString],
  dates: ['"dmy" or "mdy"', (value) => value === "dmy" || value === "mdy"],
  header: ["true or false", (value) => typeof value === "boolean"],
  skip: ["a number of lines", isCount],
  rows: ["a number of rows", isCount],
  missing: ["a list of strings or numbers", oneOrMore(isMark)],
  text: ["a list of columns, by name or position", oneOrMore(isPick)],
  numeric: ["a list of columns, by name or position", oneOrMore(isPick)],
  sheet: ["a sheet's name or position", isPick],
};

const ALLOWED = { read: Object.keys(CHECKS), write: ["delimiter", "decimal"] };

export function optionsFrom(given: object | undefined, use: keyof typeof ALLOWED): ReadOptions {
  const allowed = ALLOWED[use];
  for (const [key, value] of Object.entries(given ?? {})) {
    if (!allowed.includes(key))
      throw new Error(`unknown option ${quoted(key)}; expected ${allowed.join(", ")}`);
    const [expected, accepts] = CHECKS[key as keyof ReadOptions];
    if (!accepts(value)) throw new Error(`the option ${key} must be ${expected}`);
  }
  const { missing = [], text = [], numeric = [], ...others } = (given ?? {}) as ReadOptions;
  return { ...others, missing: [missing].flat().map(String), text: [text].flat(), numeric: [numeric].flat() };
}
