import { caret, typeset } from "../model/numbers.ts";

export interface Ticks {
  values: number[];
  labels: string[];
  minor: number[];
  /** The distance between values, where it is constant. */
  unit?: number;
}

export const MOST_TICKS = 200;

/** The least of 1, 2 and 5 times a power of ten that divides the range into at most `count` parts. */
export function niceStep(min: number, max: number, count: number): number {
  const rough = Math.min(max / count - min / count, 1e308);
  const exponent = Math.floor(Math.log10(rough));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= rough * (1 - 1e-9)) || Number.MIN_VALUE;
}

/** Without the noise that leaves 3 × 0.1 short of 0.3. */
export function tidy(value: number): number {
  const rounded = Number(value.toPrecision(15));
  return Number.isFinite(rounded) ? rounded : value;
}

/** The power of ten of a number's last significant digit. */
function lastPlaceOf(value: number): number {
  const [mantissa, exponent] = Math.abs(value).toExponential().split("e");
  return Number(exponent) - Math.max(0, mantissa.length - 2);
}

/** All with the same number of decimals, in scientific notation where that is much shorter. */
function labelsOf(values: number[], step: number): string[] {
  const place = Math.max(lastPlaceOf(step), Math.floor(Math.log10(step)) - 3);
  const leading = Math.floor(Math.log10(Math.max(...values.map(Math.abs), step)));
  const isPlain = leading >= -4 && leading < 15 && (leading < 6 || place < 4);
  return values.map((value) => {
    if (isPlain) return typeset(value.toFixed(Math.max(0, -place)));
    if (value === 0) return "0";
    const digits = Math.floor(Math.log10(Math.abs(value)) + 1e-12) - place;
    const text = Number(value.toExponential(Math.max(0, digits))).toExponential();
    return typeset(text, caret);
  });
}

/** A `unit` that would crowd the axis with ticks is ignored. */
export function linearTicks(min: number, max: number, count: number, unit?: number): Ticks {
  const step = unit && max / unit - min / unit <= MOST_TICKS ? unit : niceStep(min, max, count);
  const first = Math.ceil(min / step - 1e-9);
  const length = Math.min(Math.floor(max / step + 1e-9) - first + 1, MOST_TICKS + 1);
  if (length < 2 && step !== unit && count < 5) return linearTicks(min, max, count + 1);
  const values = Array.from({ length }, (_, i) => tidy((first + i) * step) + 0);
  return { values, labels: labelsOf(values, step), minor: [], unit: step };
}

export function logTicks(min: number, max: number, count: number): Ticks {
  const decades = Math.log10(max) - Math.log10(min);
  if (decades < 1) return { ...linearTicks(min, max, count), unit: undefined };

  const first = Math.floor(Math.log10(min));
  const exponents = Array.from({ length: Math.ceil(Math.log10(max)) - first + 1 }, (_, i) => first + i);
  const multiples = (digits: number[], powers: number[]) =>
    powers
      .flatMap((power) => digits.map((digit) => Number(`${digit}e${power}`)))
      .filter(
        (value) => value >= min * (1 - 1e-12) && value <= max * (1 + 1e-12) && value > 0 && value < Infinity,
      );

  const stride = decades <= 1.5 * count ? 1 : niceStep(0, decades, count);
  const digits = decades < 2 || (decades < 2.5 && count >= 6) ? [1, 2, 5] : [1];
  const values = multiples(
    digits,
    exponents.filter((power) => power % stride === 0),
  );
  const between = stride === 1 ? [2, 3, 4, 5, 6, 7, 8, 9] : stride <= 5 ? [1] : [];
  const isPlain = values[0] >= 1e-3 && values.at(-1)! <= 1e4;
  const label = (value: number) => {
    if (isPlain) return String(value);
    const [digit, power] = value.toExponential(0).split("e");
    return `${digit === "1" ? "" : `${digit}×`}10${caret(power)}`;
  };
  const minor = multiples(between, exponents).filter((value) => !values.includes(value));
  return { values, labels: values.map(label), minor };
}
