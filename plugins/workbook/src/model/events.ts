import { areaAt, type Area, type SheetRef } from "./area.ts";
import type { Change, Displacement } from "./changes.ts";

type Happening =
  | ({ type: "values"; area: Area } & SheetRef)
  | (Displacement & SheetRef)
  | ({ type: "appearance" | "sheetAdded" | "sheetRemoved" | "sheetRenamed" | "sheetMoved" } & SheetRef)
  | { type: "part"; book: string; name: string }
  | { type: "opened" | "closed" | "view"; book: string };

/**
 * What has changed. The events of one edit come after all of it. Page and engine both hear of every change, and
 * `local` is true on the side that made it.
 */
export type WorkbookEvent = Happening & { local: boolean };

const PLAIN_EVENTS = {
  formats: "appearance",
  restyle: "appearance",
  unformat: "appearance",
  sizes: "appearance",
  extent: "appearance",
  addSheet: "sheetAdded",
  removeSheet: "sheetRemoved",
  renameSheet: "sheetRenamed",
  moveSheet: "sheetMoved",
} as const;

export function eventOf(change: Change): Happening {
  const { book } = change;
  switch (change.type) {
    case "write":
      return { type: "values", book, sheet: change.sheet, area: areaAt(change, change.values.length, 1) };
    case "clear":
      return { type: "values", book, sheet: change.sheet, area: change.area };
    case "shift":
    case "moved":
      return change;
    case "part":
      return { type: "part", book, name: change.name };
    case "open":
      return { type: "opened", book };
    case "close":
      return { type: "closed", book };
    case "select":
    case "describe":
    case "activate":
      return { type: "view", book };
    default:
      return { type: PLAIN_EVENTS[change.type], book, sheet: change.sheet };
  }
}
