// The samples of one strip or tile. UTIF leaves black whatever a damaged one lacks, so each is checked beforehand.
import UTIF from "utif2";
import type { Samples } from "../raster.ts";
import type { Host } from "./codec.ts";
import type { Directory } from "./directories.ts";
import { unpack } from "./samples.ts";
import { COMPRESSION, TAG } from "./tiff-tags.ts";

export interface Strip {
  bytes: Uint8Array;
  width: number;
  /** The rows that it may hold. The last strip can be stored at full height. */
  height: number;
  /** The rows that it must hold. */
  rows: number;
  channels: number;
}

type StripReader = (strip: Strip) => Promise<Samples>;

const LZW = { clear: 256, end: 257, firstFree: 258, codes: 4096 };
const LOWEST_BIT_FIRST = 2;
const REVERSED = Uint8Array.from({ length: 256 }, (_, byte) =>
  parseInt([...byte.toString(2).padStart(8, "0")].reverse().join(""), 2),
);

/** How many bytes LZW codes stand for. A code that is not yet defined can send UTIF into an endless loop. */
function lzwLength(bytes: Uint8Array): number {
  const lengths = new Uint16Array(LZW.codes).fill(1, 0, LZW.clear);
  let [total, free, width, previous] = [0, LZW.firstFree, 9, 0];
  for (let bit = 0; bit + width <= 8 * bytes.length;) {
    const at = bit >> 3;
    const code =
      (((bytes[at] << 16) | (bytes[at + 1] << 8) | bytes[at + 2]) >> (24 - (bit & 7) - width)) &
      ((1 << width) - 1);
    if (bit === 0 && code !== LZW.clear) throw new Error("its LZW data is invalid");
    bit += width;
    if (code === LZW.end) break;
    if (code === LZW.clear) {
      [free, width, previous] = [LZW.firstFree, 9, 0];
      continue;
    }
    if (previous > 0) lengths[free++] = previous + 1;
    if (code >= free) throw new Error("its LZW data is invalid");
    if (free + 1 === 1 << width && width < 12) width++;
    previous = lengths[code];
    total += previous;
  }
  return total;
}

function packBitsLength(bytes: Uint8Array): number {
  let total = 0;
  for (let at = 0; at + 1 < bytes.length; at++) {
    const header = bytes[at];
    if (header === 128) continue;
    total += header < 128 ? Math.min(header + 1, bytes.length - at - 1) : 257 - header;
    at += header < 128 ? header + 1 : 1;
  }
  return total;
}

/** Unlike UTIF, the platform tests the checksum. */
async function inflate(bytes: Uint8Array, most: number): Promise<Uint8Array> {
  const { readable, writable } = new DecompressionStream("deflate");
  const writer = writable.getWriter();
  // A failure reaches the reader too.
  Promise.all([writer.write(bytes as BufferSource), writer.close()]).catch(() => undefined);
  const reader = readable.getReader();
  const result = new Uint8Array(most);
  for (let filled = 0; ;) {
    const { value } = await reader
      .read()
      .catch(() => Promise.reject(new Error("its Deflate data is invalid")));
    if (!value) return result.subarray(0, filled);
    result.set(value, filled);
    filled += value.length;
  }
}

function joined(start: ArrayLike<number>, rest: Uint8Array): Uint8Array<ArrayBuffer> {
  const result = new Uint8Array(start.length + rest.length);
  result.set(start);
  result.set(rest, start.length);
  return result;
}

async function jpegStripReader(tags: Directory, host: Host): Promise<StripReader> {
  const readJpeg = await (await import("./jpeg.ts")).jpegReader(host);
  // The shared tables lose their end marker, and the strip its start marker.
  const tables = tags(TAG.jpegTables).slice(0, -2);
  return async ({ bytes, width, rows, channels }) => {
    const piece = readJpeg(joined(tables, bytes.subarray(tables.length > 0 ? 2 : 0)));
    if (piece.width !== width || piece.height < rows || piece.channels !== channels)
      throw new Error("a strip has the wrong size");
    return piece.data;
  };
}

/** `byteOrder` is the file's first two bytes. */
export async function stripReader(byteOrder: Uint8Array, tags: Directory, host: Host): Promise<StripReader> {
  const [[bits = 1], [compression = COMPRESSION.none]] = [tags(TAG.bits), tags(TAG.compression)];
  if (compression === COMPRESSION.jpeg) return jpegStripReader(tags, host);
  const isDeflated = compression === COMPRESSION.deflate || compression === COMPRESSION.oldDeflate;
  const left = isDeflated ? COMPRESSION.none : compression;
  const isReversed = tags(TAG.fillOrder)[0] === LOWEST_BIT_FIRST;
  const [[faxOptions = 0], [predictor = 1]] = [tags(TAG.faxOptions), tags(TAG.predictor)];
  const lengthOf = {
    [COMPRESSION.none]: (bytes: Uint8Array) => bytes.length,
    [COMPRESSION.lzw]: lzwLength,
    [COMPRESSION.packBits]: packBitsLength,
  }[left];

  return async ({ bytes: stored, width, height, rows, channels }) => {
    const rowBytes = Math.ceil((width * channels * bits) / 8);
    let bytes = isReversed ? stored.map((byte) => REVERSED[byte]) : stored;
    if (isDeflated) bytes = await inflate(bytes, height * rowBytes);
    if (lengthOf && lengthOf(bytes) < rows * rowBytes) throw new Error("a strip ends too early");
    const strip = directoryFor({
      width,
      height: rows,
      bits,
      channels,
      compression: left,
      faxOptions,
      predictor: isDeflated || compression === COMPRESSION.lzw ? predictor : 1,
      photometric: 1,
      stripOffsets: byteOrder.length,
      stripBytes: bytes.length,
    });
    UTIF.decodeImage(joined(byteOrder, bytes).buffer, strip);
    if (bits < 8) return unpack(strip.data, width, rows, bits);
    return bits === 16 ? new Uint16Array(strip.data.buffer) : strip.data;
  };
}

/** Tags as UTIF takes them. */
export function directoryFor(tags: Partial<Record<keyof typeof TAG, number | number[]>>): UTIF.IFD {
  return Object.fromEntries(
    Object.entries(tags).map(([name, value]) => [`t${TAG[name as keyof typeof TAG]}`, [value].flat()]),
  ) as UTIF.IFD;
}
