// The little that the loader reads from a WebAssembly binary.

const HEADER_BYTES = 8;
const IMPORT_SECTION = 2;
const DATA_SECTION = 11;
const FUNCTION = 0;
const MEMORY = 2;
const HAS_MAXIMUM = 1;
const SHARED = 2;

class Reader {
  at = HEADER_BYTES;

  constructor(private readonly bytes: Uint8Array) {}

  number(): number {
    let value = 0;
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.at++] ?? 0;
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
  }

  skipSized(): void {
    const size = this.number();
    this.at += size;
  }

  /** Moves to the first entry of a section, and returns how many it has. */
  enterSection(id: number): number {
    while (this.at < this.bytes.length && this.bytes[this.at++] !== id) this.skipSized();
    this.number();
    return this.number();
  }
}

export function hasStaticData(bytes: Uint8Array): boolean {
  return new Reader(bytes).enterSection(DATA_SECTION) > 0;
}

/** One bit of the import says whether the memory is shared, so one file serves pages with threads and without. */
export interface MemoryImport {
  /** In pages. */
  limits: { initial: number; maximum: number };
  /** A copy of the binary that imports the memory as shared, or as not. */
  binary(shared: boolean): Uint8Array;
}

/** The import of a memory with a maximum size, if the binary has one that only functions precede. */
export function findMemoryImport(bytes: Uint8Array): MemoryImport | undefined {
  const reader = new Reader(bytes);
  for (let left = reader.enterSection(IMPORT_SECTION); left > 0; left--) {
    reader.skipSized();
    reader.skipSized();
    const kind = bytes[reader.at++];
    if (kind === MEMORY) {
      const flags = reader.at++;
      if (!(bytes[flags] & HAS_MAXIMUM)) return undefined;
      return {
        limits: { initial: reader.number(), maximum: reader.number() },
        binary(shared) {
          const copy = new Uint8Array(bytes);
          copy[flags] = shared ? HAS_MAXIMUM | SHARED : HAS_MAXIMUM;
          return copy;
        },
      };
    }
    if (kind !== FUNCTION) return undefined;
    reader.number();
  }
  return undefined;
}
