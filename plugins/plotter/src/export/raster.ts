// What every bitmap export shares.
import { CanvasPainter } from "../draw/canvas.ts";
import { drawChart } from "../draw/chart.ts";
import type { Layout } from "../draw/layout.ts";

export const SCREEN_DPI = 96;
export const SIZE_LIMITS = { least: 100, most: 10_000 };
export const DPI_LIMITS = { least: 10, most: 2400 };
const LONGEST_SIDE = 16_384;
const MOST_PIXELS = 100e6;
const INCHES_PER_METRE = 1 / 0.0254;

export function pixelsOf(
  { width, height }: { width: number; height: number },
  dpi: number,
): [number, number] {
  const [across, down] = [width, height].map((length) =>
    Math.max(1, Math.round((length * dpi) / SCREEN_DPI)),
  );
  if (Math.max(across, down) > LONGEST_SIDE || across * down > MOST_PIXELS) {
    const limit = `${LONGEST_SIDE} pixels a side and ${MOST_PIXELS / 1e6} million in all`;
    throw new Error(`an image of ${across} by ${down} pixels is too large; the limits are ${limit}`);
  }
  return [across, down];
}

export function dotsPerMetre(dpi: number): number {
  return Math.round(dpi * INCHES_PER_METRE);
}

/** Needs a browser. */
export function toCanvas(layout: Layout, dpi: number): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(...pixelsOf(layout, dpi)).getContext("2d", {
    willReadFrequently: true,
  })!;
  context.fillStyle = layout.theme.background;
  context.fillRect(0, 0, context.canvas.width, context.canvas.height);
  drawChart(new CanvasPainter(context, dpi / SCREEN_DPI), layout);
  return context;
}

export async function encoded(
  { canvas }: OffscreenCanvasRenderingContext2D,
  type: string,
): Promise<Uint8Array> {
  const blob = await canvas.convertToBlob({ type, quality: 0.95 });
  return new Uint8Array(await blob.arrayBuffer());
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

/** Records the resolution in a PNG, so that it is placed in a document at its true size. */
export function pngWithDpi(png: Uint8Array, dpi: number): Uint8Array {
  const afterHeader = 33;
  const chunk = new Uint8Array(21);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode("pHYs"), 4);
  view.setUint32(8, dotsPerMetre(dpi));
  view.setUint32(12, dotsPerMetre(dpi));
  chunk[16] = 1;
  view.setUint32(17, crc32(chunk.subarray(4, 17)));

  const result = new Uint8Array(png.length + chunk.length);
  result.set(png.subarray(0, afterHeader));
  result.set(chunk, afterHeader);
  result.set(png.subarray(afterHeader), afterHeader + chunk.length);
  return result;
}
