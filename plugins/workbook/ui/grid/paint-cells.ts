import type { Area } from "../../src/model/area.ts";
import type { Format } from "../../src/model/format.ts";
import { needsNumberFormats, shownText } from "../display.ts";
import { fontOf, inkOf, pixelsOf, type Palette } from "./palette.ts";
import type { Rect, Viewport } from "./viewport.ts";

export const PADDING = 5;
export const LINE_HEIGHT = 1.25;
/** Text runs on over this many empty cells at most. */
const MAX_OVERFLOW = 16;
/** More than any screen shows of one cell. */
const MAX_SHOWN = 1000;

/** Draws a sheet's cells, for the screen or for a copied image. */
export class CellPainter {
  /** Set if a number was drawn plainly because format codes have not been loaded. */
  lackedFormats = false;
  private font = "";
  private lastFormat?: Format;
  private digitWidth = 0;

  constructor(
    private readonly canvas: CanvasRenderingContext2D,
    private readonly view: Viewport,
    private readonly palette: Palette,
    /** Device pixels in a CSS pixel. */
    private readonly scale: number,
  ) {}

  /** Fills whole device pixels, so that lines stay sharp at any zoom. */
  fill(color: string, x: number, y: number, width: number, height: number): void {
    const snap = (value: number) => Math.round(value * this.scale) / this.scale;
    const length = (from: number, size: number) =>
      size <= 1 ? Math.max(Math.floor(this.scale), 1) / this.scale : snap(from + size) - snap(from);
    this.canvas.fillStyle = color;
    this.canvas.fillRect(snap(x), snap(y), length(x, width), length(y, height));
  }

  paint(area: Area): void {
    const { view, palette } = this;
    const whole = view.rect(area);
    for (let row = area.top; row <= area.bottom; row++)
      this.fill(palette.line, whole.x, view.edge("row", row + 1) - 1, whole.width, 1);
    for (let col = area.left; col <= area.right; col++)
      this.fill(palette.line, view.edge("col", col + 1) - 1, whole.y, 1, whole.height);

    this.canvas.textBaseline = "alphabetic";
    this.eachCell(
      area,
      (row, col, format) => format.fill && this.paintFill(this.rectOf(row, col), format.fill),
    );
    const reach = { ...area, left: Math.max(area.left - MAX_OVERFLOW, 0) };
    this.eachCell(reach, (row, col, format) => this.paintValue(row, col, format, col >= area.left));
    this.eachCell(
      area,
      (row, col, format) => format.border && this.paintBorder(this.rectOf(row, col), format),
    );
  }

  private eachCell(area: Area, visit: (row: number, col: number, format: Format) => unknown): void {
    for (let col = area.left; col <= area.right; col++) {
      const column = this.view.sheet.columns[col];
      if (column)
        for (let row = area.top; row <= area.bottom; row++) visit(row, col, column.formats.get(row));
    }
  }

  private rectOf(row: number, col: number): Rect {
    const { view } = this;
    return {
      x: view.edge("col", col),
      y: view.edge("row", row),
      width: view.rulers.col.size(col),
      height: view.rulers.row.size(row),
    };
  }

  private paintFill({ x, y, width, height }: Rect, color: string): void {
    this.fill(color, x - 1, y - 1, width + 1, height + 1);
  }

  private paintBorder({ x, y, width, height }: Rect, { border }: Format): void {
    const color = this.palette.muted;
    if (border !== "bottom") this.fill(color, x - 1, y - 1, width + 1, 1);
    if (border !== "top") this.fill(color, x - 1, y + height - 1, width + 1, 1);
    if (border === "all")
      for (const side of [x - 1, x + width - 1]) this.fill(color, side, y - 1, 1, height + 1);
  }

  private useFont(format: Format): void {
    if (format === this.lastFormat) return;
    this.lastFormat = format;
    const font = fontOf(format, this.palette);
    if (font === this.font) return;
    this.canvas.font = this.font = font;
    this.digitWidth = this.canvas.measureText("0").width;
  }

