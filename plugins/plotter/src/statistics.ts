// The series that summarise data. Sorting, quantiles and fits are std's own, reached through lua/statistics.lua.
import { isLuaUnwinding, type LuaReference, type PluginContext } from "retort-workbench";
import { isDrawable } from "./draw/bounds.ts";
import { niceStep, tidy } from "./draw/ticks.ts";
import { positions } from "./model/defaults.ts";
import type { Box, Fit, Series, Trendline } from "./model/schema.ts";
import { completePoints, trendProblem } from "./model/trend.ts";

type Points = Pick<Series, "x" | "y">;
type Routines = Record<"sorted" | "quartiles" | "normalScores" | "fit", LuaReference>;

const MOST_AUTOMATIC_BINS = 120;
/** Whiskers reach this many interquartile ranges at most (Tukey). */
const WHISKER = 1.5;

/** How many of the sorted values pass a test that only the lowest do. */
function countWhile(sorted: Float64Array, test: (value: number) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(sorted[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

function equalEdges(min: number, max: number, count: number): Float64Array {
  const half = Math.max(0.5, Math.abs(min) * 1e-6);
  const [from, to] = isDrawable([min, max])
    ? [min, max]
    : [min - half, Math.min(max + half, Number.MAX_VALUE)];
  const inner = (i: number) => tidy(from * (1 - i / count) + to * (i / count));
  return new Float64Array(count + 1).map((_, i) => (i === 0 ? from : i === count ? to : inner(i)));
}

export class Statistics {
  private routines!: Routines;

  constructor({ lua }: PluginContext) {
    lua.expose({ useStatistics: (routines: Routines) => void (this.routines = routines) });
  }

  fit(series: Points, trendline: Trendline): Fit {
    const points = completePoints(series);
    const problem = trendProblem(points, trendline);
    if (problem) throw new Error(problem);
    const { type, intercept } = trendline;
    const degree = type === "poly" ? trendline.degree : 1;
    const fit = this.call<Omit<Fit, "type">>("fit", points.x, points.y, type, BigInt(degree), intercept);
    if (![...fit.coefficients, ...fit.centred.coefficients].every(Number.isFinite))
      throw new Error("the trendline's coefficients are too large for a double");
    return { ...fit, type, rSquared: Number.isFinite(fit.rSquared) ? fit.rSquared : undefined };
  }

  fitIfPossible(series: Points, trendline: Trendline): Fit | undefined {
    try {
      return this.fit(series, trendline);
    } catch (error) {
      if (isLuaUnwinding(error)) throw error;
      return undefined;
    }
  }

  /** Each bin holds its lower edge, and the last its upper edge too. */
  histogram(values: Float64Array, bins?: number | Float64Array, density = false): Points {
    const sorted = this.sorted(values);
    if (sorted.length === 0) return { x: Float64Array.of(NaN), y: sorted };
    const [min, max] = [sorted[0], sorted.at(-1)!];
    const edges = typeof bins === "number" ? equalEdges(min, max, bins) : (bins ?? this.roundEdges(sorted));
    const below = edges.map((edge, i) =>
      countWhile(sorted, (value) => value < edge || (value === edge && i === edges.length - 1)),
    );
    const total = below.at(-1)! - below[0];
    const counts = below.slice(1).map((count, i) => count - below[i]);
    return {
      x: edges,
      y: density ? counts.map((count, i) => count / total / (edges[i + 1] - edges[i])) : counts,
    };
  }

  /** Nothing, if there is no finite value. */
  box(values: Float64Array): Box | undefined {
    const sorted = this.sorted(values);
    if (sorted.length === 0) return undefined;
    const [q1, median, q3] = this.call<Float64Array>("quartiles", sorted);
    const reach = WHISKER * (q3 - q1);
    const start = countWhile(sorted, (value) => value < q1 - reach);
    const end = countWhile(sorted, (value) => value <= q3 + reach);
    const outliers = sorted.filter((_, i) => i < start || i >= end);
    return {
      low: Math.min(sorted[start], q1),
      q1,
      median,
      q3,
      high: Math.max(sorted[end - 1], q3),
      outliers,
    };
  }

  /** The sorted values against normal quantiles, and the line through their quartiles. */
  normalPlot(values: Float64Array): Points & { slope: number; intercept: number } {
    const y = this.sorted(values);
    const offset = y.length <= 10 ? 3 / 8 : 1 / 2;
    const probabilities = positions(y.length).map((i) => (i - offset) / (y.length + 1 - 2 * offset));
    const [q1, , q3] = this.call<Float64Array>("quartiles", y);
    const [z] = this.call<Float64Array>("normalScores", Float64Array.of(0.75));
    const x = this.call<Float64Array>("normalScores", probabilities);
    return { x, y, slope: (q3 / 2 - q1 / 2) / z, intercept: q1 / 2 + q3 / 2 };
  }

  /** At round numbers, about as many as the rule of Sturges or that of Freedman and Diaconis asks, whichever is more. */
  private roundEdges(sorted: Float64Array): Float64Array {
    const [min, max] = [sorted[0], sorted.at(-1)!];
    if (!isDrawable([min, max])) return equalEdges(min, max, 1);
    const [q1, , q3] = this.call<Float64Array>("quartiles", sorted);
    const sturges = Math.log2(sorted.length) + 1;
    const freedman = q3 > q1 ? ((max / 2 - min / 2) / (q3 - q1)) * Math.cbrt(sorted.length) : 0;
    const count = Math.min(
      Math.max(sturges, Math.min(freedman || 0, 2 * Math.sqrt(sorted.length))),
      MOST_AUTOMATIC_BINS,
    );
    const step = niceStep(min, max, 1.5 * count);
    // Bins narrower than one would leave gaps between whole numbers.
    if (step <= 1 && sorted.every(Number.isSafeInteger) && max < 1e12 && min > -1e12)
      return equalEdges(min - 0.5, max + 0.5, max - min + 1);
    const first = Math.floor(tidy(min / step));
    const edges = new Float64Array(Math.ceil(tidy(max / step)) - first + 1).map((_, i) =>
      tidy((first + i) * step),
    );
    edges[0] = Math.min(edges[0], min);
    edges[edges.length - 1] = Math.max(edges.at(-1)!, max);
    return edges.every(Number.isFinite) ? edges : equalEdges(min, max, Math.ceil(count));
  }

  private sorted(values: Float64Array): Float64Array {
    const finite = values.every(Number.isFinite) ? values : values.filter(Number.isFinite);
    return finite.length > 0 ? this.call("sorted", finite) : finite;
  }

  private call<Result>(name: keyof Routines, ...args: unknown[]): Result {
    return this.routines[name].call(...args)[0] as Result;
  }
}
