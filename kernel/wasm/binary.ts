// A module for threads imports its memory, and one bit of that import says whether the memory is shared. The loader
// sets the bit, so that one file serves pages with shared memory and without.

const HEADER_BYTES = 8;
const IMPORT_SECTION = 2;
const FUNCTION = 0;
const MEMORY = 2;
const HAS_MAXIMUM = 1;
const SHARED = 2;

export interface MemoryImport {
  /** In pages. */
  limits: { initial: number; maximum: number };
  /** A copy of the binary that imports the memory as shared, or as not. */
  binary(shared: boolean): Uint8Array;
}

/** The import of a memory with a maximum size, if the binary has one that only functions precede. */
export function findMemoryImport(bytes: Uint8Array): MemoryImport | undefined {
  let at = HEADER_BYTES;
  function readNumber(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = bytes[at++] ?? 0;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }
  function skipSized(): void {
    const size = readNumber();
    at += size;
  }

  while (at < bytes.length && bytes[at++] !== IMPORT_SECTION) skipSized();
  readNumber();
  for (let left = readNumber(); left > 0; left--) {
    skipSized();
    skipSized();
    const kind = bytes[at++];
    if (kind === MEMORY) {
      const flags = at++;
      if (!(bytes[flags] & HAS_MAXIMUM)) return undefined;
      return {
        limits: { initial: readNumber(), maximum: readNumber() },
        binary(shared) {
          const copy = new Uint8Array(bytes);
          copy[flags] = shared ? HAS_MAXIMUM | SHARED : HAS_MAXIMUM;
          return copy;
        },
      };
    }
    if (kind !== FUNCTION) return undefined;
    readNumber();
  }
  return undefined;
}
