// Where categories, bars and boxes stand along the x axis.
import { extentOf } from "../model/extent.ts";
import type { Series } from "../model/schema.ts";

/** How much of the distance between neighbours a group of bars fills. */
const GROUP_WIDTH = 0.76;

function leastGap(x: Float64Array): number {
  const sorted = x.filter(Number.isFinite).sort();
  let gap = Infinity;
  for (let i = 1; i < sorted.length; i++)
    if (sorted[i] > sorted[i - 1]) gap = Math.min(gap, sorted[i] - sorted[i - 1]);
  return gap;
}

export class Slots {
  /** In order of first appearance. Category n stands at x = n. */
  readonly categories: string[] = [];
  /** Of one bar or box, in units of x. */
  readonly width: number;
  private readonly centres = new Map<Series, Float64Array>();

  constructor(all: Series[]) {
    const places = new Map<string, number[]>();
    for (const series of all) if (series.labels) this.centres.set(series, this.place(series.labels, places));

    const grouped = all.filter(({ kind }) => kind === "bar" || kind === "box");
    const columns = grouped.map((series) => this.xOf(series));
    const gap = this.categories.length > 0 ? 1 : Math.min(...columns.map(leastGap));
    const groupWidth = GROUP_WIDTH * (Number.isFinite(gap) ? gap : 1);
    const distinct = columns.map((x) => [...new Set(x)]).flat();
    const abreast = new Set(distinct).size < distinct.length ? grouped.length : 1;
    this.width = groupWidth / abreast;
    if (abreast === 1) return;
    grouped.forEach((series, i) => {
      const shift = (i + 0.5) * this.width - groupWidth / 2;
      this.centres.set(
        series,
        columns[i].map((x) => x + shift),
      );
    });
  }

  /** Where a series's points are drawn. */
  xOf(series: Series): Float64Array {
    return this.centres.get(series) ?? series.x;
  }

  /** The outer edges of a series of bars or boxes. */
  spanOf(series: Series): Float64Array {
    if (series.kind !== "bar" && series.kind !== "box") return new Float64Array();
    const { min, max } = extentOf(this.xOf(series));
    return Float64Array.of(min - this.width / 2, max + this.width / 2);
  }

  /** A label that a series repeats gets a place each time. */
  private place(labels: string[], places: Map<string, number[]>): Float64Array {
    const uses = new Map<string, number>();
    return Float64Array.from(labels, (label) => {
      const use = uses.get(label) ?? 0;
      uses.set(label, use + 1);
      if (!places.has(label)) places.set(label, []);
      return (places.get(label)![use] ??= this.categories.push(label));
    });
  }
}
