// Curves that are not data: trendlines and the spline through a series's points.
import { extentOf } from "../model/extent.ts";
import type { Fit, Series } from "../model/schema.ts";
import { trendAt } from "../model/trend.ts";
import type { Points } from "./painter.ts";
import { Scale } from "./scale.ts";

const SAMPLES = 400;
const MOST_PIECES = 48;

export interface Columns {
  x: Float64Array;
  y: Float64Array;
}

/** A function at points that are evenly spaced on the screen. */
export function sampled(curve: (x: number) => number, min: number, max: number, log: boolean): Columns {
  const along = new Scale(min, max, log, 0, SAMPLES);
  const x = new Float64Array(min < max ? SAMPLES + 1 : 0).map((_, i) => along.valueAt(i));
  return { x, y: x.map(curve) };
}

/** A trendline over as much of its series's range as lies `within` an axis. */
export function trendCurve(series: Series, fit: Fit, log = false, within?: Scale): Columns {
  const { min, max, leastPositive } = extentOf(series.x);
  const from = Math.max(log ? leastPositive : min, within?.min ?? -Infinity);
  return sampled((x) => trendAt(fit, x), from, Math.min(max, within?.max ?? Infinity), log);
}

/** Steffen's slope (1990), with which a cubic never overshoots its points. */
function limitedSlope(before: number, after: number, stepBefore: number, stepAfter: number): number {
  const parabola = (before * stepAfter + after * stepBefore) / (stepBefore + stepAfter);
  const limit = Math.min(Math.abs(before), Math.abs(after), Math.abs(parabola) / 2);
  return (Math.sign(before) + Math.sign(after)) * limit;
}

/** The slope of one coordinate at each point, with respect to the distance along the line. */
function slopesOf(points: Points, coordinate: number, steps: number[]): number[] {
  const secants = steps.map(
    (step, i) => (points[2 * i + 2 + coordinate] - points[2 * i + coordinate]) / step,
  );
  const inner = secants.slice(1).map((after, i) => limitedSlope(secants[i], after, steps[i], steps[i + 1]));
  const end = (secant: number, neighbour: number) => 1.5 * secant - neighbour / 2;
  return [end(secants[0], inner[0]), ...inner, end(secants.at(-1)!, inner.at(-1)!)];
}

/** A smooth line through distinct points in any order, as short straight pieces. */
export function smoothed(points: Points): Points {
  const count = points.length / 2;
  if (count < 3) return points;
  const steps = Array.from({ length: count - 1 }, (_, i) =>
    Math.hypot(points[2 * i + 2] - points[2 * i], points[2 * i + 3] - points[2 * i + 1]),
  );
  const slopes = [slopesOf(points, 0, steps), slopesOf(points, 1, steps)];
  const result = points.slice(0, 2);
  steps.forEach((step, i) => {
    const pieces = Math.min(Math.ceil(step / 3), MOST_PIECES);
    for (let piece = 1; piece <= pieces; piece++) {
      const t = piece / pieces;
      for (const coordinate of [0, 1]) {
        const start = points[2 * i + coordinate];
        const rise = points[2 * i + 2 + coordinate] - start;
        const bend = step * (slopes[coordinate][i] * (1 - t) - slopes[coordinate][i + 1] * t);
        result.push(start + rise * t * t * (3 - 2 * t) + bend * t * (1 - t));
      }
    }
  });
  return result;
}
