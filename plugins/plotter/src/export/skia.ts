// PNG where there is no canvas, drawn by Skia (CanvasKit) in the bundled font.
import type { Canvas, CanvasKit, Paint, Path, Typeface } from "canvaskit-wasm";
import { drawChart } from "../draw/chart.ts";
import type { Layout } from "../draw/layout.ts";
import {
  cornersOf,
  type MarkerStyle,
  type Painter,
  type Points,
  type Rect,
  type Stroke,
  type TextRun,
} from "../draw/painter.ts";
import { batchesOf, snappedLines, snappedRect } from "../draw/snap.ts";
import { channelsOf } from "../model/colors.ts";
import { pixelsOf, SCREEN_DPI } from "./raster.ts";

export interface Skia {
  kit: CanvasKit;
  regular: Typeface;
  bold: Typeface;
}

export interface RasterHooks {
  checkStop(): void;
  /** Hears of text that has a character which the font lacks. */
  unprintable(text: string): void;
}

/** CanvasKit's loader takes no bytes and insists on reading a file, so it is given a file system of one file. */
export async function loadSkia(read: (name: string) => Uint8Array): Promise<Skia> {
  const source = `${new TextDecoder().decode(read("skia-loader"))}\nreturn CanvasKitInit;`;
  const evaluate = new Function("require", "process", "__dirname", source);
  const start = evaluate(
    () => ({ readFileSync: () => read("skia") }),
    { versions: { node: "" }, argv: [] },
    "",
  );
  const kit: CanvasKit = await start();
  const typeface = (name: string) => kit.Typeface.MakeTypefaceFromData(new Uint8Array(read(name)).buffer)!;
  return { kit, regular: typeface("regular"), bold: typeface("bold") };
}

class SkiaPainter implements Painter {
  /** Skia's objects are not collected. */
  private readonly owned: { delete(): void }[] = [];

  constructor(
    private readonly skia: Skia,
    private readonly canvas: Canvas,
    private readonly ratio: number,
    private readonly hooks: RasterHooks,
  ) {}

  lines(runs: Points[], stroke: Stroke): void {
    const [snapped, width] = snappedLines(runs, stroke, this.ratio);
    const paint = this.paint(stroke.color, stroke.opacity, width);
    if (stroke.dashes) paint.setPathEffect(this.own(this.skia.kit.PathEffect.MakeDash(stroke.dashes)));
    for (const batch of batchesOf(snapped, stroke)) {
      this.canvas.drawPath(this.path(batch, false), paint);
      this.hooks.checkStop();
    }
  }

  rects(rects: Rect[], fill: string, opacity?: number): void {
    const paint = this.paint(fill, opacity);
    for (const rect of rects) {
      const { left, top, width, height } = snappedRect(rect, this.ratio);
      this.canvas.drawRect4f(left, top, left + width, top + height, paint);
    }
  }

  markers(centres: Points, style: MarkerStyle): void {
    const { canvas } = this;
    const corners = cornersOf(style);
    const shape = corners && this.path([corners], true);
    const paints = [this.paint(style.fill, style.opacity)];
    if (style.lineWidth > 0) paints.push(this.paint(style.lineColor, style.opacity, style.lineWidth));
    for (let i = 0; i < centres.length; i += 2) {
      canvas.save();
      canvas.translate(centres[i], centres[i + 1]);
      for (const paint of paints) {
        if (shape) canvas.drawPath(shape, paint);
        else canvas.drawCircle(0, 0, style.size, paint);
      }
      canvas.restore();
      if (i % 1024 === 0) this.hooks.checkStop();
    }
  }

  text({ text, x, y, anchor, angle = 0, style }: TextRun): void {
    if (text === "") return;
    const { canvas, skia } = this;
    const font = this.own(new skia.kit.Font(style.bold ? skia.bold : skia.regular, style.size));
    font.setSubpixel(true);
    font.setLinearMetrics(true);
    font.setHinting(skia.kit.FontHinting.None);
    font.setSkewX(style.italic ? -0.21 : 0);
    const glyphs = font.getGlyphIDs(text);
    if (glyphs.includes(0)) this.hooks.unprintable(text);
    const width = font.getGlyphWidths(glyphs).reduce((sum, advance) => sum + advance, 0);
    canvas.save();
    canvas.translate(x, y);
    canvas.rotate(-angle, 0, 0);
    canvas.drawText(
      text,
      { start: 0, middle: -width / 2, end: -width }[anchor],
      0,
      this.paint(style.color),
      font,
    );
    canvas.restore();
  }

  clipped({ left, top, width, height }: Rect, draw: () => void): void {
    const { kit } = this.skia;
    this.canvas.save();
    this.canvas.clipRect(kit.XYWHRect(left, top, width, height), kit.ClipOp.Intersect, false);
    draw();
    this.canvas.restore();
  }

  dispose(): void {
    for (const object of this.owned) object.delete();
  }

  private own<T extends { delete(): void }>(object: T): T {
    this.owned.push(object);
    return object;
  }

  private path(runs: Points[], closed: boolean): Path {
    const builder = new this.skia.kit.PathBuilder();
    for (const run of runs) builder.addPolygon(run, closed);
    return this.own(builder.detachAndDelete());
  }

  /** It strokes if it has a width, and otherwise fills. */
  private paint(color: string, opacity = 1, width?: number): Paint {
    const { kit } = this.skia;
    const [red, green, blue] = channelsOf(color);
    const paint = this.own(new kit.Paint());
    paint.setAntiAlias(true);
    paint.setColor(kit.Color(red, green, blue, opacity));
    paint.setStyle(width === undefined ? kit.PaintStyle.Fill : kit.PaintStyle.Stroke);
    paint.setStrokeWidth(width ?? 0);
    paint.setStrokeJoin(kit.StrokeJoin.Round);
    return paint;
  }
}

export function skiaPng(skia: Skia, layout: Layout, dpi: number, hooks: RasterHooks): Uint8Array {
  const surface = skia.kit.MakeSurface(...pixelsOf(layout, dpi));
  if (!surface) throw new Error("there is not enough memory for an image of this size");
  const ratio = dpi / SCREEN_DPI;
  const canvas = surface.getCanvas();
  const painter = new SkiaPainter(skia, canvas, ratio, hooks);
  try {
    canvas.clear(skia.kit.parseColorString(layout.theme.background));
    canvas.scale(ratio, ratio);
    drawChart(painter, layout);
    const image = surface.makeImageSnapshot();
    const png = image.encodeToBytes();
    image.delete();
    if (!png) throw new Error("there is not enough memory to encode the image");
    return png;
  } finally {
    painter.dispose();
    surface.dispose();
  }
}
