import { layOut, type Layout } from "../draw/layout.ts";
import type { PngWriter } from "../export/png.ts";
import { DPI_LIMITS, SCREEN_DPI, SIZE_LIMITS } from "../export/raster.ts";
import { toSvg } from "../export/svg.ts";
import { DARK, LIGHT } from "../model/colors.ts";
import type { Plotter } from "../plotter.ts";
import { Options } from "./options.ts";

const DEFAULT_WIDTH = 640;
const ASPECT = 4 / 3;

function readSize(table: object) {
  const options = new Options("options", table, ["width", "height", "dpi", "theme"]);
  const { least, most } = SIZE_LIMITS;
  const [width, height] = [options.number("width", least, most), options.number("height", least, most)];
  const across = width ?? (height === undefined ? DEFAULT_WIDTH : height * ASPECT);
  return {
    width: Math.round(across),
    height: Math.round(height ?? across / ASPECT),
    dpi: options.number("dpi", DPI_LIMITS.least, DPI_LIMITS.most) ?? SCREEN_DPI,
    theme: options.choice("theme", ["light", "dark"]) === "dark" ? DARK : LIGHT,
  };
}

export function defineSavefig({ context, charts }: Plotter): void {
  let writer: PngWriter | undefined;

  async function savePng(path: string, layout: Layout, dpi: number): Promise<void> {
    writer ??= await (await import("../export/png.ts")).pngWriter(context);
    context.files.write(path, await writer(layout, dpi));
  }

  context.lua.define("std.savefig", (id: number | undefined, path: string, options: object = {}) => {
    const { width, height, dpi, theme } = readSize(options);
    const format = /\.(svg|png)$/i.exec(path)?.[1].toLowerCase();
    if (!format) throw new Error(`the file's name must end in .svg or .png, got "${path}"`);
    const layout = layOut(charts.current(id), width, height, theme);
    if (format === "svg") return context.files.write(path, new TextEncoder().encode(toSvg(layout)));
    return savePng(path, layout, dpi);
  });
}
