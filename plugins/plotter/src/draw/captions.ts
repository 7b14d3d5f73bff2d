// The text that the user can move: titles, trendline equations and notes.
import { colorOf } from "../model/colors.ts";
import { typeset } from "../model/numbers.ts";
import type { Note, Series, Trendline } from "../model/schema.ts";
import { equationAsPrint, trendAt } from "../model/trend.ts";
import { planeOf, type Layout } from "./layout.ts";
import { contains, grown, type Rect, type TextRun } from "./painter.ts";
import { TextBlock, textStyle, wrapped } from "./text.ts";

export interface Caption {
  kind: "title" | "equation" | "note";
  /** Of the object that holds its `font` and `offset`, in the series if there is one and else in the chart. */
  path: string;
  series?: string;
  runs: TextRun[];
  box: Rect;
}

type Offset = [number, number] | undefined;

/** How far a box has been dragged, in pixels. It never leaves the chart. */
export function shiftOf({ width, height }: Layout, box: Rect, offset: Offset): [number, number] {
  const within = (shift: number, start: number, room: number) =>
    Math.max(-start, Math.min(shift, room - start));
  return [
    within((offset?.[0] ?? 0) * width, box.left, width - box.width),
    within((offset?.[1] ?? 0) * height, box.top, height - box.height),
  ];
}

interface Placing {
  block: TextBlock;
  x: number;
  y: number;
  anchor?: TextRun["anchor"];
  angle?: number;
}

function placed(layout: Layout, { block, x, y, anchor = "middle", angle }: Placing, offset: Offset) {
  const [dx, dy] = shiftOf(layout, block.boxAt(x, y, anchor, angle), offset);
  return {
    runs: block.runsAt(x + dx, y + dy, anchor, angle),
    box: block.boxAt(x + dx, y + dy, anchor, angle),
  };
}

function titles(layout: Layout): Caption[] {
  const { chart } = layout;
  return (["chart", "x", "y", "y2"] as const).flatMap((name) => {
    const placing = layout.titles[name];
    const [path, title] =
      name === "chart" ? ["title", chart.title] : [`axes.${name}.title`, chart.axes[name].title];
    return placing ? [{ kind: "title", path, ...placed(layout, placing, title?.offset) }] : [];
  });
}

function equationText({ fit, showEquation, showRSquared }: Trendline): string {
  const rSquared = fit?.rSquared === undefined ? "undefined" : typeset(fit.rSquared.toFixed(4));
  return [fit && showEquation && equationAsPrint(fit), fit && showRSquared && `R² = ${rSquared}`]
    .filter(Boolean)
    .join("\n");
}

/** Roughly how much of the data and the trendlines a box would cover. */
function crowding(layout: Layout, all: Series[], box: Rect): number {
  const area = grown(box, 8);
  let count = 0;
  for (const series of all.slice(0, 20)) {
    const { x, y } = planeOf(layout, series);
    const stride = Math.ceil(series.y.length / 500);
    for (let i = 0; i < series.y.length; i += stride)
      count += Number(contains(area, x.pixelOf(series.x[i]), y.pixelOf(series.y[i])));
    const fit = series.trendline?.fit;
    for (let at = area.left; fit && at < area.left + area.width; at += 10)
      count += Number(contains(area, at, y.pixelOf(trendAt(fit, x.valueAt(at)))));
  }
  return count;
}

/** Stacked in the emptiest corner, each in its series's colour if there are several. */
function equations(layout: Layout): Caption[] {
  const { chart, theme, plot } = layout;
  const owners = chart.series.filter(({ trendline }) => trendline && equationText(trendline));
  if (owners.length === 0) return [];
  const blocks = owners.map((series) => {
    const { font } = series.trendline!;
    const style = textStyle(font, theme, 12);
    if (owners.length > 1 && !font?.color) style.color = colorOf(series, theme);
    return new TextBlock(wrapped(equationText(series.trendline!), style, plot.width - 24, 6), style, true);
  });
  const width = Math.max(...blocks.map((block) => block.width));
  const height = blocks.reduce((sum, block) => sum + block.height + 6, -6);
  const corners = [plot.top + 10, plot.top + plot.height - height - 10]
    .flatMap((top) =>
      [plot.left + 12, plot.left + plot.width - width - 12].map((left) => ({ left, top, width, height })),
    )
    .filter(
      (box) => !layout.legend || !contains(grown(layout.legend.box, 10), box.left + width / 2, box.top + 8),
    );
  const scores = corners.map((box) => crowding(layout, chart.series, box));
  const corner = corners[scores.indexOf(Math.min(...scores))] ?? { left: plot.left + 12, top: plot.top + 10 };
  let top = corner.top;
  return owners.map((series, i) => {
    const block = blocks[i];
    const offset = series.trendline?.offset;
    // Its offset is from the chart's corner, so that once dragged it stays put as the data changes.
    const [x, y] = offset ? [0, 0] : [corner.left, top];
    const placing: Placing = { block, x, y: y + block.height / 2, anchor: "start" };
    top += block.height + 6;
    const { box, runs } = placed(layout, placing, offset);
    // Set from the nearer edge, it grows inwards where an SVG is shown in a wider font.
    const isRight = box.left + box.width / 2 > layout.width / 2;
    const set = isRight ? block.runsAt(box.left + box.width, box.top + box.height / 2, "end") : runs;
    return { kind: "equation", path: "trendline", series: series.key, box, runs: set };
  });
}

function noteCaption(layout: Layout, note: Note, index: number): Caption[] {
  const plane = planeOf(layout, note);
  const [x, y] = [plane.x.pixelOf(note.x), plane.y.pixelOf(note.y)];
  if (!contains(grown(plane.area, 1), x, y)) return [];
  const style = textStyle(note.font, layout.theme, 12);
  const block = new TextBlock(wrapped(note.text, style, layout.width, 20), style);
  const { position, angle = 0 } = note;
  const along = position === "left" ? -8 : position === "right" ? 8 : 0;
  const down = (position === "above" ? -1 : position === "below" ? 1 : 0) * (block.height / 2 + 4);
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const anchor = position === "left" ? "end" : position === "right" ? "start" : "middle";
  const placing: Placing = {
    block,
    x: x + along * cos + down * sin,
    y: y + down * cos - along * sin,
    anchor,
    angle,
  };
  return [{ kind: "note", path: `notes.${index}`, ...placed(layout, placing, note.offset) }];
}

export function captionsOf(layout: Layout): Caption[] {
  const notes = layout.chart.notes.flatMap((note, i) => noteCaption(layout, note, i));
  return [...notes, ...equations(layout), ...titles(layout)];
}

/** Where the legend is, after any dragging. */
export function legendBoxOf(layout: Layout): Rect | undefined {
  if (!layout.legend) return undefined;
  const { box } = layout.legend;
  const [dx, dy] = shiftOf(layout, box, layout.chart.legend.offset);
  return { ...box, left: box.left + dx, top: box.top + dy };
}
