// Inserting, deleting and sizing rows and columns.
import { LIMITS, band, isBand, spanOf, type Axis } from "../../src/model/area.ts";
import type { Change } from "../../src/model/changes.ts";
import { uniform } from "../../src/model/runs.ts";
import { DEFAULT_SIZE, MAX_SIZE, type Sheet } from "../../src/model/sheet.ts";
import type { Controller } from "../controller.ts";
import { shownText } from "../display.ts";
import { PADDING } from "../grid/paint-cells.ts";
import { fontOf } from "../grid/palette.ts";
import { heightFor } from "./cells.ts";

export type Span = [first: number, last: number];

export const NOUNS = { row: "row", col: "column" };
/** Fitting looks at this many values of a column, or rows of a selection. */
const FIT_SAMPLE = 2000;

/** The selected rows or columns, in order and without overlaps. */
export function selectedSpans({ selection }: Controller, axis: Axis): Span[] {
  return mergeSpans(selection.areas.map((area) => spanOf(area, axis)));
}

export function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const [first, last] of spans.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1]) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

/** Inserts or deletes whichever are selected whole, rows or columns, and otherwise asks which. */
export async function shiftImplied(controller: Controller, verb: "Insert" | "Delete"): Promise<void> {
  const { area, context } = controller;
  const ask = () =>
    context.dialogs.open({
      title: verb,
      content: `${verb} whole rows, or whole columns?`,
      buttons: [
        { label: "Cancel" },
        { label: "Columns", value: "col" },
        { label: "Rows", value: "row", primary: true },
      ],
    }).closed;
  const axis = isBand(area, "row") ? "row" : isBand(area, "col") ? "col" : await ask();
  if (axis === "row" || axis === "col") (verb === "Insert" ? insert : remove)(controller, axis);
}

function shiftSelected(controller: Controller, label: string, axis: Axis, sign: 1 | -1): void {
  const { ref } = controller.sheet;
  const changes = selectedSpans(controller, axis)
    .toReversed()
    .map(([at, last]): Change => ({ type: "shift", ...ref, axis, at, count: sign * (last - at + 1) }));
  controller.change(`${label} ${NOUNS[axis]}s`, changes);
}

/** Inserts as many as are selected, before them. */
export function insert(controller: Controller, axis: Axis): void {
  const count = selectedSpans(controller, axis).reduce((sum, [first, last]) => sum + last - first + 1, 0);
  if (controller.sheet.filled(axis) + count > LIMITS[axis])
    throw new Error(`That would push values past the last of the sheet's ${LIMITS[axis]} ${NOUNS[axis]}s.`);
  shiftSelected(controller, "Insert", axis, 1);
}

export function remove(controller: Controller, axis: Axis): void {
  shiftSelected(controller, "Delete", axis, -1);
}

function sizeChange(sheet: Sheet, axis: Axis, [at, last]: Span, size: number): Change {
  const stored = size === DEFAULT_SIZE[axis] ? 0 : Math.min(size, MAX_SIZE);
  return { type: "sizes", ...sheet.ref, axis, at, count: last - at + 1, runs: uniform(stored) };
}

export function resize(controller: Controller, axis: Axis, spans: Span[], size: number): void {
  controller.change(
    "Resize",
    spans.map((span) => sizeChange(controller.sheet, axis, span, size)),
  );
}

function widthToFit(sheet: Sheet, col: number, canvas: CanvasRenderingContext2D, font: string): number {
  const column = sheet.column(col);
  let widest = 0;
  let row = -1;
  for (let seen = 0; seen < FIT_SAMPLE && (row = column.nextFilled(row + 1, Infinity)) < Infinity; seen++) {
    const format = column.formats.get(row);
    canvas.font = fontOf(format, { font });
    for (const line of shownText(column.get(row), format).slice(0, 1000).split("\n"))
      widest = Math.max(widest, canvas.measureText(line).width);
  }
  return widest > 0 ? Math.ceil(widest) + 2 * PADDING + 4 : DEFAULT_SIZE.col;
}

function heightToFit(sheet: Sheet, row: number): number {
  const right = sheet.used(band("row", row, row))?.right ?? -1;
  let tallest = DEFAULT_SIZE.row;
  for (let col = 0; col <= right; col++) {
    const value = sheet.get(row, col);
    if (value !== undefined)
      tallest = Math.max(tallest, heightFor(sheet.format(row, col), String(value).split("\n").length));
  }
  return tallest;
}

export function fitToContent(controller: Controller, axis: Axis, spans: Span[], font: string): void {
  const { sheet } = controller;
  const canvas = document.createElement("canvas").getContext("2d")!;
  const changes = spans.map((span) => sizeChange(sheet, axis, span, DEFAULT_SIZE[axis]));
  for (const [first, last] of spans) {
    const end = Math.min(last + 1, sheet.filled(axis), first + FIT_SAMPLE);
    for (let index = first; index < end; index++) {
      const size = axis === "row" ? heightToFit(sheet, index) : widthToFit(sheet, index, canvas, font);
      changes.push(sizeChange(sheet, axis, [index, index], size));
    }
  }
  controller.change("Resize", changes);
}

export async function askForSize(controller: Controller, axis: Axis): Promise<void> {
  const spans = selectedSpans(controller, axis);
  const answer = await controller.context.dialogs.prompt({
    title: axis === "row" ? "Row height" : "Column width",
    label: "Pixels",
    value: String(controller.sheet.sizes[axis].get(spans[0][0]) || DEFAULT_SIZE[axis]),
    validate: (text) =>
      /^\d+$/.test(text) && Number(text) >= 8 && Number(text) <= MAX_SIZE
        ? undefined
        : `Give a whole number from 8 to ${MAX_SIZE}.`,
  });
  if (answer !== undefined) resize(controller, axis, spans, Number(answer));
}
