import type { MenuItem } from "retort-workbench/ui";
import { columnCount, isBand, rowCount, type Axis } from "../../src/model/area.ts";
import { NOUNS, selectedSpans } from "../actions/structure.ts";
import { counted, type Controller } from "../controller.ts";
import { CELL_MENU, SHEET_MENU } from "../public.ts";

function item(name: string, label?: string): MenuItem {
  return { command: `workbook.${name}`, label };
}

function withExtras(items: MenuItem[], extras: MenuItem[]): MenuItem[] {
  return extras.length > 0 ? [...items, "separator", ...extras] : items;
}

function structureItems(controller: Controller): MenuItem[] {
  const { area } = controller;
  const amount = (axis: Axis) =>
    counted(
      selectedSpans(controller, axis).reduce((sum, [first, last]) => sum + last - first + 1, 0),
      NOUNS[axis],
    );
  const rows = [item("insertRows", `Insert ${amount("row")}`), item("deleteRows", `Delete ${amount("row")}`)];
  const columns = [
    item("insertColumns", `Insert ${amount("col")}`),
    item("deleteColumns", `Delete ${amount("col")}`),
  ];
  if (isBand(area, "col")) return [...columns, item("columnWidth"), item("fitColumns")];
  if (isBand(area, "row")) return [...rows, item("rowHeight")];
  return [rows[0], columns[0], rows[1], columns[1]];
}

export function cellMenu(controller: Controller): MenuItem[] {
  const { sheet, context } = controller;
  const range = { ...sheet.ref, ...sheet.clip(controller.area) };
  const isLine = rowCount(range) === 1 || columnCount(range) === 1;
  const types = [isLine ? "Vector" : "Matrix", "Array", "Range"];
  const items: MenuItem[] = [
    ...["cut", "copy", "copyImage", "paste"].map((name) => item(name)),
    { label: "Paste special", items: [item("pasteValues"), item("pasteFormats")] },
    "separator",
    ...structureItems(controller),
    { label: "Clear", items: [item("clearValues"), item("clearFormats"), item("clearAll")] },
    "separator",
    { label: "Sort", items: [item("sortAscending"), item("sortDescending"), item("sort")] },
    item("numberFormat"),
    { label: "Create variable", items: types.map((type) => item(`create${type}`, `${type}…`)) },
  ];
  return withExtras(items, context.menus.contributed(CELL_MENU, range));
}

export function sheetMenu({ sheet, context }: Controller): MenuItem[] {
  const names = [
    "addSheet",
    "renameSheet",
    "duplicateSheet",
    "moveSheetLeft",
    "moveSheetRight",
    "deleteSheet",
  ];
  return withExtras(
    names.map((name) => item(name)),
    context.menus.contributed(SHEET_MENU, sheet.ref),
  );
}
