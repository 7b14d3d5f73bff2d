// The text that a cell shows.
import type { CellValue } from "../src/model/column.ts";
import type { Format } from "../src/model/format.ts";
import { TEXT_FORMAT } from "./entry.ts";

const SHOWN_DIGITS = 10;

let formatter: typeof import("./number-formats.ts") | undefined;
let loading: Promise<void> | undefined;

/** Format codes need a library, which is fetched when the first is met. Until then, numbers show plainly. */
export function loadNumberFormats(): Promise<void> {
  return (loading ??= import("./number-formats.ts").then((module) => void (formatter = module)));
}

export function needsNumberFormats(format: Format): boolean {
  return !formatter && format.number !== undefined && format.number !== TEXT_FORMAT;
}

function withDigits(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size >= 1e-4 && size < 10 ** digits) return String(Number(value.toPrecision(digits)));
  return value.toExponential(digits - 1).replace(/\.?0*e/, "e");
}

/** As many digits as fit in `room` characters, up to ten. A whole number is shown whole if it fits. */
export function generalText(value: number, room = Infinity): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
  if (Number.isSafeInteger(value) && String(value).length <= room) return String(value);
  for (let digits = SHOWN_DIGITS; digits > 1; digits--) {
    const text = withDigits(value, digits);
    // The point is narrow, so it counts as half a character.
    if (text.length - (text.includes(".") ? 0.5 : 0) <= room) return text;
  }
  return withDigits(value, 1);
}

export function shownText(value: CellValue, format: Format, room = Infinity): string {
  if (typeof value !== "number") return value ?? "";
  const code = format.number;
  if (!formatter || !code || code === TEXT_FORMAT || !Number.isFinite(value)) return generalText(value, room);
  return formatter.formatNumber(code, value);
}
