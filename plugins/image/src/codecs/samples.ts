// What the formats share: samples of less than a byte, and palettes.
import { blank, type Raster } from "../raster.ts";

/** A byte for each sample of 1, 2 or 4 bits. Rows start on whole bytes. */
export function unpack(packed: ArrayLike<number>, rowLength: number, rows: number, bits: number): Uint8Array {
  const samples = new Uint8Array(rowLength * rows);
  const stride = Math.ceil((rowLength * bits) / 8);
  const mask = (1 << bits) - 1;
  for (let row = 0, to = 0; row < rows; row++)
    for (let bit = 0; bit < rowLength * bits; bit += bits)
      samples[to++] = (packed[row * stride + (bit >> 3)] >> (8 - bits - (bit & 7))) & mask;
  return samples;
}

/** Looks up one-channel indices in a list of RGB or RGBA colours. A palette of greys gives a grey image. */
export function applyPalette(indices: Raster, palette: number[][]): Raster {
  const isGrey = palette.every(([r, g, b, alpha]) => r === g && g === b && alpha === undefined);
  const channels = isGrey ? 1 : palette[0].length;
  const result = blank({ ...indices, channels, depth: 8 });
  let to = 0;
  for (let i = 0; i < indices.data.length; i++) {
    const colour = palette[indices.data[i]];
    if (!colour) throw new Error("a pixel's colour is not in the palette");
    for (let channel = 0; channel < channels; channel++) result.data[to++] = colour[channel];
  }
  return result;
}

export function greyRamp(bits: number): number[][] {
  return Array.from({ length: 2 ** bits }, (_, i) => Array(3).fill((255 * i) / (2 ** bits - 1)));
}
