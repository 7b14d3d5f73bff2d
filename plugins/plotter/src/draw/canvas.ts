// Draws on a browser's canvas, in the page or in the worker.
import {
  cornersOf,
  type MarkerStyle,
  type Painter,
  type Points,
  type Rect,
  type Stroke,
  type TextRun,
  type TextStyle,
} from "./painter.ts";
import { batchesOf, snappedLines, snappedRect } from "./snap.ts";
import { stamp } from "./stamp.ts";
import { FONT_FAMILIES } from "./text.ts";

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** The bundled font's name, where a machine that lacks Arial has had to load it. */
export const BUNDLED_FAMILY = "Retort Chart";
/** More markers than this are stamped into pixels, which is many times quicker than drawing each. */
const MOST_DRAWN = 2000;

export function cssFont({ family, size, bold, italic }: TextStyle): string {
  const families = `${family === "sans" ? `"${BUNDLED_FAMILY}", ` : ""}${FONT_FAMILIES[family]}`;
  return `${italic ? "italic " : ""}${bold ? "bold " : ""}${size}px ${families}`;
}

function trace(context: Context, points: Points, x = 0, y = 0): void {
  context.moveTo(x + points[0], y + points[1]);
  for (let i = 2; i < points.length; i += 2) context.lineTo(x + points[i], y + points[i + 1]);
}

export class CanvasPainter implements Painter {
  /** @param ratio Device pixels to one of the chart's. */
  constructor(
    private readonly context: Context,
    private readonly ratio: number,
  ) {}

  lines(runs: Points[], stroke: Stroke): void {
    const [snapped, width] = snappedLines(runs, stroke, this.ratio);
    this.draw(stroke.opacity, (context) => {
      context.strokeStyle = stroke.color;
      context.lineWidth = width;
      context.setLineDash(stroke.dashes ?? []);
      for (const batch of batchesOf(snapped, stroke)) {
        context.beginPath();
        for (const run of batch) trace(context, run);
        context.stroke();
      }
    });
  }

  rects(rects: Rect[], fill: string, opacity?: number): void {
    this.draw(opacity, (context) => {
      context.fillStyle = fill;
      for (const rect of rects) {
        const { left, top, width, height } = snappedRect(rect, this.ratio);
        context.fillRect(left, top, width, height);
      }
    });
  }

  markers(centres: Points, style: MarkerStyle): void {
    if (centres.length > 2 * MOST_DRAWN) {
      this.stampMarkers(centres, style);
      return;
    }
    const corners = cornersOf(style);
    this.draw(style.opacity, (context) => {
      context.fillStyle = style.fill;
      context.strokeStyle = style.lineColor;
      context.lineWidth = style.lineWidth;
      for (let i = 0; i < centres.length; i += 2) {
        context.beginPath();
        if (corners) trace(context, corners, centres[i], centres[i + 1]);
        else context.arc(centres[i], centres[i + 1], style.size, 0, 2 * Math.PI);
        context.closePath();
        context.fill();
        if (style.lineWidth > 0) context.stroke();
      }
    });
  }

  text({ text, x, y, anchor, angle = 0, style }: TextRun): void {
    this.draw(1, (context) => {
      context.translate(x, y);
      context.rotate((-angle * Math.PI) / 180);
      context.font = cssFont(style);
      context.textAlign = anchor === "middle" ? "center" : anchor === "start" ? "left" : "right";
      context.textBaseline = "alphabetic";
      context.fillStyle = style.color;
      context.fillText(text, 0, 0);
    });
  }

  clipped({ left, top, width, height }: Rect, draw: () => void): void {
    this.draw(1, (context) => {
      context.beginPath();
      context.rect(left, top, width, height);
      context.clip();
      draw();
    });
  }

  private stampMarkers(centres: Points, style: MarkerStyle): void {
    const { ratio } = this;
    const reach = Math.ceil((1.3 * style.size + style.lineWidth) * ratio) + 1;
    const sprite = new OffscreenCanvas(2 * reach + 1, 2 * reach + 1).getContext("2d", {
      willReadFrequently: true,
    })!;
    new CanvasPainter(sprite, ratio).markers([(reach + 0.5) / ratio, (reach + 0.5) / ratio], style);
    const { width, height } = this.context.canvas;
    const layer = new OffscreenCanvas(width, height).getContext("2d")!;
    const pixels = layer.createImageData(width, height);
    stamp(pixels, sprite.getImageData(0, 0, 2 * reach + 1, 2 * reach + 1), centres, ratio);
    layer.putImageData(pixels, 0, 0);
    this.draw(1, (context) => context.drawImage(layer.canvas, 0, 0, width / ratio, height / ratio));
  }

  private draw(opacity = 1, work: (context: Context) => void): void {
    const { context, ratio } = this;
    context.save();
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.globalAlpha = opacity;
    context.lineJoin = "round";
    context.lineCap = "butt";
    work(context);
    context.restore();
  }
}
