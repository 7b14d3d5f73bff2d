import { cellName } from "../../model/address.ts";
import { MAX_COLUMNS, MAX_ROWS } from "../../model/area.ts";
import { Column, checkValue, type CellValue } from "../../model/column.ts";
import { PLAIN, intern, type Format } from "../../model/format.ts";
import { uniform } from "../../model/runs.ts";
import { MAX_SIZE, type Sheet } from "../../model/sheet.ts";
import { damaged } from "../../sswb/archive.ts";
import { unescapeText } from "../../sswb/layout.ts";
import { isDateFormat, parseIsoDate } from "../../text/date.ts";
import { quoted, type Job } from "../reading.ts";
import { isOn, type Attributes, type Visitor } from "./package.ts";
import { PIXELS_PER_CHARACTER, PIXELS_PER_POINT } from "./units.ts";

/** What the sheets of one file share. */
export interface Shared {
  strings: string[];
  formats: Format[];
  /** Whether dates count from 1904, as on old Macs. */
  is1904: boolean;
}

const DAYS_FROM_1900_TO_1904 = 1462;
/** A lone cell takes a whole page of a column, so a small file could otherwise fill the memory. */
const MAX_SCATTERED_CELLS = 250_000;
const FAR_APART = 256;

/** Whether a format shows a day, and not only a time or a duration. */
export function showsDay(code: string | undefined): boolean {
  return isDateFormat(code) && isDateFormat(code!.replace(/AM\/PM|[hs]|(?<=:)m+|m+(?=\]?:)|\[m+\]/gi, ""));
}

/** Text outside the phonetic guides. */
export function isShownText(name: string, within: string[]): boolean {
  return name === "t" && within.at(-1) !== "rPh";
}

function columnOf(reference: string): number {
  let col = 0;
  for (let i = 0; reference.charCodeAt(i) > 64; i++) col = col * 26 + (reference.charCodeAt(i) & 31);
  return col - 1;
}

/** Fills a sheet from the XML of a worksheet. */
export class SheetVisitor implements Visitor {
  private row = -1;
  private col = -1;
  private cell: Attributes = {};
  private text: string | undefined;
  private hasFormula = false;
  private scattered = 0;
  private readonly dayStyles: boolean[];
  private hasUncalculated = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly shared: Shared,
    private readonly job: Job,
  ) {
    this.dayStyles = shared.is1904 ? shared.formats.map(({ number }) => showsDay(number)) : [];
  }

  open = (name: string, attributes: Attributes): void => {
    if (name === "c") {
      this.col = attributes.r ? columnOf(attributes.r) : this.col + 1;
      this.cell = attributes;
      this.text = undefined;
      this.hasFormula = false;
    } else if (name === "row") {
      const row = attributes.r ? Number(attributes.r) - 1 : this.row + 1;
      if (!(Number.isInteger(row) && row >= Math.max(this.row, 0) && row < MAX_ROWS))
        throw damaged(`row ${attributes.r} is out of place`);
      [this.row, this.col] = [row, -1];
      if (isOn(attributes.customHeight))
        this.resize("row", row, row, Number(attributes.ht) * PIXELS_PER_POINT);
    } else if (name === "col" && attributes.width) {
      const last = Math.min(Number(attributes.max), MAX_COLUMNS) - 1;
      this.resize("col", Number(attributes.min) - 1, last, Number(attributes.width) * PIXELS_PER_CHARACTER);
    }
  };

  close = (name: string, text: string, within: string[]): void => {
    if (name === "c") this.store();
    else if (name === "v") this.text = text;
    else if (name === "f") this.hasFormula = true;
    else if (isShownText(name, within)) this.text = (this.text ?? "") + text;
  };

  private resize(axis: "row" | "col", first: number, last: number, pixels: number): void {
    if (!(pixels >= 1 && first >= 0 && last >= first && Number.isInteger(last - first))) return;
    const count = last - first + 1;
    this.sheet.sizes[axis].splice(first, count, count, uniform(Math.min(Math.round(pixels), MAX_SIZE)));
  }

  private store(): void {
    const { row, col, cell } = this;
    if (row < 0 || col < 0 || col >= MAX_COLUMNS)
      throw damaged(`cell ${cell.r ?? col + 1} is outside the sheet`);
    let format = this.shared.formats[Number(cell.s ?? 0)] ?? PLAIN;
    const date = cell.t === "d" ? parseIsoDate(this.text?.replace(/Z$/, "") ?? "") : undefined;
    if (date && !isDateFormat(format.number)) format = intern({ ...format, number: date.format });
    const value = date?.value ?? this.value();
    if (value === undefined && format === PLAIN) return;

    const column = (this.sheet.columns[col] ??= new Column());
    if (value !== undefined) {
      checkValue(value);
      if (row - column.length > FAR_APART && ++this.scattered > MAX_SCATTERED_CELLS)
        throw new Error("the file is too large: its cells are scattered too widely");
      column.write(row, [value]);
    }
    if (format !== PLAIN) column.formats.splice(row, 1, 1, uniform(format));
  }

  private value(): CellValue {
    const { text, cell } = this;
    if (!text && this.hasFormula && cell.t !== "str" && !this.hasUncalculated) {
      this.hasUncalculated = true;
      const place = `${cellName({ row: this.row, col: this.col })} of ${quoted(this.sheet.name)}`;
      this.job.note(
        `formulas such as that in ${place} have no stored result, and are read as empty; save the file from a spreadsheet first`,
      );
    }
    if (text === undefined || (text === "" && cell.t !== "inlineStr")) return undefined;
    if (cell.t === "b") return isOn(text) ? "TRUE" : "FALSE";
    if (cell.t && cell.t !== "n" && cell.t !== "s") return unescapeText(text);
    const value = cell.t === "s" ? this.shared.strings[Number(text)] : Number(text);
    if (value === undefined || Number.isNaN(value))
      throw damaged(`cell ${cellName({ row: this.row, col: this.col })} holds ${quoted(text)}`);
    return typeof value === "number" && this.dayStyles[Number(cell.s ?? 0)]
      ? value + DAYS_FROM_1900_TO_1904
      : value;
  }
}
