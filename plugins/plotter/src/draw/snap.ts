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

/**
 * Cuts the runs of an opaque solid line into batches of short ones that overlap. The time to fill a stroked path
 * grows with the square of its crossings.
 */
export function batchesOf(runs: Points[], { dashes, opacity = 1 }: Stroke): Points[][] {
  const size = runs.reduce((sum, run) => sum + run.length, 0);
  if (dashes || opacity < 1 || size < 16 * LONGEST_RUN) return [runs];
  const batches: Points[][] = [];
  for (const run of runs)
    for (let start = 0; start < run.length - 2; start += LONGEST_RUN)
      batches.push([run.slice(start, start + LONGEST_RUN + 4)]);
  return batches;
}
