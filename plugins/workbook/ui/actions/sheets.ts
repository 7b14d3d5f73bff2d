import { messageOf } from "retort-workbench";
import type { Change } from "../../src/model/changes.ts";
import { checkSheetName, type Sheet } from "../../src/model/sheet.ts";
import { snapshotSheet } from "../../src/model/snapshot.ts";
import { checkNameIsFree, newId } from "../../src/model/store.ts";
import type { Controller } from "../controller.ts";

export async function renameSheet({ sheet, book, store, context }: Controller): Promise<void> {
  const name = await context.dialogs.prompt({
    title: "Rename sheet",
    label: "Name",
    value: sheet.name,
    accept: "Rename",
    validate(text) {
      try {
        checkSheetName(text.trim());
        if (text.trim() !== sheet.name) checkNameIsFree(book, text.trim());
        return undefined;
      } catch (error) {
        return messageOf(error).replace(/^./, (first) => first.toUpperCase());
      }
    },
  });
  if (name !== undefined) store.renameSheet(store.requireSheet(sheet.ref), name.trim());
}

export async function deleteSheet({ sheet, store, context }: Controller): Promise<void> {
  const options = { title: "Delete sheet", accept: "Delete", danger: true };
  if (
    sheet.used() &&
    !(await context.dialogs.confirm(`Delete "${sheet.name}" with all its values?`, options))
  )
    return;
  store.removeSheet(store.requireSheet(sheet.ref));
}

export function moveSheet(controller: Controller, sheet: Sheet, index: number): void {
  const { sheets } = controller.book;
  if (index < 0 || index >= sheets.length || sheets[index] === sheet) return;
  controller.change("Move sheet", [{ type: "moveSheet", ...sheet.ref, index }]);
}

export function duplicateSheet({ sheet, book, store }: Controller): void {
  const id = newId();
  store.edit("Duplicate sheet", () => {
    for (const change of snapshotSheet(sheet, book.sheets.indexOf(sheet) + 1))
      store.apply({ ...change, sheet: id } as Change);
    store.describe(book.id, { activeSheet: id });
  });
}
