import type { LuaReference, PluginContext } from "retort-workbench";
import type { Host } from "./codecs/codec.ts";
import { Colourimeter } from "./colour/colourimeter.ts";
import { defineBasics } from "./lua/basics.ts";
import { defineConversions } from "./lua/conversions.ts";
import { Image, type Bindings } from "./lua/image.ts";
import { defineProcessing } from "./lua/processing.ts";
import { defineRegions } from "./lua/regions.ts";
import type { DecodeRequest, LabRequest } from "./messages.ts";
import { Opener } from "./opener.ts";

/** Lua's collector cannot see pixels, so it is run whenever images have taken this much more memory. */
const BYTES_BETWEEN_COLLECTIONS = 128 * 2 ** 20;

function describe({ raster: { width, height, channels, depth } }: Image): string {
  return `Image ${width} × ${height}, ${["grey", "grey and alpha", "RGB", "RGBA"][channels - 1]}, ${depth} bits`;
}

export function activate(context: PluginContext): void {
  const { lua, page, files } = context;
  const host: Host = { read: (name) => context.read(name), checkStop: () => lua.checkStop() };
  lua.defineClass({ name: "Image", class: Image, metamethods: { __tostring: describe } });

  function defineMaker(name: string, make: (...args: never[]) => unknown): void {
    lua.define(name, (...args) => {
      if (Image.newBytes > BYTES_BETWEEN_COLLECTIONS) {
        Image.newBytes = 0;
        (lua.get("collectgarbage") as LuaReference | undefined)?.call();
      }
      return make(...args);
    });
  }

  const meter = new Colourimeter(context.wasm("colour"));
  const opener = new Opener(files, host);
  const bindings: Bindings = { context, host, meter, opener, defineMaker };
  for (const define of [defineBasics, defineConversions, defineRegions, defineProcessing]) define(bindings);

  page.handle("decode", (request: DecodeRequest) => opener.openForViewer(request.path, request.page));
  page.handle("lab", ({ rgb, illuminant }: LabRequest) => {
    const { matrix, white } = meter.light(illuminant);
    const colour = Float64Array.from(rgb);
    meter.kernels.rgbToXyz(matrix, colour);
    meter.kernels.xyzToLab(white, colour);
    return [...colour];
  });
}
