export const MAX_PIXELS = 100_000_000;
export const MAX_SIDE = 65_535;

export type Samples = Uint8Array | Uint16Array;

/** Pixels row by row from the top left. The channels are grey, grey and alpha, RGB or RGBA. Never changed once made. */
export interface Raster {
  width: number;
  height: number;
  channels: number;
  depth: 8 | 16;
  data: Samples;
}

export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export class TooLarge extends Error {}

export function checkSize(width: number, height: number): void {
  if (!(width >= 1 && height >= 1)) throw new Error(`an image of ${width} × ${height} pixels is empty`);
  if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE) {
    const limit = `${MAX_PIXELS / 1e6} megapixels and ${MAX_SIDE} pixels a side`;
    throw new TooLarge(`an image of ${width} × ${height} pixels is past the limit of ${limit}`);
  }
}

/** A black image. */
export function blank({ width, height, channels, depth }: Omit<Raster, "data">): Raster {
  checkSize(width, height);
  const length = width * height * channels;
  return {
    width,
    height,
    channels,
    depth,
    data: depth === 8 ? new Uint8Array(length) : new Uint16Array(length),
  };
}

export function fullScale({ depth }: Pick<Raster, "depth">): number {
  return 2 ** depth - 1;
}

export function hasAlpha({ channels }: Raster): boolean {
  return channels % 2 === 0;
}

/** Columns and rows count from 0. */
export function rgbAt({ width, channels, data }: Raster, col: number, row: number): number[] {
  const start = (row * width + col) * channels;
  return [0, 1, 2].map((channel) => data[channels < 3 ? start : start + channel]);
}

/** Eight-bit RGBA, as a canvas takes it. */
export function toRgba(raster: Raster): Uint8ClampedArray<ArrayBuffer> {
  const { data, channels } = raster;
  const rgba = new Uint8ClampedArray(raster.width * raster.height * 4);
  const scale = 255 / fullScale(raster);
  const step = channels < 3 ? 0 : 1;
  const isOpaque = !hasAlpha(raster);
  for (let from = 0, to = 0; to < rgba.length; from += channels, to += 4) {
    rgba[to] = data[from] * scale;
    rgba[to + 1] = data[from + step] * scale;
    rgba[to + 2] = data[from + 2 * step] * scale;
    rgba[to + 3] = isOpaque ? 255 : data[from + channels - 1] * scale;
  }
  return rgba;
}

/** The first `channels` channels. */
export function keepChannels(raster: Raster, channels: number): Raster {
  if (channels === raster.channels) return raster;
  const result = blank({ ...raster, channels });
  const [source, target] = [raster.data, result.data];
  for (let from = 0, to = 0; to < target.length; from += raster.channels)
    for (let channel = 0; channel < channels; channel++) target[to++] = source[from + channel];
  return result;
}

export function crop(raster: Raster, { left, top, width, height }: Box): Raster {
  const result = blank({ ...raster, width, height });
  const length = width * raster.channels;
  for (let row = 0; row < height; row++) {
    const start = ((top + row) * raster.width + left) * raster.channels;
    result.data.set(raster.data.subarray(start, start + length), row * length);
  }
  return result;
}

/** Turns and mirrors an image as an EXIF orientation from 1 to 8 says. */
export function orient(raster: Raster, orientation = 1): Raster {
  if (!(orientation >= 2 && orientation <= 8)) return raster;
  const { width, height, channels, data } = raster;
  const isTransposed = orientation >= 5;
  const colStep = [2, 3, 7, 8].includes(orientation) ? -channels : channels;
  const rowStep = ([3, 4, 6, 7].includes(orientation) ? -channels : channels) * width;
  const origin = Math.max(0, -colStep * (width - 1)) + Math.max(0, -rowStep * (height - 1));
  const [across, down] = isTransposed ? [rowStep, colStep] : [colStep, rowStep];
  const result = blank(isTransposed ? { ...raster, width: height, height: width } : raster);
  const target = result.data;
  for (let row = 0, to = 0; row < result.height; row++)
    for (let col = 0, from = origin + row * down; col < result.width; col++, from += across)
      for (let channel = 0; channel < channels; channel++) target[to++] = data[from + channel];
  return result;
}
