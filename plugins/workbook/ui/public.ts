// What the workbook offers to the UI modules of plugins that depend on it: the same service as beside the engine.
export * from "../src/public.ts";

/** The panel that shows the sheets. */
export const SHEETS_PANEL = "workbook.sheets";

/** Under `contributes.extensions`: `{ command }` is run once a workbook holds a part of the contributing plugin. */
export const PART_OWNERS = "workbook.parts";

/** Under `contributes.menus`, the cells' context menu. Its commands are given the selected range. */
export const CELL_MENU = "workbook.cells";

/** Under `contributes.menus`, the context menu of a sheet's tab. Its commands are given the sheet's reference. */
export const SHEET_MENU = "workbook.sheet";
