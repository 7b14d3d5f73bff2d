// The directories of a TIFF file, which is also the form of EXIF. Read here so that every count and link is checked.
import { Unsupported, viewOf } from "./codec.ts";

const MAX_PAGES = 10_000;
export const ORIENTATION = 274;

/** Bytes in a value of the types BYTE, SHORT, LONG and UNDEFINED. */
const SIZES: Record<number, number> = { 1: 1, 3: 2, 4: 4, 7: 1 };

/** A tag's whole numbers, or none if it is absent. */
export type Directory = (tag: number) => number[];

export function isLittleEndian(bytes: Uint8Array): boolean {
  return bytes[0] === 0x49;
}

export function* directoriesOf(bytes: Uint8Array): Generator<Directory> {
  const view = viewOf(bytes);
  const isLittle = isLittleEndian(bytes);
  function number(at: number, size: number): number {
    if (size === 1) return view.getUint8(at);
    return size === 2 ? view.getUint16(at, isLittle) : view.getUint32(at, isLittle);
  }
  function valuesOf(entry: number): number[] {
    const [size, length] = [SIZES[number(entry + 2, 2)], number(entry + 4, 4)];
    if (!size) return [];
    const start = size * length > 4 ? number(entry + 8, 4) : entry + 8;
    if (start + size * length > bytes.length) throw new Error("it ends too early");
    return Array.from({ length }, (_, i) => number(start + i * size, size));
  }

  if (number(2, 2) === 43) throw new Unsupported("BigTIFF files are not supported");
  const seen = new Set<number>();
  for (let at = number(4, 4); at !== 0 && !seen.has(at);) {
    if (seen.add(at).size > MAX_PAGES) throw new Unsupported(`a file may have at most ${MAX_PAGES} pages`);
    const [first, end] = [at + 2, at + 2 + 12 * number(at, 2)];
    at = number(end, 4);
    yield (tag) => {
      for (let entry = first; entry < end; entry += 12) if (number(entry, 2) === tag) return valuesOf(entry);
      return [];
    };
  }
}

/** Damaged EXIF data is no reason to refuse the pixels. */
export function exifOrientation(exif: Uint8Array): number | undefined {
  try {
    const [first] = directoriesOf(exif);
    return first(ORIENTATION)[0];
  } catch {
    return undefined;
  }
}
