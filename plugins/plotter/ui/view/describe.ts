import { extentOf } from "../../src/model/extent.ts";
import { general } from "../../src/model/numbers.ts";
import type { Chart, Series } from "../../src/model/schema.ts";
import { equationAsText } from "../../src/model/trend.ts";

const MOST_DESCRIBED = 8;
const UNITS = {
  xy: ["point", "points"],
  bar: ["bar", "bars"],
  histogram: ["bin", "bins"],
  box: ["box", "boxes"],
};

function describeSeries({ name, kind, y, trendline }: Series): string {
  const { min, max } = extentOf(y);
  const range =
    min < max ? ` from ${general(min)} to ${general(max)}` : min === max ? ` at ${general(min)}` : "";
  return `${name}: ${y.length} ${UNITS[kind][y.length === 1 ? 0 : 1]}${range}${trendline?.fit ? `, trendline ${equationAsText(trendline.fit)}` : ""}.`;
}

/** For a screen reader. */
export function describeChart({ id, title, axes, series }: Chart): string {
  const [x, y] = [axes.x.title?.text, axes.y.title?.text];
  const others = series.length - MOST_DESCRIBED;
  return [
    `${title?.text || `Chart ${id}`}.`,
    x && y && `${y} against ${x}.`,
    ...series.slice(0, MOST_DESCRIBED).map(describeSeries),
    others > 0 && `${others} more series.`,
  ]
    .filter(Boolean)
    .join(" ");
}
