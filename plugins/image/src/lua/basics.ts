// Making, saving and showing images, and reading their pixels.
import { multiple } from "retort-workbench";
import { Containers, type Matrix } from "../../../std/src/public.ts";
import { encodeFile } from "../codecs/index.ts";
import { PLANES } from "../colour/colourimeter.ts";
import type { NamedRaster } from "../messages.ts";
import { nameOf } from "../names.ts";
import { blank, fullScale, hasAlpha, rgbAt } from "../raster.ts";
import { drawSample } from "../sample.ts";
import { Image, type Bindings } from "./image.ts";

function fromMatrices(given: (Matrix | undefined)[], depth: number): Image {
  if (depth !== 8 && depth !== 16) throw new Error(`the depth must be 8 or 16, got ${depth}`);
  const planes = given.filter((plane) => plane !== undefined);
  if (planes.length > 1 && !(given[1] && given[2]))
    throw new Error("give one Matrix for grey, or three for R, G and B");
  const { rows, cols } = planes[0];
  if (planes.some((plane) => plane.rows !== rows || plane.cols !== cols))
    throw new Error("the Matrices differ in size");
  const raster = blank({ width: cols, height: rows, channels: planes.length, depth });
  const most = fullScale(raster);
  planes.forEach(({ data }, channel) => {
    for (let i = 0; i < data.length; i++) {
      if (Number.isNaN(data[i]))
        throw new Error(`the element in row ${Math.floor(i / cols) + 1}, column ${(i % cols) + 1} is NaN`);
      raster.data[i * planes.length + channel] = Math.min(Math.max(Math.round(data[i]), 0), most);
    }
  });
  return new Image(raster, "Image");
}

export function defineBasics({ context, host, meter, opener, defineMaker }: Bindings): void {
  const { lua, files, page, services } = context;

  async function fromPage(message: string, name?: string): Promise<Image | undefined> {
    if (!page.attached) return undefined;
    const picture = await page.request<NamedRaster | undefined>(message, name);
    return picture && new Image(picture.raster, picture.name);
  }

  defineMaker("Image.open", async (path: string, number: number) => {
    const { raster, pages } = await opener.open(path, number);
    return new Image(raster, path, number, pages);
  });
  defineMaker("Image.frommatrix", (R: Matrix, G: Matrix, B: Matrix, alpha: Matrix, depth: number) =>
    fromMatrices([R, G, B, alpha], depth),
  );
  let sample: Image | undefined;
  lua.define("Image.sample", () => (sample ??= new Image(drawSample(), "Raisins")));
  defineMaker("Image.shown", async (name?: string) => {
    const image = await fromPage("shown", name);
    if (!image && name !== undefined) throw new Error(`the viewer shows no image named "${name}"`);
    return image;
  });
  defineMaker("Image.capture", () => fromPage("capture"));

  lua.define("Image:save", async ({ raster }: Image, path: string, quality: number) => {
    files.write(path, await encodeFile(path, raster, quality, host));
  });
  lua.define("Image:show", ({ raster, name }: Image, title?: string) => {
    page.emit("show", { raster, name: title || nameOf(name) } satisfies NamedRaster);
  });

  lua.define("Image:size", ({ raster }: Image) => multiple(raster.width, raster.height));
  lua.define(
    "Image:info",
    ({ raster: { width, height, channels, depth }, name, page: number, pages }: Image) => {
      const counts = Object.entries({ width, height, channels, depth, page: number, pages });
      return { name, ...Object.fromEntries(counts.map(([key, count]) => [key, BigInt(count)])) };
    },
  );
  lua.define("Image:pixel", ({ raster }: Image, x: number, y: number) => {
    if (x > raster.width || y > raster.height)
      throw new Error(`(${x}, ${y}) is outside the image of ${raster.width} × ${raster.height} pixels`);
    return multiple(...rgbAt(raster, x - 1, y - 1));
  });

  lua.define(
    "Image:tomatrix",
    ({ raster }: Image, channel: string, ...lighting: Parameters<typeof meter.light>) => {
      const { width, height, channels, data } = raster;
      const matrix = services.get(Containers).matrix(height, width);
      if (channel === "alpha") {
        matrix.data.fill(fullScale(raster));
        if (hasAlpha(raster)) matrix.data.forEach((_, i, alpha) => (alpha[i] = data[(i + 1) * channels - 1]));
        return matrix;
      }
      const whole = [{ start: 0, length: width * height }];
      const plane = PLANES.findIndex((name) => name === channel);
      for (const [planes, offset] of meter.planes(raster, whole, meter.light(...lighting)))
        matrix.data.set(planes[plane], offset);
      return matrix;
    },
  );
}
