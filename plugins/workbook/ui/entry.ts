// Between a cell's value and the text that the user types or edits.
import type { CellValue } from "../src/model/column.ts";
import type { Format } from "../src/model/format.ts";
import { toIsoDate } from "../src/tables/dates.ts";
import type { DateOrder } from "../src/tables/reading.ts";
import { isDateFormat, isoText, parseIsoDate } from "../src/text/date.ts";
import { exactText, parseNumber, type DecimalMark } from "../src/text/number.ts";

export interface Entry {
  value: CellValue;
  /** The number format that the text implies. */
  format?: string;
}

export const TEXT_FORMAT = "@";

/** The decimal mark of the user's language. */
export function localDecimal(): DecimalMark {
  return (1.5).toLocaleString().includes(",") ? "," : ".";
}

function localDateOrder(): DateOrder {
  const parts = new Intl.DateTimeFormat().formatToParts().map(({ type }) => type);
  return parts.indexOf("day") < parts.indexOf("month") ? "dmy" : "mdy";
}

/** Text from outside as a number, a date or the text itself. */
export function readText(text: string, decimal: DecimalMark): Entry {
  return text === ""
    ? { value: undefined }
    : (parseNumber(text, decimal) ?? parseIsoDate(text) ?? { value: text });
}

function isPercent(format: Format): boolean {
  return format.number?.endsWith("%") ?? false;
}

/** Either decimal mark may be typed. Only "1,234" and "1/2/2024" depend on the user's language. */
export function readTyped(text: string, format: Format): Entry {
  if (format.number === TEXT_FORMAT) return { value: text === "" ? undefined : text };
  if (text.startsWith("'")) return { value: text.slice(1) };
  const marks: DecimalMark[] = localDecimal() === "," && text.includes(",") ? [",", "."] : [".", ","];
  const scaled = isPercent(format) && !text.includes("%") ? `${text}%` : text;
  const number =
    parseNumber(scaled, marks[0]) ?? (text.includes(",") ? parseNumber(scaled, marks[1]) : undefined);
  const entry = number ?? readText(toIsoDate(text, localDateOrder()) ?? text, ".");
  const isOfSameKind = number ? isPercent(format) : isDateFormat(format.number);
  return isOfSameKind ? { value: entry.value } : entry;
}

/** The value in full, with a date as a date. */
export function fullText(value: CellValue, format: Format): string {
  if (typeof value !== "number") return value ?? "";
  return (format.number && isDateFormat(format.number) && isoText(value)) || exactText(value);
}

/** What `readTyped` would read back as the same value. */
export function editableText(value: CellValue, format: Format): string {
  if (typeof value === "string") return readTyped(value, format).value === value ? value : `'${value}`;
  if (value === undefined || !isPercent(format) || !Number.isFinite(value)) return fullText(value, format);
  const [digits, exponent] = value.toExponential().split("e");
  return `${exactText(Number(`${digits}e${Number(exponent) + 2}`))}%`;
}
