import { colorOf, type Theme } from "../model/colors.ts";
import { hasDefaultName } from "../model/defaults.ts";
import type { Chart, Legend, Series } from "../model/schema.ts";
import { trendName } from "../model/trend.ts";
import { lineStroke, markerStyle, opacityOf, trendStroke } from "./styles.ts";
import { grown, outlineOf, type Painter, type Rect, type TextStyle } from "./painter.ts";
import { lineHeightOf, shortened, TextBlock, textStyle, widthOf } from "./text.ts";

const SAMPLE_WIDTH = 22;
const TEXT_START = SAMPLE_WIDTH + 6;
const SPACING = 16;

interface Entry {
  text: string;
  /** Missing from the line that counts the entries left out. */
  series?: Series;
  isTrend?: boolean;
}

/** Entries are placed from the legend's own top left corner. */
export interface LegendLayout {
  position: Exclude<Legend["position"], "auto" | "none">;
  width: number;
  height: number;
  style: TextStyle;
  entries: (Entry & { x: number; y: number })[];
}

function entriesOf({ series: all, legend }: Chart): Entry[] {
  const listed = all.filter(({ inLegend }) => inLegend !== false);
  const isObvious = (series: Series) =>
    listed.length === 1 && !series.inLegend && hasDefaultName(series) && !series.trendline?.name;
  if (legend.position === "none" || (legend.position === "auto" && listed.every(isObvious))) return [];
  return listed.flatMap((series) => {
    const trend = series.trendline?.fit
      ? [{ text: trendName(series, series.trendline), series, isTrend: true }]
      : [];
    return [{ text: series.name, series }, ...trend];
  });
}

function rowHeightOf(style: TextStyle): number {
  return lineHeightOf(style) + 3;
}

function inRows(
  entries: Entry[],
  style: TextStyle,
  room: number,
  mostRows: number,
  columnWidth = 0,
): Omit<LegendLayout, "position"> {
  const placed: LegendLayout["entries"] = [];
  let [x, row, width] = [0, 0, 0];
  for (const [i, entry] of entries.entries()) {
    const text = shortened(entry.text, style, room - TEXT_START);
    const own = TEXT_START + widthOf(text, style);
    if (x > 0 && x + Math.max(own, columnWidth) > room) [x, row] = [0, row + 1];
    if (row >= mostRows) {
      placed[i - 1] = { x: placed[i - 1].x, y: placed[i - 1].y, text: `${entries.length - i + 1} more` };
      width = Math.max(width, placed[i - 1].x + TEXT_START + widthOf(placed[i - 1].text, style));
      break;
    }
    placed.push({ ...entry, text, x, y: row * rowHeightOf(style) });
    width = Math.max(width, x + own);
    x += Math.max(own, columnWidth) + SPACING;
  }
  return { width, height: placed.at(-1)!.y + rowHeightOf(style), style, entries: placed };
}

/** Nothing, if the chart shows no legend. Entries that do not fit are counted in the last one. */
export function layOutLegend(
  chart: Chart,
  width: number,
  height: number,
  theme: Theme,
): LegendLayout | undefined {
  const entries = entriesOf(chart);
  if (entries.length === 0) return undefined;
  const style = textStyle(chart.legend.font, theme, 12);
  const rowsIn = (room: number) => Math.max(1, Math.floor(room / rowHeightOf(style)));
  const across = () => {
    const flowing = inRows(entries, style, width - 60, rowsIn(height / 5));
    if (flowing.height <= rowHeightOf(style)) return flowing;
    const widest = Math.max(...flowing.entries.map(({ text }) => TEXT_START + widthOf(text, style)));
    const aligned = inRows(entries, style, width - 60, rowsIn(height / 5), widest);
    const isWhole = (rows: typeof aligned) => rows.entries.at(-1)?.series !== undefined;
    return aligned.height === flowing.height && isWhole(aligned) === isWhole(flowing) ? aligned : flowing;
  };
  const { position } = chart.legend;
  if (position === "top" || position === "bottom") return { ...across(), position };
  if (position === "auto" || position === "none") {
    const rows = across();
    if (rows.height <= 2 * rowHeightOf(style) || width < 480) return { ...rows, position: "top" };
  }
  const column = inRows(entries, style, width / 3, rowsIn(height - 110), Infinity);
  return { ...column, position: position === "auto" || position === "none" ? "right" : position };
}

function drawSample(
  painter: Painter,
  series: Series,
  isTrend: boolean,
  x: number,
  y: number,
  theme: Theme,
): void {
  const level = [[x, y, x + SAMPLE_WIDTH, y]];
  if (isTrend && series.trendline) {
    painter.lines(level, trendStroke(series, series.trendline, theme));
  } else if (series.kind !== "xy") {
    const swatch = { left: x + SAMPLE_WIDTH - 14, top: y - 5, width: 14, height: 10 };
    painter.rects([swatch], colorOf(series, theme), opacityOf(series));
  } else {
    const { line, marker } = series;
    if (line?.width)
      painter.lines(level, lineStroke(series, { ...line, width: Math.min(line.width, 8) }, theme));
    if (!marker?.size) return;
    const small = { ...marker, size: Math.min(marker.size, 6), lineWidth: Math.min(marker.lineWidth, 2) };
    painter.markers([x + SAMPLE_WIDTH / 2, y], markerStyle(series, small, theme));
  }
}

export function drawLegend(
  painter: Painter,
  legend: LegendLayout,
  box: Rect,
  framed: boolean,
  theme: Theme,
): void {
  if (framed) {
    painter.rects([grown(box, 5)], theme.background, 0.9);
    painter.lines([outlineOf(grown(box, 5))], { color: theme.grid, width: 1, crisp: true });
  }
  for (const { text, series, isTrend = false, x, y } of legend.entries) {
    const middle = box.top + y + rowHeightOf(legend.style) / 2;
    if (series) drawSample(painter, series, isTrend, box.left + x, middle, theme);
    const [run] = new TextBlock([text], legend.style).runsAt(box.left + x + TEXT_START, middle, "start");
    painter.text(run);
  }
}
