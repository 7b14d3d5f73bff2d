// How a line of cells goes on when its fill handle is dragged.
import { calendarDate, dateSerial, isDateFormat } from "../text/date.ts";
import type { CellValue } from "./column.ts";

/** The value at any distance from the line's first cell. */
export type Continuation = (offset: number) => CellValue;

const NUMBERED = /^(.*?\p{L}.*?)(\d{1,9})$/u;

function decimalPlaces(value: number): number {
  const [digits, exponent] = value.toExponential().split("e");
  return Math.max((digits.split(".")[1] ?? "").length - Number(exponent), 0);
}

/** Undefined unless the numbers are evenly spaced. A single one goes on by `loneStep`. */
function evenly(numbers: number[], loneStep: number): ((offset: number) => number) | undefined {
  const [first, last] = [numbers[0], numbers.at(-1)!];
  const step = numbers.length > 1 ? (last - first) / (numbers.length - 1) : loneStep;
  const tolerance = 1e-12 * Math.max(Math.abs(first), Math.abs(last));
  if (!numbers.every((value, i) => Math.abs(first + i * step - value) <= tolerance)) return undefined;
  // Rounded, so that 0.1, 0.2 goes on as 0.3 and not 0.30000000000000004.
  const places = Math.max(decimalPlaces(first), decimalPlaces(numbers[1] ?? loneStep));
  return (offset) =>
    places <= 12 ? Number((first + offset * step).toFixed(places)) + 0 : first + offset * step;
}

/** For the same day of several months, or the last of each. */
function byMonths(serials: number[]): Continuation | undefined {
  const dates = serials.map(calendarDate);
  const isLastDay = serials.every((serial) => calendarDate(serial + 1).day === 1);
  const isSameDay = dates.every(({ day }) => day === dates[0].day);
  if (serials.length < 2 || !serials.every(Number.isInteger) || !(isLastDay || isSameDay)) return undefined;
  const monthAt = evenly(
    dates.map(({ year, month }) => 12 * year + month - 1),
    1,
  );
  if (!monthAt) return undefined;
  return (offset) => {
    const [year, month] = [Math.floor(monthAt(offset) / 12), (monthAt(offset) % 12) + 1];
    const length = new Date(Date.UTC(year, month, 0)).getUTCDate();
    return dateSerial(year, month, isLastDay ? length : Math.min(dates[0].day, length));
  };
}

/** For such as "Sample 1" and "S08". */
function byLastNumber(values: CellValue[]): Continuation | undefined {
  const parts = values.map((value) =>
    typeof value === "string" && value.length < 100 ? NUMBERED.exec(value) : null,
  );
  if (!parts.every((part) => part && part[1] === parts[0]![1])) return undefined;
  const [, stem, digits] = parts[0]!;
  const numberAt = evenly(
    parts.map((part) => Number(part![2])),
    1,
  );
  const width = digits.startsWith("0") ? digits.length : 1;
  return numberAt && ((offset) => stem + String(Math.abs(numberAt(offset))).padStart(width, "0"));
}

function ofNumbers(numbers: number[], format: string | undefined): Continuation | undefined {
  if (!isDateFormat(format)) return numbers.length > 1 ? evenly(numbers, 0) : undefined;
  return byMonths(numbers) ?? evenly(numbers, numbers[0] < 1 ? 1 / 24 : 1);
}

/** Evenly spaced numbers, dates and numbered names go on, and anything else repeats. */
export function continuationOf(values: CellValue[], format: string | undefined): Continuation {
  const { length } = values;
  const series = values.every((value) => typeof value === "number")
    ? ofNumbers(values, format)
    : byLastNumber(values);
  return series ?? ((offset) => values[((offset % length) + length) % length]);
}
