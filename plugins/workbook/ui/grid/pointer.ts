import {
  LIMITS,
  WHOLE_SHEET,
  areaAt,
  areaBetween,
  band,
  columnCount,
  contains,
  isBand,
  rowCount,
  spanOf,
  type Area,
  type Axis,
  type Position,
} from "../../src/model/area.ts";
import { MAX_SIZE } from "../../src/model/sheet.ts";
import { fitToContent, resize } from "../actions/structure.ts";
import { extendBesideNeighbour, extendSeries, moveCells } from "../actions/transfer.ts";
import type { Controller } from "../controller.ts";
import type { Scrolling } from "./keys.ts";
import { extended } from "./navigation.ts";
import { HANDLE } from "./paint.ts";
import { AXES, type TrialSize } from "./viewport.ts";

const GRIP = 4;
const SMALLEST_SIZE = 8;

type Target =
  { kind: "corner" | "cell" | "border" | "handle" } | { kind: "header" | "edge"; axis: Axis; index: number };

interface Drag {
  /** The directions in which the view follows the pointer. */
  scrolls: readonly Axis[];
  move(cell: Position, point: Position): void;
  drop?(event: PointerEvent): unknown;
}

export interface PointerHost extends Scrolling {
  readonly surface: HTMLElement;
  readonly font: string;
  draw(): void;
  focus(pointerType?: string): void;
  editActiveCell(): void;
}

function cursorOf(target: Target): string {
  if (target.kind === "edge") return `${target.axis}-resize`;
  return { corner: "default", header: "default", cell: "cell", border: "move", handle: "crosshair" }[
    target.kind
  ];
}

/** Selecting, resizing, moving and filling by mouse. A point's `row` is its y and its `col` its x. */
export class Pointer {
  /** The size or the area that the present drag would give. */
  trial?: TrialSize;
  outline?: Area;
  private drag?: Drag;
  private point: Position = { row: 0, col: 0 };
  private isTouch = false;

  constructor(
    private readonly controller: Controller,
    private readonly grid: PointerHost,
  ) {
    const { surface } = grid;
    surface.addEventListener("pointerdown", (event) => this.onDown(event));
    // Keeps the keyboard in the cell editor.
    surface.addEventListener("mousedown", (event) => event.preventDefault());
    surface.addEventListener("pointermove", (event) => this.onMove(event));
    surface.addEventListener("pointerup", (event) => this.onUp(event));
    surface.addEventListener("pointercancel", () => this.cancel());
    surface.addEventListener("click", (event) => this.isTouch && this.onTap(event));
    surface.addEventListener("dblclick", (event) => this.onDoubleClick(event));
  }

  get isDragging(): boolean {
    return this.drag !== undefined;
  }

  /** Abandons a drag. False if there was none. */
  cancel(): boolean {
    const wasDragging = this.drag !== undefined;
    this.drag = this.trial = this.outline = undefined;
    this.grid.draw();
    return wasDragging;
  }

  /** Before a context menu: selects what is under the pointer, unless that is selected already. */
  selectForMenu(event: MouseEvent): void {
    const target = this.locate(event);
    const cell = this.cellUnder();
    const axis = "axis" in target ? target.axis : undefined;
    const covers = (area: Area) => contains(area, cell) && (!axis || isBand(area, axis));
    if (!this.controller.selection.areas.some(covers)) this.selectAt(target, false, false);
  }

  private cellUnder(): Position {
    const view = this.grid.view();
    const inside = (axis: Axis) =>
      Math.min(Math.max(this.point[axis], view.margin[axis]), view.size[axis] - 1);
    return view.cellAt(inside("col"), inside("row"));
  }

  private locate(event: MouseEvent): Target {
    const view = this.grid.view();
    const { left, top } = this.grid.surface.getBoundingClientRect();
    const [x, y] = [event.clientX - left, event.clientY - top];
    this.point = { row: y, col: x };
    if (x < view.margin.col && y < view.margin.row) return { kind: "corner" };
    if (x < view.margin.col || y < view.margin.row) {
      const axis = x < view.margin.col ? "row" : "col";
      const along = this.point[axis];
      const index = view.indexAt(axis, along);
      const isAtEnd = view.edge(axis, index + 1) - along <= GRIP;
      const isAtStart =
        along - view.edge(axis, index) < GRIP - 1 && view.edge(axis, index) > view.margin[axis];
      return isAtEnd || isAtStart
        ? { kind: "edge", axis, index: isAtEnd ? index : index - 1 }
        : { kind: "header", axis, index };
    }
    if (this.controller.selection.areas.length > 1) return { kind: "cell" };
    const rect = view.rect(this.controller.area);
    const [pastRight, pastBottom] = [x - rect.x - rect.width, y - rect.y - rect.height];
    if (Math.max(Math.abs(pastRight + 1), Math.abs(pastBottom + 1)) <= HANDLE - 2) return { kind: "handle" };
    const outside = Math.max(rect.x - x, pastRight, rect.y - y, pastBottom);
    return { kind: Math.abs(outside) <= GRIP / 2 ? "border" : "cell" };
  }

  private isOnScrollbar(): boolean {
    const { size } = this.grid.view();
    return AXES.some((axis) => this.point[axis] >= size[axis]);
  }

