import type { Format } from "../src/model/format.ts";
import type { Direction } from "../src/model/history.ts";
import { applyFormat, clearAll, clearFormats, clearValues, shiftDecimals } from "./actions/cells.ts";
import { createVariable, importVariable, removeDuplicateRows, sortByActiveColumn } from "./actions/data.ts";
import { deleteSheet, duplicateSheet, moveSheet, renameSheet } from "./actions/sheets.ts";
import {
  askForSize,
  fitToContent,
  insert,
  remove,
  selectedSpans,
  shiftImplied,
} from "./actions/structure.ts";
import { fillFromFirst } from "./actions/transfer.ts";
import type { SheetsPanel } from "./chrome/panel.ts";
import { copyByCommand, pasteByCommand, pasteOnOwnSheet } from "./clipboard/exchange.ts";
import type { Controller } from "./controller.ts";
import type { FindDialog } from "./dialogs/find.ts";
import type { Documents } from "./documents.ts";

type Handlers = Record<string, (...args: never[]) => unknown>;

/** The commands that turn a format on, or off if the active cell has it. */
const TOGGLES: Record<string, [keyof Format, string | true]> = {
  bold: ["bold", true],
  italic: ["italic", true],
  underline: ["underline", true],
  alignLeft: ["align", "left"],
  alignCenter: ["align", "center"],
  alignRight: ["align", "right"],
  alignTop: ["valign", "top"],
  alignMiddle: ["valign", "center"],
  alignBottom: ["valign", "bottom"],
};

function editing(controller: Controller, panel: SheetsPanel): Handlers {
  const travel = (direction: Direction) => controller.history.go(controller.book.id, direction);
  return {
    undo: () => travel("undo"),
    redo: () => travel("redo"),
    cut: () => copyByCommand("cut"),
    copy: () => copyByCommand("copy"),
    copyImage: async () => (await import("./clipboard/image.ts")).copyAsImage(controller, panel.grid.font),
    paste: () => pasteByCommand(controller, "all"),
    pasteTable: (table: { html: string; text: string }) =>
      pasteOnOwnSheet(controller, table.html, table.text),
    pasteValues: () => pasteByCommand(controller, "values"),
    pasteFormats: () => pasteByCommand(controller, "formats"),
    clearValues: () => clearValues(controller),
    clearFormats: () => clearFormats(controller),
    clearAll: () => clearAll(controller),
    fillDown: () => fillFromFirst(controller, "row"),
    fillRight: () => fillFromFirst(controller, "col"),
  };
}

function formatting(controller: Controller): Handlers {
  const dialogs = () => import("./dialogs/formats.ts");
  const toggles = Object.entries(TOGGLES).map(([name, [key, value]]) => [
    name,
    () => applyFormat(controller, { [key]: controller.activeFormat[key] === value ? undefined : value }),
  ]);
  return {
    ...Object.fromEntries(toggles),
    textColor: async () => (await dialogs()).showColors(controller, "color"),
    fillColor: async () => (await dialogs()).showColors(controller, "fill"),
    numberFormat: async () => (await dialogs()).showNumberFormat(controller),
    percent: () => applyFormat(controller, { number: "0%" }),
    moreDecimals: () => shiftDecimals(controller, 1),
    fewerDecimals: () => shiftDecimals(controller, -1),
  };
}

function structure(controller: Controller, panel: SheetsPanel): Handlers {
  const moveBy = (step: number) =>
    moveSheet(controller, controller.sheet, controller.book.sheets.indexOf(controller.sheet) + step);
  return {
    insert: () => shiftImplied(controller, "Insert"),
    delete: () => shiftImplied(controller, "Delete"),
    insertRows: () => insert(controller, "row"),
    insertColumns: () => insert(controller, "col"),
    deleteRows: () => remove(controller, "row"),
    deleteColumns: () => remove(controller, "col"),
    rowHeight: () => askForSize(controller, "row"),
    columnWidth: () => askForSize(controller, "col"),
    fitColumns: () => fitToContent(controller, "col", selectedSpans(controller, "col"), panel.grid.font),
    addSheet: () => void controller.store.addSheet(),
    renameSheet: () => renameSheet(controller),
    duplicateSheet: () => duplicateSheet(controller),
    deleteSheet: () => deleteSheet(controller),
    moveSheetLeft: () => moveBy(-1),
    moveSheetRight: () => moveBy(1),
  };
}

function data(controller: Controller): Handlers {
  let finder: FindDialog | undefined;
  return {
    async find() {
      const { FindDialog } = await import("./dialogs/find.ts");
      (finder ??= new FindDialog(controller)).show();
    },
    sortAscending: () => sortByActiveColumn(controller, false),
    sortDescending: () => sortByActiveColumn(controller, true),
    sort: async () => (await import("./dialogs/sort.ts")).showSort(controller),
    removeDuplicates: () => removeDuplicateRows(controller),
    textToColumns: async () => (await import("./dialogs/split.ts")).showTextToColumns(controller),
    createVector: () => createVariable(controller, "Vector"),
    createMatrix: () => createVariable(controller, "Matrix"),
    createArray: () => createVariable(controller, "Array"),
    createRange: () => createVariable(controller, "Range"),
    importVariable: (name?: string) => importVariable(controller, name),
    sample: async () => (await import("./sample.ts")).openSample(controller.store),
  };
}

function files(controller: Controller, documents: Documents): Handlers {
  return {
    new: () => void controller.store.addBook(),
    open: (path?: string) => documents.open(path),
    save: () => documents.save(controller.book),
    saveAs: () => documents.save(controller.book, true),
    download: () => documents.download(controller.book),
    close: () => documents.close(controller.book),
  };
}

function showStates({ context, history, book, sheet, activeFormat }: Controller): void {
  const set = (name: string, state: { enabled?: boolean; checked?: boolean }) =>
    context.commands.setState(`workbook.${name}`, state);
  for (const [name, [key, value]] of Object.entries(TOGGLES))
    set(name, { checked: activeFormat[key] === value });
  for (const direction of ["undo", "redo"] as const)
    set(direction, { enabled: history.next(book.id, direction) !== undefined });
  set("deleteSheet", { enabled: book.sheets.length > 1 });
  set("moveSheetLeft", { enabled: sheet !== book.sheets[0] });
  set("moveSheetRight", { enabled: sheet !== book.sheets.at(-1) });
}

export function handleCommands(controller: Controller, documents: Documents, panel: SheetsPanel): void {
  const { commands, scope } = controller.context;
  const handlers: Handlers = {
    ...editing(controller, panel),
    ...formatting(controller),
    ...structure(controller, panel),
    ...data(controller),
    ...files(controller, documents),
    goTo: () => panel.bar.focusAddress(),
  };
  // Each starts from what has been typed so far, with the keyboard in the sheet.
  for (const [name, handler] of Object.entries(handlers)) {
    commands.handle(`workbook.${name}`, async (...args: never[]) => {
      controller.finishEntry$.next();
      await controller.focusGrid();
      return handler(...args);
    });
  }

  scope.add(controller.redraw$.subscribe(() => showStates(controller)));
}
