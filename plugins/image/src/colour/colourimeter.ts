import type { WasmFunction } from "retort-workbench";
import type { Raster } from "../raster.ts";
import type { Span } from "../region.ts";
import { WHITES, type Adaptation, type Illuminant } from "./illuminants.ts";

export const PLANES = ["R", "G", "B", "L", "a", "b"] as const;

export interface Light {
  /** From linear sRGB to XYZ. */
  matrix: Float64Array;
  white: Float64Array;
}

export interface Summary {
  min: number;
  mean: number;
  max: number;
  stdev: number;
}

const BAND_PIXELS = 65_536;

/** The spans' samples, a band at a time. Each band overwrites the last. */
function* bandsOf({ data, channels }: Raster, spans: Span[]): Generator<Uint16Array> {
  const band = new Uint16Array(BAND_PIXELS * channels);
  let filled = 0;
  for (const { start, length } of spans) {
    const end = (start + length) * channels;
    for (let from = start * channels; from < end;) {
      const count = Math.min(end - from, band.length - filled);
      band.set(data.subarray(from, from + count), filled);
      from += count;
      filled = (filled + count) % band.length;
      if (filled === 0) yield band;
    }
  }
  if (filled > 0) yield band.subarray(0, filled);
}

/** Measures the colours of pixels with the WebAssembly kernels. */
export class Colourimeter {
  private readonly tables = new Map<number, Float64Array>();

  constructor(readonly kernels: Record<string, WasmFunction>) {}

  light(illuminant: Illuminant, adaptation: Adaptation = "bradford"): Light {
    const [own, white] = [WHITES.D65, WHITES[illuminant]].map((xyz) => Float64Array.from(xyz));
    const matrix = new Float64Array(9);
    this.kernels.rgbMatrix(own, adaptation === "none" ? own : white, matrix);
    return { matrix, white };
  }

  /** The six planes of each band in turn, with the number of pixels before it. */
  *planes(raster: Raster, spans: Span[], { matrix, white }: Light): Generator<[Float64Array[], number]> {
    const buffer = new Float64Array(PLANES.length * BAND_PIXELS);
    let offset = 0;
    for (const band of bandsOf(raster, spans)) {
      const count = band.length / raster.channels;
      const result = buffer.subarray(0, PLANES.length * count);
      this.kernels.pixelPlanes(band, raster.channels, this.table(raster), matrix, white, result);
      yield [PLANES.map((_, i) => result.subarray(i * count, (i + 1) * count)), offset];
      offset += count;
    }
  }

  /** One summary for each plane. The standard deviation is the sample's. */
  summarise(raster: Raster, spans: Span[], { matrix, white }: Light): Summary[] {
    const moments = Float64Array.from(PLANES.flatMap(() => [0, 0, 0, Infinity, -Infinity]));
    for (const band of bandsOf(raster, spans))
      this.kernels.pixelMoments(band, raster.channels, this.table(raster), matrix, white, moments);
    return PLANES.map((_, i) => {
      const [count, mean, squares, min, max] = moments.subarray(5 * i);
      return { min, mean, max, stdev: Math.sqrt(Math.max(squares, 0) / Math.max(count - 1, 1)) };
    });
  }

  private table({ depth }: Raster): Float64Array {
    let table = this.tables.get(depth);
    if (!table) {
      table = new Float64Array(2 ** depth);
      this.kernels.linearTable(table);
      this.tables.set(depth, table);
    }
    return table;
  }
}
