// On a raster, level and upright edges look sharp only on whole device pixels.
import type { Points, Rect, Stroke } from "./painter.ts";

/** @param ratio Device pixels to one of the chart's. */
export function snappedLines(runs: Points[], stroke: Stroke, ratio: number): [Points[], number] {
  if (!stroke.crisp) return [runs, stroke.width];
  const pixels = Math.max(1, Math.round(stroke.width * ratio));
  const half = (pixels % 2) / 2;
  const snap = (value: number) => (Math.round(value * ratio - half) + half) / ratio;
  return [runs.map((run) => run.map(snap)), Math.min(pixels / ratio, stroke.width * 1.5)];
}

/** A rectangle that is too narrow to keep its proportions is left as it is. */
export function snappedRect(rect: Rect, ratio: number): Rect {
  if (rect.width * ratio < 3 || rect.height * ratio < 1) return rect;
  const snap = (value: number) => Math.round(value * ratio) / ratio;
  const [left, top] = [snap(rect.left), snap(rect.top)];
  return {
    left,
    top,
    width: snap(rect.left + rect.width) - left,
    height: snap(rect.top + rect.height) - top,
  };
}

const LONGEST_RUN = 2 * 64;
/** In pixels. A line that is longer than this is a smear, in which neither dashes nor its own overlaps can be told. */
const SMEAR = 500_000;

function lengthOf(run: Points): number {
  let length = 0;
  for (let i = 2; i < run.length; i++) length += Math.abs(run[i] - run[i - 2]);
  return length;
}

/**
 * Cuts a long line into batches of short runs that overlap, where that does not show. The time to fill a stroked
 * path grows with the square of its crossings.
 */
export function batchesOf(runs: Points[], { dashes, opacity = 1 }: Stroke): Points[][] {
  const total = (measure: (run: Points) => number) => runs.reduce((sum, run) => sum + measure(run), 0);
  const isWorthIt =
    dashes || opacity < 1 ? total(lengthOf) > SMEAR : total((run) => run.length) >= 16 * LONGEST_RUN;
  if (!isWorthIt) return [runs];
  const batches: Points[][] = [];
  for (const run of runs)
    for (let start = 0; start < run.length - 2; start += LONGEST_RUN)
      batches.push([run.slice(start, start + LONGEST_RUN + 4)]);
  return batches;
}
