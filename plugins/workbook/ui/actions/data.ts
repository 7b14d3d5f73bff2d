// Sorting, removing duplicates, and passing cells to and from Lua.
import { isLuaName, luaLiteral } from "retort-workbench";
import { columnCount, isOneCell, rowCount, type Area } from "../../src/model/area.ts";
import { regionAround } from "../../src/model/region.ts";
import { removeDuplicates, sortRows, type SortKey } from "../../src/model/reorder.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { counted, type Controller } from "../controller.ts";
import { inSteps } from "../progress.ts";

const CONVERSIONS = {
  Vector: "std.tovector",
  Matrix: "std.tomatrix",
  Array: "std.toarray",
  Range: undefined,
};
export type VariableType = keyof typeof CONVERSIONS;

/** The selection, or the block of values around it if it is one cell. */
export function dataArea(controller: Controller): Area {
  const area = controller.onlyArea();
  return isOneCell(area) ? regionAround(controller.sheet, area) : controller.sheet.clip(area);
}

/** Whether the first row is all text, and differs from the second in type or in weight. */
export function hasHeader(sheet: Sheet, { top, left, bottom, right }: Area): boolean {
  let differs = false;
  for (let col = left; col <= right && bottom > top; col++) {
    const value = sheet.get(top, col);
    if (typeof value === "number") return false;
    const isBolder = sheet.format(top, col).bold === true && !sheet.format(top + 1, col).bold;
    differs ||= value !== undefined && (typeof sheet.get(top + 1, col) === "number" || isBolder);
  }
  return differs;
}

/** What to sort. Sorting one column of a table alone would break up its rows, so the user is asked first. */
export async function areaToSort(controller: Controller): Promise<Area | undefined> {
  const area = dataArea(controller);
  const region = regionAround(controller.sheet, area);
  if (columnCount(area) > 1 || columnCount(region) === 1) return area;
  const choice = await controller.context.dialogs.open({
    title: "Sort",
    content: "There are values beside the selected column. Should their rows move with it?",
    buttons: [
      { label: "Cancel" },
      { label: "Sort this column only", value: "column" },
      { label: "Sort whole rows", value: "rows", primary: true },
    ],
  }).closed;
  return choice === "rows"
    ? { ...area, left: region.left, right: region.right }
    : choice === "column"
      ? area
      : undefined;
}

export async function sortArea(
  controller: Controller,
  area: Area,
  keys: SortKey[],
  matchCase: boolean,
): Promise<void> {
  const { compare } = new Intl.Collator(undefined, {
    numeric: true,
    sensitivity: matchCase ? "variant" : "accent",
  });
  const changes = await inSteps(controller, "Sorting", sortRows(controller.sheet, area, keys, compare));
  if (changes) controller.change("Sort", changes);
}

export async function sortByActiveColumn(controller: Controller, descending: boolean): Promise<void> {
  const { col } = controller.selection.active;
  const area = await areaToSort(controller);
  if (!area) return;
  const top = area.top + Number(hasHeader(controller.sheet, area));
  await sortArea(controller, { ...area, top }, [{ col, descending }], false);
}

export async function removeDuplicateRows(controller: Controller): Promise<void> {
  const steps = removeDuplicates(controller.sheet, dataArea(controller));
  const outcome = await inSteps(controller, "Removing duplicates", steps);
  if (!outcome) return;
  const { changes, removed, kept } = outcome;
  controller.change("Remove duplicates", changes);
  controller.context.notify(
    removed === 0
      ? "There are no duplicate rows."
      : `Removed ${counted(removed, "duplicate row")}, and kept ${counted(kept, "row")}.`,
  );
}

/** Runs the line that makes a variable of the selection, so that the console shows how a script would do it. */
export async function createVariable(controller: Controller, type: VariableType): Promise<void> {
  const { sheet, store, context } = controller;
  const selected = sheet.clip(controller.onlyArea());
  const isNumeric = type === "Vector" || type === "Matrix";
  const area = isNumeric && hasHeader(sheet, selected) ? { ...selected, top: selected.top + 1 } : selected;
  const heading =
    area !== selected && columnCount(area) === 1 ? String(sheet.get(selected.top, area.left)) : "";
  const suggested = /^[A-Za-z_]\w*/.exec(heading)?.[0] ?? "";
  const address = store.address({ ...sheet.ref, ...area });
  const name = await context.dialogs.prompt({
    title: `Create ${type} (${rowCount(area)} × ${columnCount(area)})`,
    label: "Variable name",
    value: isLuaName(suggested) ? suggested : type[0].toLowerCase(),
    accept: "Create",
    validate: (text) =>
      isLuaName(text) ? undefined : "Use letters, digits and underscores, starting with a letter.",
  });
  if (name === undefined) return;
  const range = `Range.new(std.activeworkbook(), ${luaLiteral(address)})`;
  const code = `${name} = ${CONVERSIONS[type] ? `${CONVERSIONS[type]}(${range})` : range}`;
  const { ok, error } = await context.engine.run(code, { echo: true, history: true });
  if (!ok) throw new Error(error?.replace(/^input:\d+: /, ""));
}

export async function importVariable({ context }: Controller, given?: string): Promise<void> {
  const isPath = (text: string) => text.split(".").every(isLuaName);
  const name =
    given ??
    (await context.dialogs.prompt({
      title: "Import a variable",
      label: "Variable name",
      accept: "Import",
      validate: (text) => (isPath(text) ? undefined : "Give the name of a global, such as x or results.fit."),
    }));
  if (name === undefined) return;
  const value = isPath(name) ? name : `_G[${luaLiteral(name)}]`;
  const code = `local _ = std.activeworkbook():addvariable(${value}, ${luaLiteral(name)})`;
  const { ok, error = "" } = await context.engine.run(code, { quiet: true });
  if (!ok)
    throw new Error(
      /got nil|a nil value/.test(error)
        ? `There is no variable named ${name}.`
        : error.replace(/^.*addvariable: /, ""),
    );
}
