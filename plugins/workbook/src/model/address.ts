import { areaBetween, band, checkFits, isBand, type Area, type Position } from "./area.ts";

/** "A" for 0, "AA" for 26. */
export function columnName(col: number): string {
  const letter = String.fromCharCode(65 + (col % 26));
  return col < 26 ? letter : columnName(Math.floor(col / 26) - 1) + letter;
}

function columnIndex(name: string): number {
  return [...name.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function cellName({ row, col }: Position): string {
  return `${columnName(col)}${row + 1}`;
}

/** "B2", "B2:C5", "B:C" or "2:5", after "Sheet 1!" if a sheet is named. */
export function formatAddress(area: Area, sheetName?: string): string {
  const { top, left, bottom, right } = area;
  const [first, last] = [cellName({ row: top, col: left }), cellName({ row: bottom, col: right })];
  let text = first === last ? first : `${first}:${last}`;
  if (isBand(area, "col")) text = `${columnName(left)}:${columnName(right)}`;
  else if (isBand(area, "row")) text = `${top + 1}:${bottom + 1}`;
  return sheetName === undefined ? text : `${sheetName}!${text}`;
}

function parseArea(text: string): Area | undefined {
  const plain = text.replace(/[$\s]/g, "");
  const cells = /^([a-z]{1,3})([1-9]\d*)(?::([a-z]{1,3})([1-9]\d*))?$/i.exec(plain);
  if (cells) {
    const [, col, row, lastCol = col, lastRow = row] = cells;
    return areaBetween(
      { row: Number(row) - 1, col: columnIndex(col) },
      { row: Number(lastRow) - 1, col: columnIndex(lastCol) },
    );
  }
  const isColumns = /^[a-z]{1,3}:[a-z]{1,3}$/i.test(plain);
  if (!isColumns && !/^[1-9]\d*:[1-9]\d*$/.test(plain)) return undefined;
  const ends = plain.split(":").map((end) => (isColumns ? columnIndex(end) : Number(end) - 1));
  return band(isColumns ? "col" : "row", Math.min(...ends), Math.max(...ends));
}

/** Reads what `formatAddress` writes, in either case and with or without $. Throws if it is no address. */
export function parseAddress(address: string): { sheetName?: string; area: Area } {
  const mark = address.lastIndexOf("!");
  const area = parseArea(address.slice(mark + 1));
  if (!area) throw new Error(`"${address.slice(0, 80)}" is not an address such as "Sheet 1!A1:B5"`);
  checkFits(area);
  return { sheetName: mark < 0 ? undefined : address.slice(0, mark), area };
}
