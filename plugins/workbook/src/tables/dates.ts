// Dates as files have them, turned into the ISO form.
import { parseIsoDate } from "../text/date.ts";
import type { DateOrder } from "./reading.ts";

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const LONGEST = 48;

const ISO_SHAPE = /^(\d{4}-\d\d-\d\d([T ][\d:.]+)?|\d\d?:[\d:.]+)$/;
const TIME = /,?[T ]+(\d\d?)(:\d\d(?::\d\d(?:\.\d+)?)?)(?: ?([ap])m)?$/i;
const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/;
const NAME_SECOND = /^(?<day>\d\d?)[ -](?<name>[a-z]{3,9})[ -](?<year>\d{4})$/i;
const NAME_FIRST = /^(?<name>[a-z]{3,9}) (?<day>\d\d?), (?<year>\d{4})$/i;

function partsOf(date: string, order: DateOrder): (string | number)[] | undefined {
  const yearFirst = YEAR_FIRST.exec(date);
  if (yearFirst) return [yearFirst[1], yearFirst[3], yearFirst[4]];
  const [, first, separator, second, year] = YEAR_LAST.exec(date) ?? [];
  // Nobody writes the month first with points.
  if (year) return order === "dmy" || separator === "." ? [year, second, first] : [year, first, second];
  const named = (NAME_SECOND.exec(date) ?? NAME_FIRST.exec(date))?.groups;
  if (!named) return undefined;
  return [named.year, MONTHS.findIndex((month) => month.startsWith(named.name.toLowerCase())) + 1, named.day];
}

/** Undefined unless the text is a date with a four-digit year, or a time of day. */
export function toIsoDate(text: string, order: DateOrder): string | undefined {
  if (text.length > LONGEST || !/\d{4}|\d:\d/.test(text)) return undefined;
  if (ISO_SHAPE.test(text)) return parseIsoDate(text) && text;
  const [time, hours, rest, half] = TIME.exec(text) ?? [""];
  const parts = partsOf(text.slice(0, text.length - time.length), order);
  if (!parts || (half && Number(hours) > 12)) return undefined;
  const pad = (part: string | number) => String(part).padStart(2, "0");
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hours;
  const iso = parts.map(pad).join("-") + (time ? ` ${pad(hour)}${rest}` : "");
  return parseIsoDate(iso) ? iso : undefined;
}

export function isDate(text: string): boolean {
  return Boolean(toIsoDate(text, "dmy") ?? toIsoDate(text, "mdy"));
}

/** The order that a column's dates must have. Without one, `ambiguous` is a date that depends on it. */
export function detectOrder(texts: Iterable<string>): { order?: DateOrder; ambiguous?: string } {
  const orders = new Set<DateOrder>();
  let ambiguous: string | undefined;
  for (const text of texts) {
    if (!/^\d\d?[-/]\d\d?[-/]\d{4}/.test(text)) continue;
    const [dayFirst, monthFirst] = [toIsoDate(text, "dmy"), toIsoDate(text, "mdy")];
    if (dayFirst === monthFirst) continue;
    if (!dayFirst || !monthFirst) orders.add(dayFirst ? "dmy" : "mdy");
    ambiguous ??= text;
  }
  return orders.size === 1 ? { order: [...orders][0] } : { ambiguous };
}
