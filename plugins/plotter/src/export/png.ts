// PNG from the engine: on the worker's own canvas in a browser, and through Skia in Node.
import type { PluginContext } from "retort-workbench";
import type { Layout } from "../draw/layout.ts";
import { loadFonts } from "./fonts.ts";
import { encoded, pngWithDpi, toCanvas } from "./raster.ts";
import { loadSkia, skiaPng } from "./skia.ts";

export type PngWriter = (layout: Layout, dpi: number) => Promise<Uint8Array>;

export async function pngWriter({ lua, read }: PluginContext): Promise<PngWriter> {
  if (typeof OffscreenCanvas === "function") {
    const { fonts } = globalThis as { fonts?: FontFaceSet };
    if (fonts) await loadFonts(fonts, read);
    return async (layout, dpi) => pngWithDpi(await encoded(toCanvas(layout, dpi), "image/png"), dpi);
  }
  const skia = await loadSkia(read);
  return async (layout, dpi) => {
    let unprintable: string | undefined;
    const hooks = { checkStop: lua.checkStop, unprintable: (text: string) => (unprintable ??= text) };
    const png = skiaPng(skia, layout, dpi, hooks);
    if (unprintable)
      lua.warn(`the PNG's font lacks some characters of "${unprintable}"; an SVG would keep them`);
    return pngWithDpi(png, dpi);
  };
}
