// Drawing, moving and resizing shapes with the pointer. Points are in the image's pixels.
import { MAX_POINTS, type Point } from "../../src/region.ts";
import type { Picture } from "../picture.ts";
import { distance, isEmpty, moved, snap, withHandleAt, type Kind, type Shape } from "../shapes.ts";

/** In the screen's pixels: between the points of a freehand line, and how near a click must come to a corner. */
const [FREEHAND_STEP, REACH] = [3, 7];

/** It previews its shape in the picture as it goes. */
export interface Gesture {
  move(to: Point): void;
  /** Says whether the gesture is over. */
  release(at: Point): boolean;
  /** Takes away a polygon's last corner. */
  retract?(): void;
  /** Drops what only followed the pointer. */
  finish?(): void;
}

function dragging(move: Gesture["move"]): Gesture {
  return { move, release: () => true };
}

export function moving(picture: Picture, shape: Shape, from: Point): Gesture {
  return dragging(([x, y]) => picture.preview(moved(shape, x - from[0], y - from[1], picture.raster)));
}

export function resizing(picture: Picture, shape: Shape, handle: number): Gesture {
  return dragging((to) => {
    const resized = withHandleAt(shape, handle, to, picture.raster);
    if (!isEmpty(resized)) picture.preview(resized);
  });
}

/** A polygon ends with a click on its first corner, or a second click on its last. */
function placingCorners(picture: Picture, shape: Shape, zoom: () => number): Gesture {
  const corners = [...shape.points];
  const show = (...following: Point[]) => picture.preview({ ...shape, points: [...corners, ...following] });
  const snapped = (point: Point) => snap(shape.kind, point, picture.raster);
  return {
    move: (to) => show(snapped(to)),
    release(at) {
      const isAtEnd = [corners[0], corners.at(-1)!].some(
        (corner) => distance(corner, snapped(at)) * zoom() < REACH,
      );
      if (!isAtEnd) corners.push(snapped(at));
      show();
      return isAtEnd && corners.length >= 3;
    },
    retract() {
      if (corners.length > 1) corners.pop();
      show();
    },
    finish: () => show(),
  };
}

export function drawing(picture: Picture, kind: Kind, from: Point, zoom: () => number): Gesture {
  const start = snap(kind, from, picture.raster);
  const shape = picture.newShape(kind, [start]);
  picture.select(undefined);
  if (kind === "polygon") return placingCorners(picture, shape, zoom);
  let { points } = shape;
  return dragging((to) => {
    const point = snap(kind, to, picture.raster);
    if (kind !== "freehand") points = [start, point];
    else if (distance(points.at(-1)!, point) * zoom() >= FREEHAND_STEP && points.length < MAX_POINTS)
      points = [...points, point];
    picture.preview({ ...shape, points });
  });
}
