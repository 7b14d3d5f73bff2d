import { colorOf } from "../model/colors.ts";
import type { Series } from "../model/schema.ts";
import { trendCurve } from "./curves.ts";
import { planeOf, type Layout } from "./layout.ts";
import { withoutHidden } from "./occlusion.ts";
import { grown, outlineOf, type Painter, type Points, type Rect } from "./painter.ts";
import { centresOf, OVERRUN, runsOf, type Plane } from "./project.ts";
import { lineStroke, markerStyle, opacityOf, trendStroke } from "./styles.ts";

const CAP = 3.5;
const WIDEST_BOX = 90;

/** The visible part of the rectangle between two corners in data units. */
function rectBetween({ x, y }: Plane, x0: number, y0: number, x1: number, y1: number): Rect {
  const [left, right] = [x.clampedPixelOf(x0), x.clampedPixelOf(x1)].sort((a, b) => a - b);
  const [top, bottom] = [y.clampedPixelOf(y0), y.clampedPixelOf(y1)].sort((a, b) => a - b);
  return { left, top, width: right - left, height: bottom - top };
}

/** One rectangle for each bar, bin or box. That of a missing value has NaN for its size. */
export function bodiesOf(layout: Layout, series: Series): Rect[] {
  const plane = planeOf(layout, series);
  const x = layout.slots.xOf(series);
  const half = layout.slots.width / 2;
  if (series.boxes) {
    const narrow = Math.min(0.8 * half, (WIDEST_BOX / 2 / plane.x.length) * (plane.x.max - plane.x.min));
    return series.boxes.map(({ q1, q3 }, i) => rectBetween(plane, x[i] - narrow, q1, x[i] + narrow, q3));
  }
  return Array.from(series.y, (value, i) => {
    const [from, to] = series.kind === "histogram" ? [x[i], x[i + 1]] : [x[i] - half, x[i] + half];
    return rectBetween(plane, from, 0, to, Number.isFinite(value) ? value : NaN);
  });
}

function drawBars(painter: Painter, layout: Layout, series: Series): void {
  const bars = bodiesOf(layout, series)
    .filter(({ width, height }) => width > 0 && height > 0)
    .map((bar) => (bar.width > 5 ? { ...bar, left: bar.left + 0.5, width: bar.width - 1 } : bar));
  painter.rects(bars, colorOf(series, layout.theme), opacityOf(series));
  const { x, y } = planeOf(layout, series);
  if (y.min < 0 && y.max > 0)
    painter.lines([[x.from, y.pixelOf(0), x.to, y.pixelOf(0)]], {
      color: layout.theme.axis,
      width: 1,
      crisp: true,
    });
}

function drawBoxes(painter: Painter, layout: Layout, series: Series): void {
  const plane = planeOf(layout, series);
  const color = colorOf(series, layout.theme);
  const x = layout.slots.xOf(series);
  const bodies = bodiesOf(layout, series);
  series.boxes?.forEach(({ low, q1, median, q3, high, outliers }, i) => {
    if (!plane.x.includes(x[i])) return;
    const body = bodies[i];
    const middle = plane.x.pixelOf(x[i]);
    const level = (value: number, half: number): Points[] =>
      plane.y.includes(value)
        ? [[middle - half, plane.y.pixelOf(value), middle + half, plane.y.pixelOf(value)]]
        : [];
    const whisker = (from: number, to: number): Points[] => [
      [middle, plane.y.clampedPixelOf(from), middle, plane.y.clampedPixelOf(to)],
      ...level(to, body.width / 4),
    ];
    painter.rects([body], color, opacityOf(series));
    painter.lines([outlineOf(body), ...whisker(q1, low), ...whisker(q3, high)], {
      color,
      width: 1.25,
      crisp: true,
    });
    painter.lines(level(median, body.width / 2), { color, width: 2.5, crisp: true });
    const centres = centresOf({ x: outliers.map(() => x[i]), y: outliers }, plane, true);
    painter.markers(centres, {
      type: "c",
      size: 3,
      fill: layout.theme.background,
      lineColor: color,
      lineWidth: 1.25,
    });
  });
}

function drawErrorBars(painter: Painter, layout: Layout, series: Series): void {
  const plane = planeOf(layout, series);
  const x = layout.slots.xOf(series);
  const runs: Points[] = [];
  for (const upright of [false, true]) {
    const errors = upright ? series.yError : series.xError;
    const [along, across] = upright ? [plane.y, plane.x] : [plane.x, plane.y];
    const segment = (a0: number, b0: number, a1: number, b1: number) =>
      upright ? [b0, a0, b1, a1] : [a0, b0, a1, b1];
    errors?.low.forEach((low, i) => {
      const [high, place] = [errors.high[i], upright ? x[i] : series.y[i]];
      if (!across.includes(place) || Number.isNaN(low + high + x[i] + series.y[i])) return;
      const at = across.pixelOf(place);
      runs.push(segment(along.clampedPixelOf(low), at, along.clampedPixelOf(high), at));
      for (const end of [low, high].filter((value) => along.includes(value)))
        runs.push(segment(along.pixelOf(end), at - CAP, along.pixelOf(end), at + CAP));
    });
  }
  const color = series.kind === "xy" ? colorOf(series, layout.theme) : layout.theme.text;
  painter.lines(runs, { color, width: 1, crisp: true });
}

export function lineRunsOf(layout: Layout, series: Series): Points[] {
  return runsOf({ x: layout.slots.xOf(series), y: series.y }, planeOf(layout, series), series.line?.smooth);
}

export function trendRunsOf(layout: Layout, series: Series): Points[] {
  const fit = series.trendline?.fit;
  const plane = planeOf(layout, series);
  return fit ? runsOf(trendCurve(series, fit, plane.x.log, plane.x), plane) : [];
}

function drawLine(painter: Painter, layout: Layout, series: Series): void {
  if (!series.line?.width) return;
  const stroke = lineStroke(series, series.line, layout.theme);
  const runs = withoutHidden(lineRunsOf(layout, series), grown(layout.plot, OVERRUN), Boolean(stroke.dashes));
  painter.lines(
    runs.filter((run) => run.length > 2),
    stroke,
  );
  if (series.marker?.size) return;
  // A point with a gap on both sides would otherwise not be seen.
  const { color, width, opacity } = stroke;
  const dot = {
    type: "c",
    size: Math.max(width, 1.5),
    fill: color,
    lineColor: color,
    lineWidth: 0,
    opacity,
  } as const;
  painter.markers(runs.filter((run) => run.length === 2).flat(), dot);
}

export function drawSeries(painter: Painter, layout: Layout, series: Series): void {
  const { marker, trendline } = series;
  const { theme } = layout;
  const inside = (draw: () => void) => painter.clipped(grown(layout.plot, 1), draw);
  if (series.kind === "box") drawBoxes(painter, layout, series);
  else if (series.kind === "xy") inside(() => drawLine(painter, layout, series));
  else drawBars(painter, layout, series);
  drawErrorBars(painter, layout, series);
  if (marker?.size) {
    // Markers are not clipped, so that one on the edge is whole.
    const columns = { x: layout.slots.xOf(series), y: series.y };
    const centres = centresOf(columns, planeOf(layout, series), (marker.opacity ?? 1) === 1);
    painter.markers(centres, markerStyle(series, marker, theme));
  }
  if (trendline?.line.width)
    inside(() => painter.lines(trendRunsOf(layout, series), trendStroke(series, trendline, theme)));
}
