// What the two halves of the plugin send to each other.
import type { Illuminant } from "./colour/illuminants.ts";
import type { Raster } from "./raster.ts";

/** "show" to the page; also its answer to "shown" and "capture". */
export interface NamedRaster {
  name: string;
  raster: Raster;
}

/** "decode" to the engine, which answers with a `Decoded`. */
export interface DecodeRequest {
  path: string;
  page: number;
}

/** "lab" to the engine, which answers with L, a and b. */
export interface LabRequest {
  /** From 0 to 255. */
  rgb: number[];
  illuminant: Illuminant;
}
