// A chart is drawn in three layers: the backdrop, each series, and the foreground.
import { colorOr } from "../model/colors.ts";
import { AXIS_NAMES } from "../model/defaults.ts";
import type { AxisName, Rule } from "../model/schema.ts";
import { LABEL_DISTANCE, TICK_LENGTH } from "./axis.ts";
import { captionsOf, legendBoxOf } from "./captions.ts";
import { sampled } from "./curves.ts";
import { planeOf, type AxisLayout, type Layout } from "./layout.ts";
import { drawLegend } from "./legend.ts";
import { contains, grown, strokeOf, type Painter, type Points } from "./painter.ts";
import { OVERRUN, runsOf } from "./project.ts";
import { drawSeries } from "./series.ts";
import { shortened, TextBlock, textStyle } from "./text.ts";

/** A segment that crosses an axis at a pixel. */
function crossing(name: AxisName, at: number, from: number, to: number): Points {
  return name === "x" ? [at, from, at, to] : [from, at, to, at];
}

export function drawBackdrop(painter: Painter, layout: Layout): void {
  const { chart, theme, plot, width, height } = layout;
  painter.rects([{ left: 0, top: 0, width, height }], theme.background);
  for (const name of AXIS_NAMES) {
    const axis = layout.axes[name];
    const { grid } = chart.axes[name];
    if (!axis || !grid.width) continue;
    const [from, size] = name === "x" ? [plot.top, plot.height] : [plot.left, plot.width];
    const runs = axis.ticks.values.map((value) =>
      crossing(name, axis.scale.pixelOf(value), from, from + size),
    );
    painter.lines(runs, { ...strokeOf(grid, colorOr(grid.color, theme.grid, theme)), crisp: true });
  }
}

function drawAxis(painter: Painter, layout: Layout, name: AxisName, axis: AxisLayout): void {
  const { scale, ticks, position, angle } = axis;
  const outwards = name === "y" ? -1 : 1;
  const marks = (values: number[], length: number) =>
    values.map((value) => crossing(name, scale.pixelOf(value), position, position + outwards * length));
  const spine = crossing(name === "x" ? "y" : "x", position, scale.from, scale.to);
  const runs = [spine, ...marks(ticks.values, TICK_LENGTH), ...marks(ticks.minor, TICK_LENGTH / 2)];
  painter.lines(runs, { color: layout.theme.axis, width: 1, crisp: true });

  const other = name === "x" ? layout.axes.y : layout.axes.x;
  const isCrossed = position !== other.scale.from && position !== other.scale.to;
  for (const { value, block } of axis.labels) {
    const at = scale.pixelOf(value);
    // The other axis would strike this label through.
    if (isCrossed && Math.abs(at - other.position) < 1 && at !== scale.from && at !== scale.to) continue;
    const below = position + TICK_LENGTH + 1 + block.height / 2;
    const texts =
      name === "x"
        ? block.runsAt(at + (angle ? 2 : 0), below, angle ? "end" : "middle", angle)
        : block.runsAt(position + outwards * LABEL_DISTANCE, at, name === "y" ? "end" : "start");
    for (const run of texts) painter.text(run);
  }
}

export function ruleRunsOf(layout: Layout, rule: Rule): Points[] {
  const plane = planeOf(layout, rule);
  const { x, y = 0, slope = 0 } = rule;
  if (x !== undefined)
    return runsOf({ x: Float64Array.of(x, x), y: Float64Array.of(plane.y.min, plane.y.max) }, plane);
  const { min, max, log } = plane.x;
  const isStraight = slope === 0 || !(log || plane.y.log);
  const ends = Float64Array.of(min, max);
  const curve = (at: number) => y + slope * at;
  return runsOf(isStraight ? { x: ends, y: ends.map(curve) } : sampled(curve, min, max, log), plane);
}

function drawRule(painter: Painter, layout: Layout, rule: Rule): void {
  const { theme, plot } = layout;
  const runs = ruleRunsOf(layout, rule);
  const color = colorOr(rule.line.color, theme.axis, theme);
  if (rule.line.width) painter.lines(runs, { ...strokeOf(rule.line, color), crisp: !rule.slope });
  const [x, y] = runs.at(-1)?.slice(-2) ?? [];
  if (!rule.label || !contains(grown(plot, rule.slope ? OVERRUN + 1 : 1), x, y)) return;

  const style = { ...textStyle(undefined, theme, 11), color };
  const block = new TextBlock([shortened(rule.label, style, plot.width - 8)], style);
  const left = Math.max(plot.left + 4, Math.min(x, plot.left + plot.width) - 4 - block.width);
  const above = y - block.height / 2 - 2;
  const middle =
    above < plot.top + 6
      ? Math.max(y, plot.top) + block.height / 2 + 2
      : Math.min(above, plot.top + plot.height - 9);
  painter.text(block.runsAt(left, middle, "start")[0]);
}

export function drawForeground(painter: Painter, layout: Layout): void {
  const { chart, theme, legend, plot } = layout;
  painter.clipped(plot, () => chart.rules.forEach((rule) => drawRule(painter, layout, rule)));
  for (const name of AXIS_NAMES) {
    const axis = layout.axes[name];
    if (axis) drawAxis(painter, layout, name, axis);
  }
  const box = legendBoxOf(layout);
  if (legend && box)
    drawLegend(
      painter,
      legend,
      box,
      contains(plot, box.left + box.width / 2, box.top + box.height / 2),
      theme,
    );
  for (const caption of captionsOf(layout)) {
    if (caption.kind === "equation") painter.rects([grown(caption.box, 3)], theme.background, 0.8);
    for (const run of caption.runs) painter.text(run);
  }
}

export function drawChart(painter: Painter, layout: Layout): void {
  drawBackdrop(painter, layout);
  for (const series of layout.chart.series) drawSeries(painter, layout, series);
  drawForeground(painter, layout);
}
