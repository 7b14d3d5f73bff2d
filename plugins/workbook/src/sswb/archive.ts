import JSZip from "jszip";
import { SaxesParser } from "saxes";
import { MAX_UNPACKED_BYTES, TOO_LARGE } from "./layout.ts";
import type { Progress } from "./write.ts";

/** The fields of JSZip's entries that it does not declare. */
type Entry = JSZip.JSZipObject & {
  _data: { uncompressedSize?: number; crc32?: number };
  internalStream(type: "uint8array"): JSZip.JSZipStreamHelper<Uint8Array>;
};

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlElement[];
}

/** Neither a cell nor a list of numbers comes near these. */
const MAX_ELEMENT_BYTES = 2 ** 24;
const MAX_DEPTH = 16;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** JSZip can check sums only by unpacking everything first, with no limit. */
function extendCrc(previous: number, bytes: Uint8Array): number {
  let crc = ~previous;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 0xff] ^ (crc >>> 8);
  return ~crc;
}

export function damaged(cause: string): Error {
  return new Error(`the workbook is damaged: ${cause}`);
}

function encodingOf(start: Uint8Array): string {
  if (start[0] === 0xff && start[1] === 0xfe) return "utf-16le";
  return start[0] === 0xfe && start[1] === 0xff ? "utf-16be" : "utf-8";
}

/** A zip file that is read piece by piece, and never past the sizes that it states. */
export class Archive {
  private done = 0;

  private constructor(
    private readonly zip: JSZip,
    private readonly total: number,
    private readonly progress: Progress,
  ) {}

  static async open(bytes: Uint8Array, progress: Progress): Promise<Archive> {
    if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new Error("this is not a workbook: it is no zip file");
    const zip = await JSZip.loadAsync(bytes).catch((error: Error) => {
      throw damaged(
        /encrypted/i.test(error.message) ? "it is encrypted" : "its zip container is cut short or corrupt",
      );
    });
    const total = Object.values(zip.files).reduce((sum, entry) => sum + sizeOf(entry as Entry), 0);
    if (total > MAX_UNPACKED_BYTES) throw new Error(`the file is too large: ${TOO_LARGE}`);
    return new Archive(zip, total, progress);
  }

  has(path: string): boolean {
    return this.zip.file(path) !== null;
  }

  async bytes(path: string): Promise<Uint8Array> {
    const whole = new Uint8Array(sizeOf(this.entry(path)));
    await this.stream(path, (piece, at) => whole.set(piece, at));
    return whole;
  }

  /** Parses an entry, handing over its root as that opens and each of the root's children as it closes. */
  async parse(
    path: string,
    onRoot: (root: XmlElement) => void,
    onChild: (child: XmlElement) => void,
  ): Promise<void> {
    const parser = new SaxesParser({ fileName: path, xmlns: false });
    const open: XmlElement[] = [];
    let sinceChild = 0;
    const addText = (text: string) => open.length > 1 && (open.at(-1)!.text += text);
    parser.on("error", ({ message }) => {
      throw damaged(message);
    });
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("opentag", ({ name, attributes }) => {
      if (open.push({ name, attributes, text: "", children: [] }) > MAX_DEPTH)
        throw damaged(`${path} is nested too deep`);
      if (open.length === 1) onRoot(open[0]);
    });
    parser.on("closetag", () => {
      const closed = open.pop()!;
      if (open.length > 1) open.at(-1)!.children.push(closed);
      if (open.length !== 1) return;
      sinceChild = 0;
      onChild(closed);
    });

    let decoder: TextDecoder | undefined;
    await this.stream(path, (piece) => {
      if ((sinceChild += piece.length) > MAX_ELEMENT_BYTES) throw damaged(`${path} has an oversized element`);
      decoder ??= new TextDecoder(encodingOf(piece), { fatal: true });
      parser.write(decode(decoder, piece, path));
    });
    parser.close();
  }

  private entry(path: string): Entry {
    const entry = this.zip.file(path);
    if (!entry) throw damaged(`${path} is missing`);
    return entry as Entry;
  }

  /** Hands over an entry piece by piece, and checks its size and checksum. */
  stream(path: string, take: (piece: Uint8Array, at: number) => void): Promise<void> {
    const entry = this.entry(path);
    const corrupt = damaged(`${path} is corrupt`);
    let [at, crc, failed] = [0, 0, false];
    return new Promise((resolve, reject) => {
      const stream = entry.internalStream("uint8array");
      stream.on("data", (piece) => {
        try {
          if (failed) return;
          if (at + piece.length > sizeOf(entry)) throw corrupt;
          // Entries may be listed many times over, so the running total is limited too.
          if ((this.done += piece.length) > MAX_UNPACKED_BYTES)
            throw new Error(`the file is too large: ${TOO_LARGE}`);
          take(piece, at);
          at += piece.length;
          crc = extendCrc(crc, piece);
          this.progress(this.done / this.total);
        } catch (error) {
          failed = true;
          stream.pause();
          reject(error);
        }
      });
      stream.on("error", () => reject(corrupt));
      stream.on("end", () => (crc === ((entry._data.crc32 ?? 0) | 0) ? resolve() : reject(corrupt)));
      stream.resume();
    });
  }
}

function sizeOf(entry: Entry): number {
  const size = entry._data?.uncompressedSize ?? 0;
  // JSZip reads sizes as signed.
  return size < 0 ? size >>> 0 : size;
}

function decode(decoder: TextDecoder, piece: Uint8Array, path: string): string {
  try {
    return decoder.decode(piece, { stream: true });
  } catch {
    throw damaged(`${path} is not UTF-8 text`);
  }
}
