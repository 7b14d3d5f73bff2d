// What can be said of a trendline without fitting it. The engine fits, in lua/statistics.lua.
import { caret, general, MINUS, superscript, typeset } from "./numbers.ts";
import type { Fit, Series, Trendline, TrendType } from "./schema.ts";

export const HIGHEST_DEGREE = 7;

export const TREND_NAMES: Record<TrendType, string> = {
  linear: "Linear",
  exp: "Exponential",
  log: "Logarithmic",
  pow: "Power",
  poly: "Polynomial",
};

type Points = Pick<Series, "x" | "y">;

export function takesIntercept(type: TrendType): boolean {
  return type !== "log" && type !== "pow";
}

export function trendName({ name }: Series, trendline: Trendline): string {
  return trendline.name ?? `${TREND_NAMES[trendline.type]} (${name})`;
}

/** The points that have both coordinates. */
export function completePoints({ x, y }: Points): Points {
  const isComplete = (_: number, i: number) => Number.isFinite(x[i]) && Number.isFinite(y[i]);
  return x.every(isComplete) ? { x, y } : { x: x.filter(isComplete), y: y.filter(isComplete) };
}

/** Counts no further than `enough`. */
function distinctValues(values: Float64Array, enough: number, ignored?: number): number {
  const seen = new Set<number>();
  for (let i = 0; i < values.length && seen.size < enough; i++)
    if (values[i] !== ignored) seen.add(values[i]);
  return seen.size;
}

/** Why the trendline cannot be fitted to complete points, if it cannot. */
export function trendProblem(
  { x, y }: Points,
  { type, degree, intercept }: Pick<Trendline, "type" | "degree" | "intercept">,
): string | undefined {
  const name =
    type === "poly"
      ? `polynomial trendline of degree ${degree}`
      : `${TREND_NAMES[type].toLowerCase()} trendline`;
  const subject = `${type === "exp" ? "an" : "a"} ${name}`;
  const isFixed = intercept !== undefined;
  if (isFixed && !takesIntercept(type)) return `${subject} has no intercept to fix`;
  if (isFixed && type === "exp" && intercept <= 0) return `${subject} needs a positive intercept`;
  if ((type === "log" || type === "pow") && x.some((value) => value <= 0))
    return `${subject} needs every x to be positive`;
  if ((type === "exp" || type === "pow") && y.some((value) => value <= 0))
    return `${subject} needs every y to be positive`;
  const needed = (type === "poly" ? degree : 1) + (isFixed ? 0 : 1);
  if (distinctValues(x, needed, isFixed ? 0 : undefined) < needed)
    return `${subject} needs at least ${needed} different values of x${isFixed ? " other than zero" : ""}`;
  return undefined;
}

export function trendAt({ type, centred }: Fit, x: number): number {
  const t = ((type === "log" || type === "pow" ? Math.log(x) : x) - centred.centre) / centred.scale;
  const value = centred.coefficients.reduce((sum, coefficient) => sum * t + coefficient, 0);
  return type === "exp" || type === "pow" ? Math.exp(value) : value;
}

interface Notation {
  number(value: number): string;
  times: string;
  power(exponent: number): string;
  plus: string;
  minus: string;
}

const DIGITS = { fewest: 6, most: 15 };

/** Where x is far from zero, as years are, the terms nearly cancel, and six digits would give another curve. */
function digitsOf({ type, coefficients, centred }: Fit): number {
  const valueAt = (terms: number[], at: number) => terms.reduce((sum, term) => sum * at + term, 0);
  const places = [-1, 0, 1];
  const exact = places.map((t) => valueAt(centred.coefficients, t));
  const tolerance = 1e-3 * (type === "exp" || type === "pow" ? 1 : Math.max(...exact.map(Math.abs)));
  for (let digits = DIGITS.fewest; digits < DIGITS.most; digits++) {
    const rounded = coefficients.map((value) => Number(value.toPrecision(digits)));
    const isClose = (t: number, i: number) =>
      Math.abs(valueAt(rounded, centred.centre + t * centred.scale) - exact[i]) <= tolerance;
    if (places.every(isClose)) return digits;
  }
  return DIGITS.most;
}

function asText(digits: number): Notation {
  const number = (value: number) => general(value, digits);
  return { number, times: "*", power: (n) => `^${number(n)}`, plus: "+", minus: "-" };
}

function asPrint(digits: number): Notation {
  const { number } = asText(digits);
  return {
    number: (value) => typeset(number(value)) + (number(value).includes("e") ? " " : ""),
    times: "",
    power: (n) => (Number.isInteger(n) ? superscript(n) : caret(number(n))),
    plus: " + ",
    minus: ` ${MINUS} `,
  };
}

function sumOf(coefficients: number[], isInLogs: boolean, notation: Notation): string {
  const { number, times, plus, minus } = notation;
  const factorOf = (power: number) => {
    if (power === 0) return "";
    if (power > 1) return `x${notation.power(power)}`;
    return isInLogs ? `${times || " "}ln(x)` : `${times}x`;
  };
  let text = "";
  coefficients.forEach((value, i) => {
    if (value === 0) return;
    text += text === "" ? number(value) : (value < 0 ? minus : plus) + number(Math.abs(value));
    text += factorOf(coefficients.length - 1 - i);
  });
  return text || "0";
}

function write({ type, coefficients }: Fit, notation: Notation): string {
  const { number, times } = notation;
  const sum = sumOf(coefficients, type === "log" || type === "pow", notation);
  if (type !== "exp" && type !== "pow") return sum;
  const [rate, logFactor] = coefficients;
  // With years for x, the factor alone can be too large or small for a double.
  if (Math.abs(logFactor) > 700) return `exp(${sum})`;
  const factor = number(Math.exp(logFactor));
  return type === "exp"
    ? `${factor}${times || " "}exp(${number(rate)}${times}x)`
    : `${factor}${times}x${notation.power(rate)}`;
}

export function equationAsText(fit: Fit): string {
  return `y = ${write(fit, asText(digitsOf(fit)))}`;
}

export function equationAsPrint(fit: Fit): string {
  return `y = ${write(fit, asPrint(digitsOf(fit)))}`.replace(/ +/g, " ").trim();
}
