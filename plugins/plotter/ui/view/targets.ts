// What lies under the mouse.
import { captionsOf, legendBoxOf, type Caption } from "../../src/draw/captions.ts";
import { ruleRunsOf } from "../../src/draw/chart.ts";
import { planeOf, type Layout } from "../../src/draw/layout.ts";
import { contains, grown, type Points, type Rect } from "../../src/draw/painter.ts";
import { bodiesOf, lineRunsOf, trendRunsOf } from "../../src/draw/series.ts";
import { AXIS_NAMES } from "../../src/model/defaults.ts";
import type { AxisName, Series } from "../../src/model/schema.ts";
import { patched } from "../../src/model/store.ts";

/** How near, in pixels, counts as on something. */
const REACH = 6;
const HOVER_REACH = 24;

/** Something that can be dragged. */
export type Movable = Pick<Caption, "path" | "series" | "box"> & { kind: Caption["kind"] | "legend" };

export type Target =
  | Movable
  | { kind: "series" | "trendline"; series: string }
  | { kind: "axis"; axis: AxisName }
  | { kind: "rule"; index: number }
  | { kind: "chart" };

/** A point, bar or box, and where to mark it. */
export interface Datum {
  series: Series;
  index: number;
  x: number;
  y: number;
  distance: number;
}

function isNear(runs: Points[], x: number, y: number, reach: number): boolean {
  return runs.some((run) => {
    for (let i = 2; i < run.length; i += 2) {
      const [dx, dy] = [run[i] - run[i - 2], run[i + 1] - run[i - 1]];
      const along = ((x - run[i - 2]) * dx + (y - run[i - 1]) * dy) / (dx * dx + dy * dy);
      const t = Math.max(0, Math.min(along, 1));
      if (Math.hypot(run[i - 2] + t * dx - x, run[i - 1] + t * dy - y) <= reach) return true;
    }
    return false;
  });
}

function nearestPoint(layout: Layout, series: Series, x: number, y: number): Datum | undefined {
  const plane = planeOf(layout, series);
  const xs = layout.slots.xOf(series);
  const area = grown(layout.plot, 0.5);
  const [low, high] = [x - HOVER_REACH, x + HOVER_REACH]
    .map((pixel) => plane.x.valueAt(pixel))
    .sort((a, b) => a - b);
  let best: Datum | undefined;
  for (let index = 0; index < xs.length; index++) {
    if (!(xs[index] >= low && xs[index] <= high)) continue;
    const across = plane.x.pixelOf(xs[index]);
    const down = plane.y.pixelOf(series.y[index]);
    const distance = Math.sqrt((across - x) ** 2 + (down - y) ** 2);
    if (distance < (best?.distance ?? HOVER_REACH) && contains(area, across, down))
      best = { series, index, x: across, y: down, distance };
  }
  return best;
}

function bodyAt(layout: Layout, series: Series, x: number, y: number): Datum | undefined {
  const bodies = bodiesOf(layout, series);
  const exact = bodies.findIndex((body) => contains(body, x, y));
  const index = exact >= 0 ? exact : bodies.findIndex((body) => contains(grown(body, 3), x, y));
  if (index < 0) return undefined;
  const { left, width } = bodies[index];
  const down = planeOf(layout, series).y.clampedPixelOf(series.y[index]);
  return { series, index, x: left + width / 2, y: down, distance: exact >= 0 ? REACH - 1 : REACH };
}

export function datumAt(layout: Layout, x: number, y: number): Datum | undefined {
  let best: Datum | undefined;
  for (const series of layout.chart.series) {
    const found = (series.kind === "xy" ? nearestPoint : bodyAt)(layout, series, x, y);
    if (found && found.distance <= (best?.distance ?? Infinity)) best = found;
  }
  return best;
}

function movablesOf(layout: Layout): Movable[] {
  const legend = legendBoxOf(layout);
  return [
    ...(legend ? [{ kind: "legend", path: "legend", box: legend } as const] : []),
    ...captionsOf(layout),
  ];
}

export function movableAt(layout: Layout, x: number, y: number): Movable | undefined {
  return movablesOf(layout).findLast(({ box }) => contains(grown(box, 3), x, y));
}

/** The `offset` that puts something so many pixels from where a layout has it. */
export function offsetAfter(
  layout: Layout,
  { kind, path, box }: Movable,
  dx: number,
  dy: number,
): [number, number] {
  const atRest = () =>
    movablesOf({ ...layout, chart: patched(layout.chart, { [`${path}.offset`]: undefined }) });
  const home = kind === "equation" ? { left: 0, top: 0 } : atRest().find((other) => other.path === path)!.box;
  return [(box.left + dx - home.left) / layout.width, (box.top + dy - home.top) / layout.height];
}

/** An axis's line and labels. */
export function axisAreaOf({ axes, plot }: Layout, name: AxisName): Rect | undefined {
  const axis = axes[name];
  if (!axis) return undefined;
  const [start, size] = [axis.position - (name === "y" ? axis.depth : 2), axis.depth + 2];
  return name === "x" ? { ...plot, top: start, height: size } : { ...plot, left: start, width: size };
}

export function targetAt(layout: Layout, x: number, y: number): Target {
  const movable = movableAt(layout, x, y);
  if (movable) return movable;
  const datum = datumAt(layout, x, y);
  const reach = Math.max(REACH, (datum?.series.marker?.size ?? 0) + 2);
  if (datum && datum.distance <= reach) return { kind: "series", series: datum.series.key };
  for (const series of contains(layout.plot, x, y) ? layout.chart.series.toReversed() : []) {
    if (isNear(trendRunsOf(layout, series), x, y, REACH)) return { kind: "trendline", series: series.key };
    if (series.line?.width && isNear(lineRunsOf(layout, series), x, y, REACH))
      return { kind: "series", series: series.key };
  }
  const index = layout.chart.rules.findLastIndex((rule) => isNear(ruleRunsOf(layout, rule), x, y, REACH));
  if (index >= 0) return { kind: "rule", index };
  const axis = AXIS_NAMES.find((name) => {
    const area = axisAreaOf(layout, name);
    return area && contains(area, x, y);
  });
  return axis ? { kind: "axis", axis } : { kind: "chart" };
}
