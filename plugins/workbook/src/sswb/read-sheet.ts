import { LIMITS, MAX_COLUMNS, MAX_ROWS, type Axis } from "../model/area.ts";
import { Column, PAGE, type ColumnData } from "../model/column.ts";
import { hexColor, intern, type Format } from "../model/format.ts";
import { uniform } from "../model/runs.ts";
import { MAX_SIZE, type Sheet } from "../model/sheet.ts";
import { parseNumber } from "../text/number.ts";
import { damaged, type XmlElement } from "./archive.ts";
import { HORIZONTAL, VERTICAL } from "./layout.ts";

/** Scattered cells take a page each, so a small file could otherwise exhaust the memory. */
const MAX_PAGES = 400_000;

const NAMED_COLORS: Record<string, string> = {
  black: "#000000",
  white: "#ffffff",
  red: "#ff0000",
  green: "#00ff00",
  blue: "#0000ff",
  yellow: "#ffff00",
  cyan: "#00ffff",
  magenta: "#ff00ff",
  grey: "#808080",
  gray: "#808080",
};

/** A whole-number attribute, which must lie between two limits. */
export function wholeNumber(
  element: XmlElement,
  key: string,
  min: number,
  max: number,
  fallback?: number,
): number {
  const text = element.attributes[key];
  const value = text === undefined ? fallback : /^\s*-?\d+\s*$/.test(text) ? Number(text) : NaN;
  if (value !== undefined && value >= min && value <= max) return value;
  throw damaged(`${key} of a ${element.name} must be a whole number from ${min} to ${max}`);
}

function exactNumber(text: string): number {
  const value = Number(text);
  if (text === "" || (Number.isNaN(value) && text !== "NaN"))
    throw damaged(`"${text.slice(0, 40)}" is not a number`);
  return value;
}

function colorOf(text: string): string | undefined {
  const components = /^rgba?\(\s*(\d+)\s*,\s*(\d+)\s*,\s*(\d+)/.exec(text)?.slice(1).map(Number);
  return components ? hexColor(components) : (NAMED_COLORS[text.toLowerCase()] ?? text);
}

function alignmentOf<T extends string>(flags: Record<T, number>, text: string): T | undefined {
  const names = Object.keys(flags) as T[];
  return names.find((name) => flags[name] & Number(text)) ?? names[0];
}

/** Fills sheets from the elements of their entries. */
export class SheetReader {
  private pages = 0;
  private pagesOfSheet = new Set<number>();
  private sheet!: Sheet;

  /** @param plain Undoes the escaping of the file's version. */
  constructor(private readonly plain: (text: string) => string) {}

  start(sheet: Sheet): void {
    this.sheet = sheet;
    this.pagesOfSheet = new Set();
  }

  read(element: XmlElement): void {
    const { name } = element;
    if (name === "ROW" || name === "COL") return this.readSize(element, name === "ROW" ? "row" : "col");
    if (name !== "CELL" && name !== "NUMBERS" && name !== "FORMAT") return;
    const row = wholeNumber(element, "R", 0, MAX_ROWS - 1);
    const col = wholeNumber(element, "C", 0, MAX_COLUMNS - 1);
    if (name === "NUMBERS") return this.write(row, col, element.text.trim().split(/\s+/).map(exactNumber));

    const text = element.children.find((child) => child.name === "VAL")?.text;
    if (text !== undefined) this.write(row, col, [this.valueOf(text, element.attributes.T)]);
    if (element.children.every((child) => child.name === "VAL")) return;
    const rows = wholeNumber(element, "ROWS", 1, MAX_ROWS - row, 1);
    this.column(col).formats.splice(row, rows, rows, uniform(this.formatOf(element)));
  }

  private column(col: number): Column {
    return (this.sheet.columns[col] ??= new Column());
  }

  private write(row: number, col: number, values: ColumnData): void {
    if (row + values.length > MAX_ROWS) throw damaged(`a list of numbers runs past row ${MAX_ROWS}`);
    for (let page = Math.floor(row / PAGE); page * PAGE < row + values.length; page++) {
      const key = page * MAX_COLUMNS + col;
      if (!this.pagesOfSheet.has(key) && ++this.pages > MAX_PAGES)
        throw new Error("the file is too large: its cells would not fit in memory");
      this.pagesOfSheet.add(key);
    }
    this.column(col).write(row, values);
  }

  private valueOf(text: string, type: string | undefined): number | string | undefined {
    if (type === "n") return exactNumber(text.trim());
    if (type === "s") return this.plain(text);
    if (text === "") return undefined;
    return (/[,%]/.test(text) ? undefined : parseNumber(text)?.value) ?? this.plain(text);
  }

  private formatOf({ children }: XmlElement): Format {
    const format: Format = {};
    for (const child of children) {
      const text = this.plain(child.text);
      if (child.name === "BGC") format.fill = colorOf(text.trim());
      if (child.name === "FGC") format.color = colorOf(text.trim());
      if (child.name === "HALIGN") format.align = alignmentOf(HORIZONTAL, text);
      if (child.name === "VALIGN") format.valign = alignmentOf(VERTICAL, text);
      if (child.name === "BORDER") format.border = text as Format["border"];
      if (child.name === "NUMFMT") format.number = text;
      if (child.name !== "FONT") continue;
      const [, flags = "", font, size] = /^([^;]*);(.*);([^;]*);$/s.exec(text.trim()) ?? [];
      const [bold, italic, underline] = ["BOLD", "ITALIC", "UNDERLINED"].map((flag) => flags.includes(flag));
      Object.assign(format, { bold, italic, underline, font, size: Number(size) });
    }
    return intern(format);
  }

  private readSize(element: XmlElement, axis: Axis): void {
    const at = wholeNumber(element, "LOC", 0, LIMITS[axis] - 1);
    const count = wholeNumber(element, "COUNT", 1, LIMITS[axis] - at, 1);
    const size = Math.min(wholeNumber(element, "SIZE", 0, 2 ** 31), MAX_SIZE);
    this.sheet.sizes[axis].splice(at, count, count, uniform(size));
  }
}
