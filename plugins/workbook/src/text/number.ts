// Numbers as people and spreadsheets write them.

export type DecimalMark = "." | ",";

export interface ParsedNumber {
  value: number;
  /** The number format that shows it as it was written, where the general one would not. */
  format?: string;
}

const MAX_DIGITS = 15;
const MAX_LENGTH = 400;

/** Most cells are like this, and need nothing but `Number`. */
const SIMPLE = /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/;

function grammar(decimal: DecimalMark): RegExp {
  const separator = `[${decimal === "." ? "," : "."} \\u00a0\\u2009\\u202f'\\u2019]`;
  // Groups of three, or the Indian groups of two before a last group of three.
  const grouped = `[1-9]\\d{0,2}(?<separator>${separator})(?:(?:\\d{3}\\k<separator>)*|(?:\\d{2}\\k<separator>)+)\\d{3}`;
  return new RegExp(
    `^(?<sign>[-+\\u2212\\u2013]?)(?<whole>${grouped}|0|[1-9]\\d*)?(?:[${decimal}](?<fraction>\\d*))?` +
      `(?:[eE](?<exponent>[-+\\u2212]?\\d+))?(?<percent>\\s?%)?$`,
  );
}

const GRAMMARS = { ".": grammar("."), ",": grammar(",") };

/**
 * Reads a number with optional padding, sign (a Unicode minus too), thousands separators, exponent and percent sign.
 * Undefined for anything else, including identifiers: a leading zero, or more than 15 digits and nothing else.
 */
export function parseNumber(text: string, decimal: DecimalMark = "."): ParsedNumber | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  if (decimal === "." && SIMPLE.test(text)) return { value: Number(text) };
  const parts = GRAMMARS[decimal].exec(text.trim())?.groups;
  if (!parts || (!parts.whole && !parts.fraction)) return undefined;
  const { sign, fraction, exponent, percent } = parts;
  const whole = parts.whole?.replace(/\D/g, "") ?? "0";
  if (whole.length > MAX_DIGITS && fraction === undefined && !exponent) return undefined;
  // Moving the exponent, unlike dividing by 100, gives the nearest double.
  const power = Number(exponent?.replace("\u2212", "-") ?? 0) - (percent ? 2 : 0);
  const value = Number(`${sign && sign !== "+" ? "-" : ""}${whole}.${fraction ?? ""}e${power}`);
  if (!Number.isFinite(value)) return undefined;
  if (!percent) return { value };
  return { value, format: fraction ? `0.${"0".repeat(Math.min(fraction.length, MAX_DIGITS))}%` : "0%" };
}

export interface DecimalEvidence {
  /** The mark that more of the texts can be read with. Undefined if they do not decide it. */
  decimal?: DecimalMark;
  /** A text such as "1,234" whose value depends on the mark. */
  ambiguous?: string;
}

/** Finds which decimal mark some texts use. Ask the user only if `decimal` is unset and `ambiguous` is set. */
export function detectDecimal(texts: Iterable<string>): DecimalEvidence {
  let lead = 0;
  let ambiguous: string | undefined;
  for (const text of texts) {
    if (!text.includes(",") && !text.includes(".")) continue;
    const [withPoint, withComma] = [parseNumber(text, "."), parseNumber(text, ",")];
    if (withPoint && withComma) ambiguous ??= text.trim();
    else lead += Number(Boolean(withPoint)) - Number(Boolean(withComma));
  }
  return { decimal: lead > 0 ? "." : lead < 0 ? "," : undefined, ambiguous };
}

/** The shortest text that reads back as the same number. */
export function exactText(value: number): string {
  if (Object.is(value, -0)) return "-0";
  // With more digits than this and no exponent, it would read back as an identifier.
  return Number.isFinite(value) && Math.abs(value) >= 10 ** MAX_DIGITS
    ? value.toExponential()
    : String(value);
}
