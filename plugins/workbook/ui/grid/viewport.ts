import type { Area, Axis, Position } from "../../src/model/area.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { Ruler } from "./ruler.ts";

export const AXES = ["row", "col"] as const;
export const HEADER_HEIGHT = 24;

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface TrialSize {
  axis: Axis;
  index: number;
  size: number;
}

/** Which part of a sheet is in view. Each field has a value along the rows (vertical) and along the columns. */
export class Viewport {
  readonly rulers: Record<Axis, Ruler>;
  /** The room that the headers take. */
  readonly margin: Record<Axis, number>;

  constructor(
    readonly sheet: Sheet,
    /** In pixels of the sheet. */
    readonly scroll: Record<Axis, number>,
    /** In CSS pixels, headers included. */
    readonly size: Record<Axis, number>,
    trial?: TrialSize,
  ) {
    const rulerOf = (axis: Axis) => new Ruler(sheet, axis, trial?.axis === axis ? trial : undefined);
    this.rulers = { row: rulerOf("row"), col: rulerOf("col") };
    const digits = String(this.rulers.row.indexAt(scroll.row + size.row) + 1).length;
    this.margin = { row: HEADER_HEIGHT, col: 20 + 7 * Math.max(digits, 3) };
  }

  /** Where a row or column starts, from the grid's edge. */
  edge(axis: Axis, index: number): number {
    return this.margin[axis] + this.rulers[axis].offset(index) - this.scroll[axis];
  }

  indexAt(axis: Axis, pixel: number): number {
    return this.rulers[axis].indexAt(pixel - this.margin[axis] + this.scroll[axis]);
  }

  cellAt(x: number, y: number): Position {
    return { row: this.indexAt("row", y), col: this.indexAt("col", x) };
  }

  /** The cells that are wholly or partly in view. */
  get visible(): Area {
    const [first, last] = [
      this.cellAt(this.margin.col, this.margin.row),
      this.cellAt(this.size.col, this.size.row),
    ];
    return { top: first.row, left: first.col, bottom: last.row, right: last.col };
  }

  /** Ends just outside the view, because a canvas is imprecise at millions of pixels. */
  rect({ top, left, bottom, right }: Area): Rect {
    const near = (axis: Axis, index: number) =>
      Math.min(Math.max(this.edge(axis, index), -4000), this.size[axis] + 4000);
    const [x, y] = [near("col", left), near("row", top)];
    return { x, y, width: near("col", right + 1) - x, height: near("row", bottom + 1) - y };
  }

  /** The nearest scroll position that shows a row or column whole. */
  scrollToShow(axis: Axis, index: number): number {
    const ruler = this.rulers[axis];
    const room = this.size[axis] - this.margin[axis];
    const start = ruler.offset(index);
    const least = ruler.offset(index + 1) - room + 2;
    if (this.scroll[axis] >= least) return Math.min(this.scroll[axis], start);
    // Starts at the edge of a row or column, as a spreadsheet does.
    return Math.min(ruler.offset(ruler.indexAt(least - 1) + 1), start);
  }
}
