// Moving, copying and filling cells without the clipboard.
import {
  areaOf,
  columnCount,
  cornerOf,
  intersection,
  rowCount,
  spanOf,
  type Area,
  type Axis,
  type RangeRef,
} from "../../src/model/area.ts";
import { continuationOf, type Continuation } from "../../src/model/fill.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { changesOfPaste, clipOf } from "../clipboard/clip.ts";
import type { Controller } from "../controller.ts";

/** The parts of `area` that lie outside `hole`. */
function around(area: Area, hole: Area): Area[] {
  const common = intersection(area, hole);
  if (!common) return [area];
  const parts = [
    { ...area, bottom: common.top - 1 },
    { ...area, top: common.bottom + 1 },
    { ...common, left: area.left, right: common.left - 1 },
    { ...common, left: common.right + 1, right: area.right },
  ];
  return parts.filter((part) => rowCount(part) > 0 && columnCount(part) > 0);
}

export function confirmOverwrite({ context }: Controller): Promise<boolean> {
  return context.dialogs.confirm("Some of the destination cells hold values. Replace them?", {
    title: "Replace values",
    accept: "Replace",
  });
}

/** Empties cells that are about to be written to an area of the current sheet, and says where they have gone. */
export function vacate({ store, sheet }: Controller, source: RangeRef, target: Area): void {
  const from = { book: source.book, sheet: source.sheet, area: areaOf(source) };
  for (const type of ["clear", "unformat"] as const) store.apply({ type, ...from });
  if (source.book === sheet.book)
    store.apply({ type: "moved", ...from, to: { sheet: sheet.id, ...cornerOf(target) } });
}

export async function moveCells(
  controller: Controller,
  from: Area,
  to: Area,
  keepSource: boolean,
): Promise<void> {
  const { sheet, store } = controller;
  if (from.top === to.top && from.left === to.left) return;
  if (around(to, from).some((part) => sheet.used(part)) && !(await confirmOverwrite(controller))) return;
  const clip = clipOf(sheet, from);
  store.edit(keepSource ? "Copy" : "Move", () => {
    if (!keepSource) vacate(controller, { ...sheet.ref, ...from }, to);
    controller.change("Move", changesOfPaste(sheet, clip, to, "all"));
    controller.select(to);
  });
}

/** Repeats the selection's first row down it, or its first column across. One row or column takes after its neighbour. */
export function fillFromFirst(controller: Controller, axis: Axis): void {
  const { sheet } = controller;
  const area = controller.onlyArea();
  const [first, last] = spanOf(area, axis);
  const source = first === last ? first - 1 : first;
  if (source < 0) return;
  const model =
    axis === "row" ? { ...area, top: source, bottom: source } : { ...area, left: source, right: source };
  controller.change("Fill", changesOfPaste(sheet, clipOf(sheet, model), area, "all"));
}

function seriesOf(sheet: Sheet, line: Area, axis: Axis): Continuation {
  const length = axis === "row" ? rowCount(line) : columnCount(line);
  const values = Array.from({ length }, (_, i) =>
    axis === "row" ? sheet.get(line.top + i, line.left) : sheet.get(line.top, line.left + i),
  );
  return continuationOf(values, sheet.format(line.top, line.left).number);
}

/** Continues `source` over the rest of `whole`, as dragging the fill handle does. */
export function extendSeries(controller: Controller, source: Area, whole: Area): void {
  const { sheet, store } = controller;
  const [added] = around(whole, source);
  const axis = rowCount(whole) > rowCount(source) ? "row" : "col";
  const used = sheet.clip(source);
  const lines = Array.from({ length: axis === "row" ? columnCount(used) : rowCount(used) }, (_, i) =>
    seriesOf(
      sheet,
      axis === "row" ? { ...source, left: source.left + i } : { ...source, top: source.top + i },
      axis,
    ),
  );
  const target = axis === "row" ? { ...added, right: used.right } : { ...added, bottom: used.bottom };
  const columns = Array.from({ length: columnCount(target) }, (_, j) =>
    Array.from({ length: rowCount(target) }, (_, i) =>
      axis === "row" ? lines[j](target.top + i - source.top) : lines[i](target.left + j - source.left),
    ),
  );
  store.edit("Fill", () => {
    controller.change("Fill", changesOfPaste(sheet, clipOf(sheet, source), added, "formats"));
    store.write({ ...sheet.ref, row: target.top, col: target.left }, { columns });
    controller.select(whole, controller.selection.active);
  });
}

/** Continues the selection down beside a neighbouring column's values, but over none of its own columns'. */
export function extendBesideNeighbour(controller: Controller): void {
  const { sheet, area } = controller;
  const beside = [area.left - 1, area.right + 1].find((col) => sheet.get(area.bottom + 1, col) !== undefined);
  if (beside === undefined) return;
  let bottom = area.bottom + 1;
  while (sheet.get(bottom + 1, beside) !== undefined) bottom++;
  const taken = sheet.used({ ...area, top: area.bottom + 1, bottom });
  if (taken) bottom = taken.top - 1;
  if (bottom > area.bottom) extendSeries(controller, area, { ...area, bottom });
}
