import { columnCount, rowCount, type Area } from "./area.ts";
import type { Sheet } from "./sheet.ts";

/** The block of values around an area, bounded by empty rows and columns. */
export function regionAround(sheet: Sheet, start: Area): Area {
  const region = { ...start };
  const holdsValue = (area: Area) => {
    const top = Math.max(area.top, 0);
    for (let col = Math.max(area.left, 0); col <= area.right; col++)
      if (sheet.column(col).nextFilled(top, area.bottom + 1) <= area.bottom) return true;
    return false;
  };
  const inRow = (row: number) =>
    holdsValue({ top: row, bottom: row, left: region.left - 1, right: region.right + 1 });
  const inColumn = (col: number) =>
    holdsValue({ top: region.top - 1, bottom: region.bottom + 1, left: col, right: col });
  for (let size = 0; size !== rowCount(region) + columnCount(region);) {
    size = rowCount(region) + columnCount(region);
    while (inRow(region.bottom + 1)) region.bottom++;
    while (inRow(region.top - 1)) region.top--;
    while (inColumn(region.right + 1)) region.right++;
    while (inColumn(region.left - 1)) region.left--;
  }
  return region;
}
