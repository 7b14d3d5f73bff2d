// A date is a spreadsheet's serial number: days, 1900-01-01 being 1, with the time of day as the fraction.
import type { ParsedNumber } from "./number.ts";

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
/** Spreadsheets count a 29 February 1900 that never was, so the days before this one are numbered one lower. */
const FIRST_OF_MARCH_1900 = 61;

/** Undefined if there is no such day, or it is before 1900. */
export function dateSerial(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  if (year < 1900 || date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return undefined;
  const serial = date.getTime() / DAY_MS + SERIAL_OF_1970;
  return serial < FIRST_OF_MARCH_1900 ? serial - 1 : serial;
}

const ISO =
  /^(?:(\d{4})-(\d\d)-(\d\d)(?:[T ](?=\d)|$))?(?:([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?)?$/;

/** Reads "2024-03-01", "2024-03-01 14:30" or "14:30:05": the forms that mean the same everywhere. */
export function parseIsoDate(text: string): ParsedNumber | undefined {
  const [, year, month, day, hours, minutes, seconds] = ISO.exec(text.trim()) ?? [];
  const days = year ? dateSerial(Number(year), Number(month), Number(day)) : 0;
  if (days === undefined || (!year && !hours)) return undefined;
  const time = hours ? (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds ?? 0)) / 86_400 : 0;
  const format = [year && "yyyy-mm-dd", hours && (seconds ? "hh:mm:ss" : "hh:mm")].filter(Boolean).join(" ");
  return { value: days + time, format };
}

/** Whether a number format shows a date or a time. */
export function isDateFormat(code: string | undefined): boolean {
  return /[ymdhs]/i.test(code?.replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|General/gi, "") ?? "");
}

/** The day of a serial number, with months counted from 1. */
export function calendarDate(serial: number): { year: number; month: number; day: number } {
  const date = dateOf(Math.floor(serial));
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

function dateOf(serial: number): Date {
  const days = serial < FIRST_OF_MARCH_1900 - 1 ? serial + 1 : serial;
  return new Date(Math.round((days - SERIAL_OF_1970) * DAY_MS));
}

/** What `parseIsoDate` reads, to the millisecond. Undefined outside the years 1900 to 9999. */
export function isoText(serial: number): string | undefined {
  if (!(serial >= 0 && serial < 2_958_466)) return undefined;
  const [date, time] = dateOf(serial).toISOString().split(/[TZ]/);
  const clock = time.replace(/(:00)?\.000$/, "");
  if (serial < 1) return clock;
  return clock === "00:00" ? date : `${date} ${clock}`;
}
