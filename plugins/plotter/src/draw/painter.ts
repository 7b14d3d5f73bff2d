// What a chart is drawn with. The screen, SVG and PNG each implement it, so that they agree.
import type { Font, Line, Marker } from "../model/schema.ts";

/** In pixels, of which an inch has 96. */
export interface Rect {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** x and y by turns. */
export type Points = number[];

export interface Stroke {
  color: string;
  width: number;
  dashes?: number[];
  opacity?: number;
  /** The lines are level or upright, and may be moved onto whole pixels. */
  crisp?: boolean;
}

export interface MarkerStyle extends Marker {
  fill: string;
  lineColor: string;
}

export type TextStyle = Required<Font>;

/** One line of text, placed by a point on its baseline. */
export interface TextRun {
  text: string;
  x: number;
  y: number;
  anchor: "start" | "middle" | "end";
  /** In degrees, anticlockwise about the point. */
  angle?: number;
  style: TextStyle;
}

export interface Painter {
  lines(runs: Points[], stroke: Stroke): void;
  rects(rects: Rect[], fill: string, opacity?: number): void;
  markers(centres: Points, style: MarkerStyle): void;
  text(run: TextRun): void;
  clipped(area: Rect, draw: () => void): void;
}

export function strokeOf({ width, style, opacity }: Line, color: string): Stroke {
  const unit = Math.max(width, 1.25);
  const dashes = { solid: undefined, dash: [5 * unit, 3 * unit], dot: [width, 2 * unit] }[style];
  return { color, width, dashes, opacity };
}

const CORNERS = {
  s: [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9],
  t: [0, -1.3, 1.126, 0.65, -1.126, 0.65],
  d: [0, -1.25, 1.25, 0, 0, 1.25, -1.25, 0],
};

/** A marker's corners about its centre, sized to weigh as much as the circle. A circle has none. */
export function cornersOf({ type, size }: Marker): Points | undefined {
  return type === "c" ? undefined : CORNERS[type].map((value) => value * size);
}

export function outlineOf({ left, top, width, height }: Rect): Points {
  return [left, top, left + width, top, left + width, top + height, left, top + height, left, top];
}

export function grown({ left, top, width, height }: Rect, by: number): Rect {
  return { left: left - by, top: top - by, width: width + 2 * by, height: height + 2 * by };
}

export function contains({ left, top, width, height }: Rect, x: number, y: number): boolean {
  return x >= left && x <= left + width && y >= top && y <= top + height;
}
