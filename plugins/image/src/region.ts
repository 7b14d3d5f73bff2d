// Which pixels a shape covers: those whose centres are inside it. Here the image runs from 0 to its width and height.
import type { Box, Raster } from "./raster.ts";

export const MAX_POINTS = 10_000;

export type Point = readonly [x: number, y: number];
export type Region =
  ({ shape: "rectangle" | "ellipse" } & Box) | { shape: "polygon" | "freehand"; points: Point[] };

/** A run of pixels in a row, by their places in the image. */
export interface Span {
  start: number;
  length: number;
}

type Size = Pick<Raster, "width" | "height">;

/** Where the outline crosses the middle of a row, and +1 or -1 for the direction. */
type Crossing = [x: number, winding: number];

function crossingsOf(points: Point[], height: number): Crossing[][] {
  const rows = Array.from({ length: height }, (): Crossing[] => []);
  points.forEach((from, i) => {
    const to = points[(i + 1) % points.length];
    const [[x1, y1], [x2, y2]] = from[1] < to[1] ? [from, to] : [to, from];
    for (let row = Math.max(0, Math.ceil(y1 - 0.5)); row < height && row + 0.5 < y2; row++)
      rows[row].push([x1 + ((row + 0.5 - y1) * (x2 - x1)) / (y2 - y1), Math.sign(to[1] - from[1])]);
  });
  return rows;
}

export function spansOf(region: Region, image: Size): Span[] {
  const spans: Span[] = [];
  function add(row: number, from: number, to: number): void {
    const first = Math.max(0, Math.ceil(from - 0.5));
    const length = Math.min(image.width, Math.ceil(to - 0.5)) - first;
    if (length > 0) spans.push({ start: row * image.width + first, length });
  }

  if ("points" in region) {
    crossingsOf(region.points, image.height).forEach((crossings, row) => {
      let winding = 0;
      crossings
        .sort((a, b) => a[0] - b[0])
        .forEach(([x, direction], i) => {
          if (winding !== 0) add(row, crossings[i - 1][0], x);
          winding += direction;
        });
    });
    return spans;
  }
  const { left, top, width, height } = region;
  for (let row = 0; row < height; row++) {
    const fraction = region.shape === "ellipse" ? Math.sqrt(1 - ((2 * row + 1) / height - 1) ** 2) : 1;
    add(top + row, left + (width * (1 - fraction)) / 2, left + (width * (1 + fraction)) / 2);
  }
  return spans;
}

export function areaOf(spans: Span[]): number {
  return spans.reduce((sum, { length }) => sum + length, 0);
}
