// What the user draws on an image. Here the image runs from 0 to its width and height.
import type { Box, Raster } from "../src/raster.ts";
import type { Point, Region } from "../src/region.ts";

export const KINDS = {
  rectangle: "Rectangle",
  ellipse: "Ellipse",
  polygon: "Polygon",
  freehand: "Freehand",
  ruler: "Ruler",
};
export const FONTS = { "sans-serif": "Sans serif", serif: "Serif", monospace: "Monospace" };

export type Kind = keyof typeof KINDS;
export type Size = Pick<Raster, "width" | "height">;

export interface Style {
  color: string;
  thickness: number;
  font: keyof typeof FONTS;
  fontSize: number;
}

export interface Shape extends Style {
  id: number;
  kind: Kind;
  /** Two opposite corners of a rectangle or ellipse, the ends of a ruler, or an outline. */
  points: Point[];
  /** The variable that its values last went to. */
  label?: string;
}

export const DEFAULT_STYLE: Style = { color: "#00e5ff", thickness: 2, font: "sans-serif", fontSize: 13 };

export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

export function distance([x1, y1]: Point, [x2, y2]: Point): number {
  return Math.hypot(x2 - x1, y2 - y1);
}

export function isBoxed({ kind }: Pick<Shape, "kind">): boolean {
  return kind === "rectangle" || kind === "ellipse";
}

/** The nearest place in the image for a shape's point. Boxes follow the edges of pixels, and rulers join their centres. */
export function snap(kind: Kind, [x, y]: Point, { width, height }: Size): Point {
  function along(value: number, end: number): number {
    if (kind === "ruler") return clamp(Math.floor(value), 0, end - 1) + 0.5;
    return clamp(isBoxed({ kind }) ? Math.round(value) : Math.round(10 * value) / 10, 0, end);
  }
  return [along(x, width), along(y, height)];
}

export function boundsOf({ points }: Shape): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

export function fits({ points }: Shape, { width, height }: Size): boolean {
  return points.every(([x, y]) => x <= width && y <= height);
}

/** Whether a shape is too thin to measure anything. */
export function isEmpty(shape: Shape): boolean {
  const { width, height } = boundsOf(shape);
  if (shape.kind === "ruler") return width + height === 0;
  return Math.min(width, height) < 1 || (!isBoxed(shape) && shape.points.length < 3);
}

function hasCornerHandles(shape: Shape): boolean {
  return isBoxed(shape) || shape.kind === "freehand";
}

/** Corners go clockwise from the top left. */
export function handlesOf(shape: Shape): Point[] {
  if (!hasCornerHandles(shape)) return shape.points;
  const { left, top, width, height } = boundsOf(shape);
  const [right, bottom] = [left + width, top + height];
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}

export function withHandleAt(shape: Shape, index: number, to: Point, image: Size): Shape {
  const target = snap(shape.kind, to, image);
  if (!hasCornerHandles(shape)) return { ...shape, points: shape.points.with(index, target) };
  const corners = handlesOf(shape);
  const [corner, fixed] = [corners[index], corners[(index + 2) % 4]];
  const stretched = (point: Point, axis: 0 | 1) =>
    fixed[axis] + ((point[axis] - fixed[axis]) * (target[axis] - fixed[axis])) / (corner[axis] - fixed[axis]);
  return {
    ...shape,
    points: shape.points.map((point) => snap(shape.kind, [stretched(point, 0), stretched(point, 1)], image)),
  };
}

/** Moves by whole pixels, so that the area stays the same, and stops at the image's edge. */
export function moved(shape: Shape, dx: number, dy: number, image: Size): Shape {
  const { left, top, width, height } = boundsOf(shape);
  const step = (wanted: number, start: number, room: number) =>
    clamp(Math.round(wanted), -Math.floor(start), Math.floor(room - start));
  const [across, down] = [step(dx, left, image.width - width), step(dy, top, image.height - height)];
  return { ...shape, points: shape.points.map(([x, y]) => snap(shape.kind, [x + across, y + down], image)) };
}

/** Undefined for a ruler. */
export function regionOf(shape: Shape): Region | undefined {
  const { kind, points } = shape;
  if (kind === "ruler") return undefined;
  return kind === "rectangle" || kind === "ellipse"
    ? { shape: kind, ...boundsOf(shape) }
    : { shape: kind, points };
}
