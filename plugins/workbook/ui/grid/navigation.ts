// Where the keys lead, as in Excel.
import {
  LIMITS,
  areaBetween,
  columnCount,
  rowCount,
  spanOf,
  type Area,
  type Axis,
  type Position,
} from "../../src/model/area.ts";
import type { Selection, Sheet } from "../../src/model/sheet.ts";

export function moved(from: Position, axis: Axis, steps: number): Position {
  return { ...from, [axis]: Math.min(Math.max(from[axis] + steps, 0), LIMITS[axis] - 1) };
}

/** To the end of the present block of values, or else the start of the next, or else the sheet's edge. */
export function jump(sheet: Sheet, from: Position, axis: Axis, step: 1 | -1): Position {
  const end = step < 0 ? 0 : Math.max(sheet.count(axis) - 1, from[axis]);
  const isFilled = (index: number) =>
    (axis === "row" ? sheet.get(index, from.col) : sheet.get(from.row, index)) !== undefined;
  let index = from[axis];
  if (index === end) return from;
  if (isFilled(index) && isFilled(index + step)) {
    while (index !== end && isFilled(index + step)) index += step;
  } else {
    do index += step;
    while (index !== end && !isFilled(index));
  }
  return { ...from, [axis]: index };
}

/** The corner that moves when the selection is extended: the one away from the active cell. */
export function freeCorner({ areas, active }: Selection): Position {
  const { top, left, bottom, right } = areas.at(-1)!;
  return {
    row: active.row === bottom ? top : bottom,
    col: active.col === right ? left : right,
  };
}

/** Moves the free corner along the given axes, and leaves the rest of the selection as it is. */
export function extended({ areas, active }: Selection, to: Position, axes: readonly Axis[]): Selection {
  const reached = areaBetween(active, to);
  const area = { ...areas.at(-1)! };
  if (axes.includes("row")) [area.top, area.bottom] = spanOf(reached, "row");
  if (axes.includes("col")) [area.left, area.right] = spanOf(reached, "col");
  return { areas: [...areas.slice(0, -1), area], active };
}

/** Tab and Enter go round inside a selection of several cells. */
export function nextWithin(area: Area, from: Position, axis: Axis, step: 1 | -1): Position {
  const [rows, cols] = [rowCount(area), columnCount(area)];
  const [row, col] = [from.row - area.top, from.col - area.left];
  const index = ((axis === "row" ? col * rows + row : row * cols + col) + step + rows * cols) % (rows * cols);
  return axis === "row"
    ? { row: area.top + (index % rows), col: area.left + Math.floor(index / rows) }
    : { row: area.top + Math.floor(index / cols), col: area.left + (index % cols) };
}
