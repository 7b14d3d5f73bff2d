// Entering, clearing and formatting the selected cells.
import {
  areaBetween,
  checkFits,
  columnCount,
  isBand,
  rowCount,
  type Area,
  type CellRef,
} from "../../src/model/area.ts";
import type { Format } from "../../src/model/format.ts";
import { eachRun, uniform } from "../../src/model/runs.ts";
import { DEFAULT_SIZE, type Sheet } from "../../src/model/sheet.ts";
import { isDateFormat } from "../../src/text/date.ts";
import { MAX_FILLED } from "../clipboard/clip.ts";
import type { Controller } from "../controller.ts";
import { generalText } from "../display.ts";
import { TEXT_FORMAT, readTyped } from "../entry.ts";
import { LINE_HEIGHT } from "../grid/paint-cells.ts";
import { pixelsOf } from "../grid/palette.ts";

const DATE_TIME_WIDTH = 140;

/** The height of a row that shows this many lines. */
export function heightFor(format: Format, lines: number): number {
  return Math.ceil(pixelsOf(format) * LINE_HEIGHT * lines + 5);
}

/** Enlarges the rows, or columns, that are smaller than `size`. */
function makeRoom(
  { store }: Controller,
  sheet: Sheet,
  axis: "row" | "col",
  at: number,
  count: number,
  size: number,
): void {
  for (const { start, length, value } of eachRun(sheet.sizes[axis].slice(at, count), count)) {
    if ((value || DEFAULT_SIZE[axis]) >= size) continue;
    store.apply({ type: "sizes", ...sheet.ref, axis, at: at + start, count: length, runs: uniform(size) });
  }
}

/** Stores what was typed for a cell, there or in every selected cell. */
export function storeEntry(controller: Controller, cell: CellRef, text: string, inAllSelected = false): void {
  const { store } = controller;
  const sheet = store.requireSheet(cell);
  const format = sheet.format(cell.row, cell.col);
  const { value, format: number } = readTyped(text, format);
  store.edit("Typing", () => {
    for (const area of inAllSelected ? controller.selection.areas : [areaBetween(cell)]) {
      if (rowCount(area) * columnCount(area) > MAX_FILLED)
        throw new Error("that is too many cells to fill at once");
      const columns = new Array(columnCount(area)).fill(new Array(rowCount(area)).fill(value));
      store.write({ ...sheet.ref, row: area.top, col: area.left }, { columns });
      if (number) store.format({ ...sheet.ref, ...area }, { number });
    }
    const lines = Math.min(text.split("\n").length, 20);
    if (lines > 1) makeRoom(controller, sheet, "row", cell.row, 1, heightFor(format, lines));
    if (number?.includes("dd hh")) makeRoom(controller, sheet, "col", cell.col, 1, DATE_TIME_WIDTH);
  });
}

function changeAreas(controller: Controller, label: string, types: ("clear" | "unformat")[]): void {
  const { sheet, selection } = controller;
  controller.change(
    label,
    selection.areas.flatMap((area) => types.map((type) => ({ type, ...sheet.ref, area }))),
  );
}

export function clearValues(controller: Controller): void {
  if (controller.selection.areas.some((area) => controller.sheet.used(area)))
    changeAreas(controller, "Clear", ["clear"]);
}

export function clearFormats(controller: Controller): void {
  changeAreas(controller, "Clear formats", ["unformat"]);
}

export function clearAll(controller: Controller): void {
  changeAreas(controller, "Clear", ["clear", "unformat"]);
}

/** Formats are kept by column, so whole rows end at the sheet's present width. */
function formattable(sheet: Sheet, area: Area): Area {
  checkFits(area);
  return isBand(area, "row") ? { ...area, right: sheet.count("col") - 1 } : area;
}

export function applyFormat(controller: Controller, patch: Format): void {
  const { sheet, store } = controller;
  store.edit("Format", () => {
    for (const area of controller.selection.areas) {
      store.format({ ...sheet.ref, ...formattable(sheet, area) }, patch);
      const rows = isBand(area, "col") ? sheet.clip(area) : area;
      if (patch.size) makeRoom(controller, sheet, "row", rows.top, rowCount(rows), heightFor(patch, 1));
    }
  });
}

/** Shows one decimal place more, or fewer, than the active cell does. */
export function shiftDecimals(controller: Controller, step: 1 | -1): void {
  const { sheet, selection, activeFormat } = controller;
  let code = activeFormat.number;
  if (isDateFormat(code) || code === TEXT_FORMAT) return;
  if (!code) {
    const value = sheet.get(selection.active.row, selection.active.col);
    const [, decimals = "", exponent] = /(?:\.(\d+))?(e.*)?$/.exec(
      generalText(typeof value === "number" ? value : 0),
    )!;
    code = `0.${"0".repeat(decimals.length)}${exponent ? "E+00" : ""}`;
  }
  const inSection = (section: string) =>
    section.replace(/([#,0]*0)(?:\.([0#]*))?/, (_, whole: string, decimals = "") => {
      const places = Math.min(decimals.length + step, 15);
      return places > 0 ? `${whole}.${"0".repeat(places)}` : whole;
    });
  applyFormat(controller, { number: code.split(";").map(inSection).join(";") });
}
