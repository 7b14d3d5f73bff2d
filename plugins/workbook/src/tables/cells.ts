// What the text of one field may stand for.
import { parseNumber, type DecimalMark, type ParsedNumber } from "../text/number.ts";
import { isDate } from "./dates.ts";

/** These mean "missing" even in a column that holds nothing else. */
const MISSING = /^(?:|na|n\/a|n\.a\.|-?nan|null|<na>|#(?:n\/a|div\/0!|value!|num!|ref!|name\?|null!))$/i;
/** These do so only among numbers. */
const PLACEHOLDER = /^(?:[-–—.?]|--|none)$/i;
const INFINITY = /^([-+−]?)(?:inf|infinity|∞)$/i;
const COULD_BE_NUMBER = /^\s*[-+−–]?(?:[.,]?\d|inf|∞)/i;
const FORTRAN_EXPONENT = /(?<=\d)d(?=[-+]\d{2,3}$)/i;
const IDENTIFIER = /^(?:0\d+|\d{16,})$/;
/** A number that is whole if its mark is taken to part thousands. */
const EITHER_WAY = /^[-+−]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Spreadsheets act on what starts like this, some of them after blanks. */
const FORMULA = /^(?:[\t\r\n]|sep=|\s*[-=+@＝＋－＠])/i;

export function isMissing(text: string): boolean {
  return MISSING.test(text);
}

export function isPlaceholder(text: string): boolean {
  return MISSING.test(text) || PLACEHOLDER.test(text);
}

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

export function withoutLeadingZeros(text: string): string {
  return text.replace(/^([-+]?)0+(?=\d[\d.,]*$)/, "$1");
}

export function readsEitherWay(text: string): boolean {
  return EITHER_WAY.test(text);
}

export function numberOf(text: string, decimal: DecimalMark): ParsedNumber | undefined {
  if (!COULD_BE_NUMBER.test(text)) return undefined;
  const infinite = INFINITY.exec(text);
  if (infinite) return { value: infinite[1] && infinite[1] !== "+" ? -Infinity : Infinity };
  return parseNumber(text, decimal) ?? parseNumber(text.replace(FORTRAN_EXPONENT, "e"), decimal);
}

/** Respells what is a number only among other numbers: (1.5) and 1.5- for -1.5, and full-width digits. */
export function respelled(text: string): string {
  if (!/[-)０-９]$/.test(text)) return text;
  const narrow = /[０-９]/.test(text) ? text.normalize("NFKC") : text;
  return narrow.replace(/^\(([\d.,][^()]*)\)$|^([\d.,][\d.,\s']*)-$/, "-$1$2");
}

export function isNumber(text: string): boolean {
  return Boolean(numberOf(text, ".") ?? numberOf(text, ","));
}

/** Whether it is a number or a date, in any convention. */
export function isValue(text: string): boolean {
  return isNumber(text) || isDate(text);
}

export function couldBeFormula(text: string): boolean {
  return FORMULA.test(text);
}

/** Whether a reader might take the text for something else, or a spreadsheet might run it. */
export function isMistakable(text: string): boolean {
  const bare = text.trim();
  return couldBeFormula(text) || isPlaceholder(bare) || isIdentifier(bare) || isValue(respelled(bare));
}

/** An apostrophe before mistakable text says that it is text, as in a spreadsheet. Any other is part of the text. */
export function isGuarded(text: string): boolean {
  return text.startsWith("'") && isMistakable(text.replace(/^'+/, ""));
}

export function unguarded(text: string): string {
  return isGuarded(text) ? text.slice(1) : text;
}
