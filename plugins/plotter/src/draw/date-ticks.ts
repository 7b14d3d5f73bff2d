// Ticks for a spreadsheet's serial numbers: on round times, on Mondays, and on the first days of months and years.
import { MINUS } from "../model/numbers.ts";
import { MOST_TICKS, linearTicks, niceStep, type Ticks } from "./ticks.ts";

const DAY_MS = 86_400_000;
const SERIAL_OF_1970 = 25_569;
const FIRST_MONDAY = 2;
const DAYS_IN_MONTH = 365.25 / 12;
/** The years 1000 to 9999. */
const CALENDAR = [-328_716, 2_958_466];
/** Smaller serial numbers are taken for times of day and durations, and not for the first weeks of 1900. */
const LONGEST_DURATION = 61;

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const STEPS_MS = [
  ...[1, 10, 100].flatMap((unit) => [unit, 2 * unit, 5 * unit]),
  ...[1000, 60_000].flatMap((unit) => [1, 2, 5, 10, 15, 30].map((count) => count * unit)),
  ...[1, 2, 3, 6, 12, 24, 48, 96, 7 * 24, 14 * 24].map((hours) => hours * 3_600_000),
];

function dateOf(serial: number): Date {
  return new Date(Math.round((serial - SERIAL_OF_1970) * DAY_MS));
}

/** With as many hours as there are, and no finer than the step needs. */
function clockOf(ms: number, stepMs: number): string {
  const size = Math.abs(ms);
  const hours = String(Math.floor(size / 3_600_000)).padStart(2, "0");
  const length = stepMs % 60_000 === 0 ? 3 : stepMs % 1000 === 0 ? 6 : 10;
  return (ms < 0 ? MINUS : "") + hours + new Date(size).toISOString().slice(13, 13 + length);
}

/** A time has its day on a second line. */
function labelsOf(values: number[], stepMs: number, isDuration: boolean): string[] {
  if (isDuration) return values.map((value) => clockOf(Math.round(value * DAY_MS), stepMs));
  const days = values.map((value) => dateOf(value).toISOString().slice(0, 10));
  if (stepMs % DAY_MS === 0) return days;
  return values.map((value, i) => `${clockOf(Math.round(value * DAY_MS) % DAY_MS, stepMs)}\n${days[i]}`);
}

function evenTicks(min: number, max: number, stepMs: number, isDuration: boolean): Ticks {
  const unit = stepMs / DAY_MS;
  const origin = unit % 7 === 0 && !isDuration ? FIRST_MONDAY : 0;
  const first = Math.ceil((min - origin) / unit - 1e-6);
  const length = Math.floor((max - origin) / unit + 1e-6) - first + 1;
  const values = Array.from({ length }, (_, i) => origin + ((first + i) * stepMs) / DAY_MS);
  return { values, labels: labelsOf(values, stepMs, isDuration), minor: [], unit };
}

function monthTicks(min: number, max: number, step: number): Ticks {
  const ticks: Ticks = { values: [], labels: [], minor: [] };
  for (let month = Math.floor((dateOf(min).getUTCFullYear() * 12) / step) * step; ; month += step) {
    const year = Math.floor(month / 12);
    const value = Date.UTC(year, month % 12) / DAY_MS + SERIAL_OF_1970;
    if (value > max) return ticks;
    if (value < min) continue;
    ticks.values.push(value);
    ticks.labels.push(step < 12 ? `${MONTHS[month % 12]} ${year}` : String(year));
  }
}

/** `unit` is in days. Where no calendar or clock could label the range, the ticks are plain numbers. */
export function dateTicks(min: number, max: number, count: number, unit?: number): Ticks {
  const span = max - min;
  const isDuration = Math.max(-min, max) < LONGEST_DURATION;
  if (min < CALENDAR[0] || max >= CALENDAR[1] || span * DAY_MS < 3) return linearTicks(min, max, count, unit);
  const unitMs = Math.round((unit ?? 0) * DAY_MS);
  if (unitMs > 0 && (span * DAY_MS) / unitMs <= MOST_TICKS)
    return { ...evenTicks(min, max, unitMs, isDuration), unit };

  const rough = span / count;
  const stepMs =
    STEPS_MS.find((step) => step >= rough * DAY_MS) ?? (isDuration ? STEPS_MS.at(-1) : undefined);
  const months = [1, 2, 3, 6, 12].find((step) => step * DAYS_IN_MONTH >= rough);
  const ticks = stepMs
    ? evenTicks(min, max, stepMs, isDuration)
    : monthTicks(min, max, months ?? 12 * niceStep(0, span / (12 * DAYS_IN_MONTH), count));
  return ticks.values.length < 2 ? dateTicks(min, max, count + 1) : ticks;
}
