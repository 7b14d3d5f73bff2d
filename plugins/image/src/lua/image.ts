import type { PluginContext } from "retort-workbench";
import type { Host } from "../codecs/codec.ts";
import type { Colourimeter } from "../colour/colourimeter.ts";
import { nameOf } from "../names.ts";
import type { Opener } from "../opener.ts";
import type { Raster } from "../raster.ts";

/** The value that Lua holds. */
export class Image {
  /** The memory that images have taken since this was last set to zero. */
  static newBytes = 0;

  constructor(
    readonly raster: Raster,
    /** The path of its file, or a description. */
    readonly name: string,
    readonly page = 1,
    readonly pages = 1,
  ) {
    Image.newBytes += raster.data.byteLength;
  }

  /** The result of an operation on this image. */
  derive(raster: Raster, operation: string): Image {
    const origin = nameOf(this.name).replace(/( \([a-z]+\)|\.[a-z]{3,4})$/i, "");
    return new Image(raster, `${origin} (${operation})`);
  }
}

export interface Bindings {
  context: PluginContext;
  host: Host;
  meter: Colourimeter;
  opener: Opener;
  /** As `lua.define`, for a function that makes an Image. */
  defineMaker(name: string, make: (...args: never[]) => unknown): void;
}
