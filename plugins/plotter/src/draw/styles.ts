// A series's formats with their colours filled in from the theme.
import { colorOf, colorOr, type Theme } from "../model/colors.ts";
import type { Line, Marker, Series, Trendline } from "../model/schema.ts";
import { strokeOf, type MarkerStyle, type Stroke } from "./painter.ts";

const OPACITIES = { xy: 1, bar: 1, histogram: 0.75, box: 0.3 };

export function opacityOf({ kind, opacity }: Series): number {
  return opacity ?? OPACITIES[kind];
}

export function lineStroke(series: Series, line: Line, theme: Theme): Stroke {
  return strokeOf(line, colorOr(line.color, colorOf(series, theme), theme));
}

export function trendStroke(series: Series, { line }: Trendline, theme: Theme): Stroke {
  return lineStroke(series, line, theme);
}

export function markerStyle(series: Series, marker: Marker, theme: Theme): MarkerStyle {
  const fill = colorOr(marker.fill, colorOf(series, theme), theme);
  const lineWidth = Math.min(marker.lineWidth, marker.size);
  return { ...marker, fill, lineWidth, lineColor: colorOr(marker.lineColor, fill, theme) };
}
