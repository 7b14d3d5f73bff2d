import {
  WHOLE_SHEET,
  areaBetween,
  band,
  isOneCell,
  spanOf,
  type Axis,
  type Position,
} from "../../src/model/area.ts";
import { regionAround } from "../../src/model/region.ts";
import type { Controller } from "../controller.ts";
import { extended, freeCorner, jump, moved, nextWithin } from "./navigation.ts";
import { AXES, type Viewport } from "./viewport.ts";

export const ARROWS: Record<string, [Axis, 1 | -1] | undefined> = {
  ArrowUp: ["row", -1],
  ArrowDown: ["row", 1],
  ArrowLeft: ["col", -1],
  ArrowRight: ["col", 1],
};

export interface Scrolling {
  view(): Viewport;
  pan(axis: Axis, pixels: number): void;
  reveal(cell: Position, axes?: readonly Axis[]): void;
}

/** The keys that move and select. */
export class Keys {
  /** After a row has been entered with Tab, Enter returns to the column where it began. */
  private tabbing?: { start: number; at: Position };

  constructor(
    private readonly controller: Controller,
    private readonly grid: Scrolling,
  ) {}

  /** False if the key is not one of them. */
  handle(event: KeyboardEvent): boolean {
    const { controller } = this;
    const { sheet, selection } = controller;
    const { key, shiftKey } = event;
    const control = event.ctrlKey || event.metaKey;
    const from = shiftKey ? freeCorner(selection) : selection.active;
    const arrow = event.altKey ? undefined : ARROWS[key];

    if (arrow) this.go(control ? jump(sheet, from, ...arrow) : moved(from, ...arrow), shiftKey, [arrow[0]]);
    else if (key === "Home")
      this.go({ row: control ? 0 : from.row, col: 0 }, shiftKey, control ? AXES : ["col"]);
    else if (key === "End") this.goToEnd(from, control, shiftKey);
    else if (key === "PageUp" || key === "PageDown") this.page(event, from, key === "PageUp" ? -1 : 1);
    else if (key === "Tab" && !control && !event.altKey) this.advance("col", shiftKey ? -1 : 1);
    else if (key === "Enter" && !control && !event.altKey) this.advance("row", shiftKey ? -1 : 1);
    else if (key === " " && (control || shiftKey)) this.selectBands(control, shiftKey);
    else if (key.toLowerCase() === "a" && control && !event.altKey) this.selectAll();
    else return false;
    controller.selectionDone();
    return true;
  }

  private go(to: Position, extend: boolean, axes: readonly Axis[]): void {
    const { controller } = this;
    if (extend) controller.setSelection(extended(controller.selection, to, axes));
    else controller.select(areaBetween(to));
    this.grid.reveal(to, extend ? axes : AXES);
  }

  private goToEnd(from: Position, ofSheet: boolean, extend: boolean): void {
    const used = this.controller.sheet.used(ofSheet ? undefined : band("row", from.row, from.row));
    const end = { row: ofSheet ? (used?.bottom ?? 0) : from.row, col: used?.right ?? 0 };
    this.go(end, extend, ofSheet ? AXES : ["col"]);
  }

  private page(event: KeyboardEvent, from: Position, step: 1 | -1): void {
    const { book, sheet, store } = this.controller;
    if (event.ctrlKey || event.metaKey)
      return store.show(book.sheets[book.sheets.indexOf(sheet) + step] ?? sheet);
    const axis = event.altKey ? "col" : "row";
    const view = this.grid.view();
    const [first, last] = spanOf(view.visible, axis);
    const to = moved(from, axis, step * Math.max(last - first, 1));
    this.grid.pan(axis, view.edge(axis, to[axis]) - view.edge(axis, from[axis]));
    this.go(to, event.shiftKey, [axis]);
  }

  private advance(axis: Axis, step: 1 | -1): void {
    const { controller } = this;
    const { areas, active } = controller.selection;
    if (!isOneCell(controller.area)) {
      const next = nextWithin(controller.area, active, axis, step);
      controller.setSelection({ areas, active: next });
      return this.grid.reveal(next);
    }
    const { tabbing } = this;
    const start =
      tabbing?.at.row === active.row && tabbing.at.col === active.col ? tabbing.start : active.col;
    const to = moved(axis === "row" && step > 0 ? { ...active, col: start } : active, axis, step);
    this.tabbing = axis === "col" ? { start, at: to } : undefined;
    this.go(to, false, AXES);
  }

  private selectBands(columns: boolean, rows: boolean): void {
    const { area, selection } = this.controller;
    const axis = columns ? "col" : "row";
    this.controller.select(
      columns && rows ? WHOLE_SHEET : band(axis, ...spanOf(area, axis)),
      selection.active,
    );
  }

  /** The block around the active cell first, and then the whole sheet. */
  private selectAll(): void {
    const { sheet, area, selection } = this.controller;
    const region = regionAround(sheet, areaBetween(selection.active));
    const isNew =
      !isOneCell(region) && AXES.some((axis) => String(spanOf(region, axis)) !== String(spanOf(area, axis)));
    this.controller.select(isNew ? region : WHOLE_SHEET, selection.active);
  }
}
