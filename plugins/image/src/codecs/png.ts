import * as png from "fast-png";
import { checkSize, orient, type Raster, type Samples } from "../raster.ts";
import { checkPage, Unsupported, viewOf, type Decoded } from "./codec.ts";
import { exifOrientation } from "./directories.ts";
import { applyPalette, greyRamp, unpack } from "./samples.ts";

const INDEXED = 3;

function orientationOf(bytes: Uint8Array): number | undefined {
  const view = viewOf(bytes);
  for (let at = 8; at + 8 < bytes.length; at += 12 + view.getUint32(at))
    if (String.fromCharCode(...bytes.subarray(at + 4, at + 8)) === "eXIf")
      return exifOrientation(bytes.subarray(at + 8));
  return undefined;
}

export function decode(bytes: Uint8Array, page: number): Decoded {
  checkPage(page, 1);
  const view = viewOf(bytes);
  checkSize(view.getUint32(16), view.getUint32(20));
  const [bits, colourType, , , isInterlaced] = bytes.subarray(24, 29);
  if (bits < 8 && isInterlaced)
    throw new Unsupported("interlaced PNG files of under 8 bits a pixel are not supported");

  const { width, height, channels, data, palette } = png.decode(bytes, { checkCrc: true });
  const samples = bits < 8 ? unpack(data, width, height, bits) : (data as Samples);
  let raster: Raster = { width, height, channels, depth: bits === 16 ? 16 : 8, data: samples };
  if (colourType === INDEXED) raster = applyPalette(raster, palette ?? []);
  else if (bits < 8) raster = applyPalette(raster, greyRamp(bits));
  return { raster: orient(raster, orientationOf(bytes)), pages: 1 };
}

export function encode(raster: Raster): Uint8Array {
  return png.encode(raster);
}
