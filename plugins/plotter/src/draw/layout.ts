// Where each part of a chart goes at a given size. Drawing and the mouse both work from this.
import type { Theme } from "../model/colors.ts";
import { seriesOn, showsDates, verticalAxisOf } from "../model/extent.ts";
import type { AxisName, Chart, Title } from "../model/schema.ts";
import { categoryLabels, horizontalLabels, verticalLabels, type AxisLabels } from "./axis.ts";
import { boundsOf } from "./bounds.ts";
import { layOutLegend, type LegendLayout } from "./legend.ts";
import type { Rect } from "./painter.ts";
import type { Plane } from "./project.ts";
import { Scale } from "./scale.ts";
import { Slots } from "./slots.ts";
import { TextBlock, textStyle, wrapped } from "./text.ts";

const EDGE = 12;
const GAP = 7;
const SMALLEST_PLOT = 20;

export interface AxisLayout extends AxisLabels {
  scale: Scale;
  /** The pixel, across the axis, at which its line is drawn. */
  position: number;
}

/** A title and its middle, before any dragging. */
export interface TitleLayout {
  block: TextBlock;
  x: number;
  y: number;
  angle: number;
}

export interface Layout {
  chart: Chart;
  theme: Theme;
  width: number;
  height: number;
  plot: Rect;
  slots: Slots;
  axes: { x: AxisLayout; y: AxisLayout; y2?: AxisLayout };
  titles: Partial<Record<AxisName | "chart", TitleLayout>>;
  legend?: LegendLayout & { box: Rect };
}

export function planeOf({ axes, plot }: Layout, item: { axis?: "y" | "y2" }): Plane {
  return { x: axes.x.scale, y: (axes[verticalAxisOf(item)] ?? axes.y).scale, area: plot };
}

function titleBlock(
  title: Title | undefined,
  theme: Theme,
  room: number,
  isMain = false,
): TextBlock | undefined {
  if (!title?.text) return undefined;
  const style = textStyle(title.font, theme, isMain ? 15 : 13, isMain);
  return new TextBlock(wrapped(title.text, style, room, 3), style);
}

function legendCorner({ position, width, height }: LegendLayout, plot: Rect, outer: Rect): [number, number] {
  const centred = Math.max(
    EDGE,
    Math.min(plot.left + (plot.width - width) / 2, outer.left + outer.width - width),
  );
  if (position === "top") return [centred, outer.top - height - GAP / 2];
  if (position === "bottom") return [centred, outer.top + outer.height + GAP];
  if (position === "right") return [outer.left + outer.width + 2 * GAP, plot.top];
  return [
    position.endsWith("left") ? plot.left + 14 : plot.left + plot.width - width - 14,
    position.startsWith("top") ? plot.top + 12 : plot.top + plot.height - height - 14,
  ];
}

export function layOut(chart: Chart, width: number, height: number, theme: Theme): Layout {
  const slots = new Slots(chart.series);
  const hasSecond = seriesOn(chart, "y2").length > 0;
  const blocks = {
    chart: titleBlock(chart.title, theme, width - 2 * EDGE, true),
    x: titleBlock(chart.axes.x.title, theme, width - 80),
    y: titleBlock(chart.axes.y.title, theme, height - 60),
    y2: hasSecond ? titleBlock(chart.axes.y2.title, theme, height - 60) : undefined,
  };
  const room = (name: keyof typeof blocks) => (blocks[name] ? blocks[name].height + GAP : 0);
  const legend = layOutLegend(chart, width, height, theme);

  // What is left for the plot with its labels and axis titles.
  const top = EDGE + room("chart") + (legend?.position === "top" ? legend.height + GAP / 2 : 0);
  const bottom = height - EDGE - (legend?.position === "bottom" ? legend.height + GAP : 0);
  const right = width - EDGE - (legend?.position === "right" ? legend.width + 2 * GAP : 0);
  const outer = { left: EDGE, top, width: right - EDGE, height: bottom - top };

  const bounds = {
    x: boundsOf(chart, "x", slots),
    y: boundsOf(chart, "y", slots),
    y2: boundsOf(chart, "y2", slots),
  };
  const request = (name: AxisName, length: number) => ({
    axis: chart.axes[name],
    bounds: bounds[name],
    dates: showsDates(chart, name),
    length,
    theme,
  });
  const measure = (plot: Rect) => ({
    x:
      slots.categories.length > 0
        ? categoryLabels(request("x", plot.width), slots.categories, height / 4)
        : horizontalLabels(request("x", plot.width)),
    y: verticalLabels(request("y", plot.height)),
    y2: hasSecond ? verticalLabels(request("y2", plot.height)) : undefined,
  });
  const fit = ({ x, y, y2 }: ReturnType<typeof measure>): Rect => {
    const left = Math.ceil(EDGE + Math.max(room("y") + y.depth, x.overhang[0]));
    const end = Math.floor(right - Math.max(room("y2") + (y2?.depth ?? 4), x.overhang[1]));
    const [start, foot] = [Math.ceil(top + 4), Math.floor(bottom - room("x") - x.depth)];
    return {
      left,
      top: start,
      width: Math.max(end - left, SMALLEST_PLOT),
      height: Math.max(foot - start, SMALLEST_PLOT),
    };
  };
  // The labels depend on the plot's size and the reverse; two rounds settle both.
  const labels = measure(
    fit(measure({ ...outer, width: Math.max(outer.width, 1), height: Math.max(outer.height, 1) })),
  );
  const plot = fit(labels);

  const [plotRight, plotBottom] = [plot.left + plot.width, plot.top + plot.height];
  const scaleOf = (name: AxisName) => {
    const { log = false, reversed } = chart.axes[name];
    const ends: [number, number] = name === "x" ? [plot.left, plotRight] : [plotBottom, plot.top];
    return new Scale(...bounds[name], log, ...(reversed ? (ends.reverse() as typeof ends) : ends));
  };
  const place = (name: AxisName, own: AxisLabels, edge: number): AxisLayout => {
    const { crossing } = chart.axes[name];
    const position =
      crossing === undefined ? edge : scaleOf(name === "x" ? "y" : "x").clampedPixelOf(crossing);
    return { ...own, scale: scaleOf(name), position };
  };

  const [middleX, middleY] = [plot.left + plot.width / 2, plot.top + plot.height / 2];
  const within = (block: TextBlock) =>
    Math.max(EDGE + block.width / 2, Math.min(middleX, width - EDGE - block.width / 2));
  const corner = legend && legendCorner(legend, plot, outer);
  return {
    chart,
    theme,
    width,
    height,
    plot,
    slots,
    axes: {
      x: place("x", labels.x, plotBottom),
      y: place("y", labels.y, plot.left),
      y2: labels.y2 && place("y2", labels.y2, plotRight),
    },
    titles: {
      chart: blocks.chart && {
        block: blocks.chart,
        x: within(blocks.chart),
        y: EDGE + blocks.chart.height / 2,
        angle: 0,
      },
      x: blocks.x && { block: blocks.x, x: within(blocks.x), y: bottom - blocks.x.height / 2, angle: 0 },
      y: blocks.y && { block: blocks.y, x: EDGE + blocks.y.height / 2, y: middleY, angle: 90 },
      y2: blocks.y2 && { block: blocks.y2, x: right - blocks.y2.height / 2, y: middleY, angle: 90 },
    },
    legend: legend &&
      corner && {
        ...legend,
        box: { left: corner[0], top: corner[1], width: legend.width, height: legend.height },
      },
  };
}
