// Lays a report out in cells, which hold its numbers unrounded.
import { DEFAULT_SIZE, intersection, isRange } from "../../../workbook/src/public.ts";
import type {
  Block,
  CellValue,
  Format,
  LuaRange,
  RangeRef,
  WorkbookService,
} from "../../../workbook/src/public.ts";
import { FieldError } from "./fields.ts";
import { widthOf, type Report, type ReportTable } from "./report.ts";

/** In pixels. The engine cannot measure text, so these allow for a wide font. */
const WIDTH = { heading: 9, digit: 8.2, letter: 7.4, padding: 12, narrowest: 64, widest: 320 };

class Layout {
  private readonly columns: CellValue[][] = [];
  private readonly formats: NonNullable<Block["formats"]> = [];
  private readonly lastFormats: Layout["formats"] = [];
  private readonly widths: number[] = [];
  private row = 0;

  get block(): Block {
    const columns = this.columns.map((column) => Array.from({ length: this.row }, (_, i) => column[i]));
    return { columns, formats: this.formats, replaceFormats: true, widths: this.widths };
  }

  skip(): void {
    this.row++;
  }

  /** Text that may run on over the empty cells beside it. */
  line(text: string, format: Format = {}): void {
    this.put(0, text, format);
    this.row++;
  }

  table(table: ReportTable): void {
    const { title, header, rows } = table;
    const [all, width] = [header ? [header, ...rows] : rows, widthOf(table)];
    if (title) this.line(title, { bold: true });
    for (const [i, cells] of all.entries()) {
      const [top, bottom] = [i === 0, i === all.length - 1 || cells === header];
      const border = top && bottom ? "both" : top ? "top" : bottom ? "bottom" : undefined;
      for (let j = 0; j < width; j++) {
        const { value, text = "", code, alignsRight } = cells[j] ?? {};
        const align = alignsRight && typeof value === "string" ? "right" : undefined;
        this.put(j, value, { border, align, number: code, bold: cells === header || undefined });
        const each = cells === header ? WIDTH.heading : code ? WIDTH.digit : WIDTH.letter;
        // A sheet writes an exponent with two digits.
        const length = code && /e[+-]\d$/.test(text) ? text.length + 1 : text.length;
        const needed = Math.min(Math.ceil(length * each + WIDTH.padding), WIDTH.widest);
        this.widths[j] = Math.max(this.widths[j] ?? WIDTH.narrowest, needed);
      }
      this.row++;
    }
  }

  /** Cells that look alike down a column share one format, which keeps a long table quick. */
  private put(col: number, value: CellValue, format: Format): void {
    const { row } = this;
    (this.columns[col] ??= [])[row] = value;
    const last = this.lastFormats[col];
    if (last?.bottom === row - 1 && JSON.stringify(last.format) === JSON.stringify(format)) last.bottom = row;
    else
      this.formats.push((this.lastFormats[col] = { top: row, bottom: row, left: col, right: col, format }));
  }
}

function blockOf({ title, method, sources, conclusion, warnings, tables, notes }: Report): Block {
  const layout = new Layout();
  layout.line(title, { bold: true, size: 13 });
  if (method) layout.line(`Method: ${method}`, { italic: true });
  for (const source of sources) layout.line(source, { italic: true });
  if (conclusion) layout.line(conclusion);
  for (const warning of warnings) layout.line(warning, { bold: true });
  for (const table of tables) {
    layout.skip();
    layout.table(table);
  }
  if (notes.length > 0) layout.skip();
  for (const note of notes) layout.line(note);
  return layout.block;
}

function cornerAt(output: string | RangeRef, workbooks: WorkbookService): RangeRef {
  try {
    return typeof output === "string" ? workbooks.resolve(output) : output;
  } catch (error) {
    throw new FieldError("output", (error as Error).message);
  }
}

/** Writes a report on a new sheet or at a cell, but never over the `data` that it was made from. */
export function placeReport(
  report: Report,
  output: string | LuaRange,
  data: RangeRef[],
  workbooks: WorkbookService,
): RangeRef {
  const block = blockOf(report);
  const [rows, cols] = [block.columns[0].length, block.columns.length];
  if (!isRange(output) && output === "sheet") {
    const name = report.title
      .replace(/[\\/?*[\]:!;]/g, " ")
      .slice(0, 27)
      .trim();
    return { ...workbooks.addSheet({ name, block }).ref, top: 0, left: 0, bottom: rows - 1, right: cols - 1 };
  }
  const { book, sheet, top, left } = cornerAt(output, workbooks);
  const area = { book, sheet, top, left, bottom: top + rows - 1, right: left + cols - 1 };
  const covered = data.find(
    (range) => range.book === book && range.sheet === sheet && intersection(range, area),
  );
  if (covered) {
    const [wanted, taken] = [workbooks.address(area), workbooks.address(covered)];
    throw new FieldError("output", `the report needs ${wanted}, which would overwrite the data in ${taken}`);
  }
  // The user's own columns may be widened, but not narrowed.
  const sizes = workbooks.sheet(area)?.sizes.col;
  const widths = (block.widths as number[]).map((width, j) =>
    width > (sizes?.get(left + j) || DEFAULT_SIZE.col) ? width : undefined,
  );
  return workbooks.edit(report.title, () =>
    workbooks.write({ book, sheet, row: top, col: left }, { ...block, widths }),
  );
}
