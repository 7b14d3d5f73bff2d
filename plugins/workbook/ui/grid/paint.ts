import { columnName } from "../../src/model/address.ts";
import { areaBetween, isBand, spanOf, type Area, type Axis } from "../../src/model/area.ts";
import type { Selection } from "../../src/model/sheet.ts";
import { CellPainter } from "./paint-cells.ts";
import type { Palette } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

export interface Scene {
  view: Viewport;
  palette: Palette;
  selection: Selection;
  hasFocus: boolean;
  /** What was copied, and where a drag would land. */
  outlines: Area[];
}

export const HANDLE = 7;

function paintSelection(canvas: CanvasRenderingContext2D, cells: CellPainter, scene: Scene): void {
  const { view, palette, selection } = scene;
  const color = scene.hasFocus ? palette.accent : palette.strongLine;
  const active = view.rect(areaBetween(selection.active));
  canvas.save();
  canvas.beginPath();
  canvas.rect(0, 0, view.size.col, view.size.row);
  canvas.rect(active.x, active.y, active.width - 1, active.height - 1);
  canvas.clip("evenodd");
  canvas.beginPath();
  for (const { x, y, width, height } of selection.areas.map((area) => view.rect(area)))
    canvas.rect(x, y, width - 1, height - 1);
  canvas.globalAlpha = palette.isDark ? 0.2 : 0.13;
  canvas.fillStyle = palette.accent;
  canvas.fill();
  canvas.restore();

  const isSingle = selection.areas.length === 1;
  const { x, y, width, height } = isSingle ? view.rect(selection.areas[0]) : active;
  for (const side of [y - 1, y + height - 2]) cells.fill(color, x - 1, side, width + 1, 2);
  for (const side of [x - 1, x + width - 2]) cells.fill(color, side, y - 1, 2, height + 1);
  if (isSingle) {
    cells.fill(palette.background, x + width - 5, y + height - 5, HANDLE + 1, HANDLE + 1);
    cells.fill(color, x + width - 4, y + height - 4, HANDLE - 1, HANDLE - 1);
  }

  for (const outline of scene.outlines.map((area) => view.rect(area))) {
    canvas.lineWidth = 2;
    for (const [stroke, dashes] of [
      [palette.background, []],
      [palette.accent, [5, 3]],
    ] as const) {
      canvas.strokeStyle = stroke;
      canvas.setLineDash(dashes);
      canvas.strokeRect(outline.x, outline.y, outline.width - 1, outline.height - 1);
    }
  }
}

function paintHeader(canvas: CanvasRenderingContext2D, cells: CellPainter, scene: Scene, axis: Axis): void {
  const { view, palette, selection } = scene;
  const depth = view.margin[axis === "row" ? "col" : "row"];
  /** Takes positions along the header and across it. */
  const fill = (color: string, along: number, length: number, across: number, breadth: number) =>
    axis === "row"
      ? cells.fill(color, across, along, breadth, length)
      : cells.fill(color, along, across, length, breadth);

  fill(palette.header, 0, view.size[axis], 0, depth);
  fill(palette.strongLine, 0, view.size[axis], depth - 1, 1);
  const [first, last] = spanOf(view.visible, axis);
  for (let index = first; index <= last; index++) {
    const [start, size] = [view.edge(axis, index), view.rulers[axis].size(index)];
    const holders = selection.areas.filter(
      (area) => spanOf(area, axis)[0] <= index && index <= spanOf(area, axis)[1],
    );
    const isWhole = holders.some((area) => isBand(area, axis));
    if (holders.length > 0) {
      fill(isWhole ? palette.accent : palette.selectedHeader, start, size, 0, depth);
      fill(palette.accent, start - 1, size + 1, depth - 2, 2);
    }
    fill(palette.line, start + size - 1, 1, 0, depth - 2);
    if (size < 11) continue;
    canvas.fillStyle = isWhole ? palette.background : holders.length > 0 ? palette.accent : palette.muted;
    if (axis === "row") canvas.fillText(String(index + 1), depth / 2 - 1, start + size / 2 + 4);
    else canvas.fillText(columnName(index), start + size / 2, depth / 2 + 4);
  }
}

/** Draws the whole grid. Returns whether it must be drawn again once number formats have loaded. */
export function paint(canvas: CanvasRenderingContext2D, scene: Scene, scale: number): boolean {
  const { view, palette } = scene;
  const cells = new CellPainter(canvas, view, palette, scale);
  canvas.setTransform(scale, 0, 0, scale, 0, 0);
  cells.fill(palette.background, 0, 0, view.size.col + 1, view.size.row + 1);
  cells.paint(view.visible);
  paintSelection(canvas, cells, scene);

  canvas.font = `12px ${palette.font}`;
  canvas.textAlign = "center";
  paintHeader(canvas, cells, scene, "row");
  paintHeader(canvas, cells, scene, "col");
  const { row: height, col: width } = view.margin;
  cells.fill(palette.strongLine, 0, 0, width, height);
  cells.fill(palette.header, 0, 0, width - 1, height - 1);
  canvas.fillStyle = palette.strongLine;
  canvas.fill(new Path2D(`M${width - 5} ${height - 14}v9h-9z`));
  return cells.lackedFormats;
}
