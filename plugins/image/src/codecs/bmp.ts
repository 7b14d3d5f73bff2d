import * as bmp from "fast-bmp";
import { checkSize, keepChannels, orient, toRgba, type Raster } from "../raster.ts";
import { checkPage, Unsupported, viewOf, type Decoded } from "./codec.ts";
import { applyPalette, unpack } from "./samples.ts";

const [PLAIN, BIT_FIELDS] = [0, 3];
const MASKS = [0xff0000, 0xff00, 0xff];
/** Places in the header. */
const AT = {
  pixels: 10,
  headerSize: 14,
  width: 18,
  height: 22,
  bits: 28,
  compression: 30,
  colours: 46,
  masks: 54,
  alpha: 66,
};
const FLIPPED = 4;

/** fast-bmp reads bottom-up rows of whole bytes with explicit masks, so it is given a header that says just that. */
function decodeRows(pixels: Uint8Array, width: number, height: number, bits: number): Raster {
  const file = new Uint8Array(AT.alpha + pixels.length);
  const view = viewOf(file);
  file.set([0x42, 0x4d]);
  view.setUint32(AT.pixels, AT.alpha, true);
  view.setUint32(AT.width, width, true);
  view.setUint32(AT.height, height, true);
  view.setUint16(AT.bits, bits, true);
  MASKS.forEach((mask, i) => view.setUint32(AT.masks + 4 * i, mask, true));
  file.set(pixels, AT.alpha);
  return { width, height, channels: bits / 8, depth: 8, data: bmp.decode(file).data as Uint8Array };
}

export function decode(bytes: Uint8Array, page: number): Decoded {
  checkPage(page, 1);
  const view = viewOf(bytes);
  const word = (at: number) => view.getUint32(at, true);
  if (word(AT.headerSize) < 40) throw new Unsupported("OS/2 bitmaps are not supported");
  const [width, signedHeight] = [word(AT.width), view.getInt32(AT.height, true)];
  const [height, bits] = [Math.abs(signedHeight), view.getUint16(AT.bits, true)];
  checkSize(width, height);
  const hasMasks =
    word(AT.compression) === BIT_FIELDS && MASKS.every((mask, i) => word(AT.masks + 4 * i) === mask);
  if (![1, 4, 8, 24, 32].includes(bits) || !(word(AT.compression) === PLAIN || hasMasks))
    throw new Unsupported("only uncompressed BMP files of 1, 4, 8, 24 or 32 bits a pixel are supported");
  const end = word(AT.pixels) + 4 * Math.ceil((width * bits) / 32) * height;
  if (end > bytes.length) throw new Error("it ends too early");

  const columns = bits < 8 ? Math.ceil((width * bits) / 8) : width;
  let raster = decodeRows(bytes.subarray(word(AT.pixels), end), columns, height, Math.max(bits, 8));
  if (bits < 8) raster = { ...raster, width, data: unpack(raster.data, width, height, bits) };
  if (bits <= 8) {
    const palette = Array.from({ length: Math.min(word(AT.colours) || 256, 2 ** bits) }, (_, i) =>
      [2, 1, 0].map((channel) => view.getUint8(AT.headerSize + word(AT.headerSize) + 4 * i + channel)),
    );
    raster = applyPalette(raster, palette);
  }
  const hasAlphaMask = hasMasks && word(AT.headerSize) >= 56 && word(AT.alpha) !== 0;
  if (bits === 32 && !hasAlphaMask) raster = keepChannels(raster, 3);
  return { raster: signedHeight < 0 ? orient(raster, FLIPPED) : raster, pages: 1 };
}

export function encode(raster: Raster): Uint8Array {
  const rgba: Raster = { ...raster, channels: 4, depth: 8, data: new Uint8Array(toRgba(raster).buffer) };
  const { width, height, channels, data } =
    raster.channels === 1 && raster.depth === 8 ? raster : keepChannels(rgba, 3);
  return bmp.encode({ width, height, channels, components: channels, bitsPerPixel: 8 * channels, data });
}
