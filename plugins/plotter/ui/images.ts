// A chart as a file's content. Exports are always drawn for white paper.
import { encode } from "fast-bmp";
import { layOut } from "../src/draw/layout.ts";
import { dotsPerMetre, encoded, pngWithDpi, toCanvas } from "../src/export/raster.ts";
import { toSvg } from "../src/export/svg.ts";
import { LIGHT } from "../src/model/colors.ts";
import type { Chart } from "../src/model/schema.ts";

export const IMAGE_FORMATS = {
  png: { title: "PNG", type: "image/png" },
  svg: { title: "SVG", type: "image/svg+xml" },
  jpg: { title: "JPEG", type: "image/jpeg" },
  bmp: { title: "BMP", type: "image/bmp" },
};

export interface ImageOptions {
  format: keyof typeof IMAGE_FORMATS;
  width: number;
  height: number;
  dpi: number;
}

/** A browser's JFIF header gives no unit for its density. */
function jpegWithDpi(jpeg: Uint8Array, dpi: number): Uint8Array {
  if (new TextDecoder().decode(jpeg.subarray(6, 10)) !== "JFIF") return jpeg;
  const view = new DataView(jpeg.buffer, jpeg.byteOffset);
  view.setUint8(13, 1);
  view.setUint16(14, dpi);
  view.setUint16(16, dpi);
  return jpeg;
}

function toBmp(context: OffscreenCanvasRenderingContext2D, dpi: number): Uint8Array {
  const { width, height } = context.canvas;
  const { data: rgba } = context.getImageData(0, 0, width, height);
  const data = new Uint8Array(3 * width * height).map((_, i) => rgba[i + Math.floor(i / 3)]);
  const density = dotsPerMetre(dpi);
  return encode({
    width,
    height,
    data,
    channels: 3,
    components: 3,
    bitsPerPixel: 24,
    xPixelsPerMeter: density,
    yPixelsPerMeter: density,
  });
}

async function bytesOf(chart: Chart, { format, width, height, dpi }: ImageOptions): Promise<Uint8Array> {
  const layout = layOut(chart, width, height, LIGHT);
  if (format === "svg") return new TextEncoder().encode(toSvg(layout));
  const canvas = toCanvas(layout, dpi);
  if (format === "bmp") return toBmp(canvas, dpi);
  return (format === "png" ? pngWithDpi : jpegWithDpi)(
    await encoded(canvas, IMAGE_FORMATS[format].type),
    dpi,
  );
}

export async function imageOf(chart: Chart, options: ImageOptions): Promise<Blob> {
  const bytes = (await bytesOf(chart, options)) as Uint8Array<ArrayBuffer>;
  return new Blob([bytes], { type: IMAGE_FORMATS[options.format].type });
}
