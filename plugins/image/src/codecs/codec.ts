import type { Raster } from "../raster.ts";

export interface Host {
  /** One of the plugin's data files. */
  read(name: string): Uint8Array;
  checkStop(): void;
}

export interface Decoded {
  raster: Raster;
  pages: number;
}

export interface Codec {
  /** Pages count from 1. */
  decode(bytes: Uint8Array, page: number, host: Host): Decoded | Promise<Decoded>;
  encode(raster: Raster, quality: number, host: Host): Uint8Array | Promise<Uint8Array>;
}

/** A sound file of a kind that is not read. */
export class Unsupported extends Error {}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function checkPage(page: number, pages: number): void {
  if (page > pages) throw new Unsupported(`there is no page ${page}; the file has ${pages}`);
}