  private onDown(event: PointerEvent): void {
    this.isTouch = event.pointerType === "touch";
    const target = this.locate(event);
    if (this.isTouch || this.isOnScrollbar()) return;
    this.controller.finishEntry$.next();
    this.grid.focus();
    if (event.button !== 0) return;
    if (target.kind === "edge") this.drag = this.resizing(target.axis, target.index);
    else if (target.kind === "border" && !event.shiftKey) this.drag = this.moving();
    else if (target.kind === "handle") this.drag = this.filling();
    else this.drag = this.selectAt(target, event.shiftKey, event.ctrlKey || event.metaKey);
    this.grid.surface.setPointerCapture(event.pointerId);
    this.followEdges(this.drag);
  }

  private onTap(event: MouseEvent): void {
    this.controller.finishEntry$.next();
    this.selectAt(this.locate(event), false, false);
    this.controller.selectionDone();
    this.grid.focus("touch");
  }

  private onMove(event: PointerEvent): void {
    const target = this.locate(event);
    if (this.drag) this.drag.move(this.cellUnder(), this.point);
    else this.grid.surface.style.cursor = this.isOnScrollbar() ? "default" : cursorOf(target);
    if (this.drag) this.grid.draw();
  }

  private onUp(event: PointerEvent): void {
    const { drag } = this;
    if (drag) this.controller.attempt(() => drag.drop?.(event));
    this.cancel();
  }

  private onDoubleClick(event: MouseEvent): void {
    const target = this.locate(event);
    if (this.isOnScrollbar()) return;
    if (target.kind === "edge")
      fitToContent(this.controller, target.axis, this.spansAround(target.axis, target.index), this.grid.font);
    else if (target.kind === "handle") this.controller.attempt(() => extendBesideNeighbour(this.controller));
    else if (target.kind === "cell" || target.kind === "border") this.grid.editActiveCell();
  }

  /** Scrolls for as long as a drag is held beyond an edge, faster the further out it is. */
  private followEdges(drag: Drag): void {
    if (this.drag !== drag) return;
    const view = this.grid.view();
    for (const axis of drag.scrolls) {
      const beyond =
        Math.min(this.point[axis] - view.margin[axis], 0) + Math.max(this.point[axis] - view.size[axis], 0);
      if (beyond === 0) continue;
      this.grid.pan(axis, Math.sign(beyond) * (3 + Math.abs(beyond) ** 1.4 / 6));
      drag.move(this.cellUnder(), this.point);
    }
    requestAnimationFrame(() => this.followEdges(drag));
  }

  private selectAt(target: Target, extend: boolean, add: boolean): Drag {
    const { controller } = this;
    const cell = this.cellUnder();
    const axes = target.kind === "corner" ? [] : "axis" in target ? [target.axis] : AXES;
    const area =
      "axis" in target ? band(target.axis, cell[target.axis], cell[target.axis]) : areaBetween(cell);
    const areas = [
      ...(add || extend ? controller.selection.areas : []),
      target.kind === "corner" ? WHOLE_SHEET : area,
    ];
    if (extend) areas.splice(-2, 1);
    controller.setSelection(
      extended({ areas, active: extend ? controller.selection.active : cell }, cell, axes),
    );
    return {
      scrolls: axes,
      move: (to) => controller.setSelection(extended(controller.selection, to, axes)),
      drop: () => controller.selectionDone(),
    };
  }

  /** All the selected rows or columns if this is one of them, or else this one alone. */
  private spansAround(axis: Axis, index: number): [number, number][] {
    const spans = this.controller.selection.areas
      .filter((area) => isBand(area, axis))
      .map((area) => spanOf(area, axis));
    return spans.some(([first, last]) => first <= index && index <= last) ? spans : [[index, index]];
  }

  private resizing(axis: Axis, index: number): Drag {
    const [start, before] = [this.point[axis], this.grid.view().rulers[axis].size(index)];
    return {
      scrolls: [],
      move: (_, point) => {
        const size = Math.round(Math.min(Math.max(before + point[axis] - start, SMALLEST_SIZE), MAX_SIZE));
        this.trial = { axis, index, size };
      },
      drop: () =>
        this.trial &&
        this.trial.size !== before &&
        resize(this.controller, axis, this.spansAround(axis, index), this.trial.size),
    };
  }

  private moving(): Drag {
    const { area } = this.controller;
    const size = { row: rowCount(area), col: columnCount(area) };
    const under = this.cellUnder();
    const gripped = (axis: Axis) =>
      Math.min(Math.max(under[axis] - spanOf(area, axis)[0], 0), size[axis] - 1);
    const start = { ...this.point };
    return {
      scrolls: AXES,
      move: (cell, point) => {
        if (!this.outline && Math.hypot(point.row - start.row, point.col - start.col) < GRIP) return;
        const corner = (axis: Axis) =>
          Math.min(Math.max(cell[axis] - gripped(axis), 0), LIMITS[axis] - size[axis]);
        this.outline = areaAt({ row: corner("row"), col: corner("col") }, size.row, size.col);
      },
      drop: (event) =>
        this.outline
          ? moveCells(this.controller, area, this.outline, event.ctrlKey || event.altKey)
          : this.controller.select(areaBetween(under)),
    };
  }

  private filling(): Drag {
    const { area } = this.controller;
    return {
      scrolls: AXES,
      move: ({ row, col }) => {
        const [down, across] = [
          Math.max(row - area.bottom, area.top - row),
          Math.max(col - area.right, area.left - col),
        ];
        const reached =
          down >= across
            ? { top: Math.min(row, area.top), bottom: Math.max(row, area.bottom) }
            : { left: Math.min(col, area.left), right: Math.max(col, area.right) };
        this.outline = Math.max(down, across) > 0 ? { ...area, ...reached } : undefined;
      },
      drop: () => this.outline && extendSeries(this.controller, area, this.outline),
    };
  }
}