  private paintValue(row: number, col: number, format: Format, isInView: boolean): void {
    const value = this.view.sheet.get(row, col);
    if (value === undefined || (typeof value === "number" && !isInView)) return;
    const { canvas } = this;
    const cell = this.rectOf(row, col);
    const room = cell.width - 2 * PADDING;
    this.useFont(format);
    if (typeof value === "string") {
      const lines = value.slice(0, MAX_SHOWN).split(/\r?\n/);
      const fitsLines = cell.height >= 2 * LINE_HEIGHT * pixelsOf(format);
      const shown = fitsLines ? lines : [lines.join(" ")];
      const width = Math.max(...shown.map((line) => canvas.measureText(line).width));
      const box = width > room ? this.runOn(cell, row, col, width - room, format) : cell;
      return this.paintLines(
        shown,
        cell,
        format,
        format.align ?? "left",
        width > room || shown.length > 1 ? box : undefined,
      );
    }
    this.lackedFormats ||= needsNumberFormats(format);
    let text = shownText(value, format, room / this.digitWidth);
    // A number is never cut short, because what remained would read as another number.
    if ((text.length + 1) * this.digitWidth > room || format.number) {
      if (canvas.measureText(text).width > room + PADDING)
        text = "#".repeat(Math.max(room / canvas.measureText("#").width, 0));
    }
    this.paintLines([text], cell, format, format.align ?? "right");
  }

  /** The box that text too wide for its cell may use: as many empty neighbours as it needs. */
  private runOn(cell: Rect, row: number, col: number, excess: number, { align = "left" }: Format): Rect {
    const { view } = this;
    const box = { ...cell };
    for (const step of { left: [1], center: [-1, 1], right: [-1] }[align]) {
      let needed = excess / (align === "center" ? 2 : 1) - PADDING;
      for (
        let next = col + step;
        needed > 0 && next >= 0 && Math.abs(next - col) <= MAX_OVERFLOW;
        next += step
      ) {
        if (view.sheet.get(row, next) !== undefined) break;
        const width = view.rulers.col.size(next);
        const line = step > 0 ? box.x + box.width : box.x;
        const isFilled = view.sheet.format(row, next).fill ?? view.sheet.format(row, next - step).fill;
        if (!isFilled) this.fill(this.palette.background, line - 1, cell.y, 1, cell.height - 1);
        if (step < 0) box.x -= width;
        box.width += width;
        needed -= width;
      }
    }
    return box;
  }

  private paintLines(
    lines: string[],
    cell: Rect,
    format: Format,
    align: NonNullable<Format["align"]>,
    clip?: Rect,
  ): void {
    const { canvas } = this;
    const pixels = pixelsOf(format);
    const step = pixels * LINE_HEIGHT;
    const spare = cell.height - 1 - step * lines.length;
    const inset = Math.min(2.4, spare / 2);
    const top = cell.y + { top: inset, center: spare / 2, bottom: spare - inset }[format.valign ?? "bottom"];
    const x = cell.x + { left: PADDING, center: cell.width / 2, right: cell.width - PADDING - 1 }[align];
    const box = clip ?? (spare < 0 ? cell : undefined);
    if (box) {
      canvas.save();
      canvas.beginPath();
      canvas.rect(box.x, box.y, box.width - 1, box.height - 1);
      canvas.clip();
    }
    const ink = inkOf(format, this.palette);
    canvas.fillStyle = ink;
    canvas.textAlign = align;
    for (const [i, line] of lines.entries()) {
      const baseline = Math.round(top + i * step + pixels * 0.98);
      canvas.fillText(line, x, baseline);
      if (!format.underline) continue;
      const { width } = canvas.measureText(line);
      this.fill(ink, x - width * { left: 0, center: 0.5, right: 1 }[align], baseline + 1.5, width, 1);
    }
    if (box) canvas.restore();
  }
}
