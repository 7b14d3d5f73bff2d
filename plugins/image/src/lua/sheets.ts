import type { PluginContext } from "retort-workbench";
import { blockOfRows, Workbooks, type FormattedCell } from "../../../workbook/src/public.ts";
import { timeOfDay } from "../names.ts";

export type Rows = (string | number | FormattedCell)[][];

export function heading(titles: readonly string[]): FormattedCell[] {
  return titles.map((value, i) => ({ value, bold: true, border: "bottom", align: i > 0 ? "right" : "left" }));
}

export function facts(entries: Record<string, string | number>): Rows {
  return Object.entries(entries).map(([label, value]) => [
    { value: label, bold: true },
    { value, align: "left" },
  ]);
}

/** Puts a report on a new sheet, which `true` names after the time, and then gives `result`. */
export function withSheet<T>(
  { services }: PluginContext,
  sheet: boolean | string,
  rows: () => Rows,
  result: T,
): T | Promise<T> {
  if (sheet === false) return result;
  const workbooks = services.find(Workbooks);
  if (!workbooks) throw new Error("a sheet needs the workbook plugin");
  const name = sheet === true ? timeOfDay() : sheet;
  const write = () => {
    workbooks.addSheet({ name, block: blockOfRows(rows()) });
    return result;
  };
  return workbooks.isReady ? write() : workbooks.ready.then(write);
}
