import type { Controller } from "../controller.ts";
import { loadNumberFormats } from "../display.ts";
import { CellPainter } from "../grid/paint-cells.ts";
import { PAPER } from "../grid/palette.ts";
import { Ruler } from "../grid/ruler.ts";
import { Viewport } from "../grid/viewport.ts";

/** Twice the screen's size, so that the picture stays sharp in a document. */
const SCALE = 2;
const MAX_PIXELS = 4000;

/** Copies a picture of the selected cells, on white whatever the theme. Where that is refused, it is downloaded. */
export async function copyAsImage(controller: Controller, font: string): Promise<void> {
  const { sheet, context } = controller;
  const area = sheet.clip(controller.onlyArea());
  const [rows, cols] = [new Ruler(sheet, "row"), new Ruler(sheet, "col")];
  const scroll = { row: rows.offset(area.top), col: cols.offset(area.left) };
  const size = {
    row: rows.offset(area.bottom + 1) - scroll.row,
    col: cols.offset(area.right + 1) - scroll.col,
  };
  if (Math.max(size.row, size.col) > MAX_PIXELS)
    throw new Error(`A picture of cells is at most ${MAX_PIXELS} pixels each way. Select fewer.`);
  await loadNumberFormats();

  const canvas = Object.assign(document.createElement("canvas"), {
    width: (size.col + 1) * SCALE,
    height: (size.row + 1) * SCALE,
  });
  const drawing = canvas.getContext("2d")!;
  const view = new Viewport(sheet, scroll, size);
  Object.assign(view.margin, { row: 1, col: 1 });
  const painter = new CellPainter(drawing, view, { ...PAPER, font }, SCALE);
  drawing.scale(SCALE, SCALE);
  painter.fill(PAPER.line, 0, 0, size.col + 1, size.row + 1);
  painter.fill(PAPER.background, 1, 1, size.col, size.row);
  painter.paint(area);

  const picture = await new Promise<Blob>((resolve) => canvas.toBlob((blob) => resolve(blob!)));
  try {
    await navigator.clipboard.write([new ClipboardItem({ "image/png": picture })]);
    context.notify("The cells were copied as a picture.", { kind: "success" });
  } catch {
    context.files.download(`${sheet.name}.png`, picture);
  }
}
