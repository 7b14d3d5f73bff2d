// The parts of an xlsx file, and the XML in them.
import { SaxesParser } from "saxes";
import { Archive, damaged } from "../../sswb/archive.ts";
import type { Job } from "../reading.ts";

export type Attributes = Record<string, string | undefined>;

/** Names come without their prefixes. `within` lists the elements that are open, outermost first. */
export interface Visitor {
  open?(name: string, attributes: Attributes, within: string[]): void;
  /** `text` is what the element holds after its last child. */
  close?(name: string, text: string, within: string[]): void;
}

export interface Relationship {
  id: string;
  /** The last word of its type, such as "styles". */
  kind: string;
  path: string;
}

const MAX_DEPTH = 64;
const MAX_ELEMENT_BYTES = 2 ** 23;
/** Real workbooks unpack to some tens of times their size. */
const MAX_RATIO = 200;
const ALWAYS_ALLOWED_BYTES = 2 ** 23;

export class Package {
  private allowance: number;

  private constructor(
    private readonly archive: Archive,
    packedBytes: number,
  ) {
    this.allowance = ALWAYS_ALLOWED_BYTES + MAX_RATIO * packedBytes;
  }

  static async open(bytes: Uint8Array, job: Job): Promise<Package> {
    return new Package(await Archive.open(bytes, job.report), bytes.length);
  }

  has(path: string): boolean {
    return this.archive.has(path);
  }

  async visit(path: string, { open, close }: Visitor): Promise<void> {
    const parser = new SaxesParser({ fileName: path, xmlns: false });
    const within: string[] = [];
    let text = "";
    let sinceTag = 0;
    parser.on("error", ({ message }) => {
      throw damaged(message);
    });
    parser.on("text", (more) => (text += more));
    parser.on("cdata", (more) => (text += more));
    parser.on("opentag", (tag) => {
      const name = tag.name.slice(tag.name.indexOf(":") + 1);
      open?.(name, tag.attributes, within);
      if (within.push(name) > MAX_DEPTH) throw damaged(`${path} is nested too deep`);
      text = "";
      sinceTag = 0;
    });
    parser.on("closetag", () => {
      const name = within.pop()!;
      close?.(name, text, within);
      text = "";
    });

    let decoder: TextDecoder | undefined;
    await this.archive.stream(path, (piece) => {
      if ((this.allowance -= piece.length) < 0)
        throw new Error(`the file is too large: it unpacks to more than ${MAX_RATIO} times its size`);
      if ((sinceTag += piece.length) > MAX_ELEMENT_BYTES) throw damaged(`${path} has an oversized element`);
      decoder ??= new TextDecoder(piece[0] === 0xff ? "utf-16le" : piece[0] === 0xfe ? "utf-16be" : "utf-8");
      parser.write(decoder.decode(piece, { stream: true }));
    });
    parser.close();
  }

  /** Those of a part, or of the whole package if its path is empty. */
  async relationships(part: string): Promise<Relationship[]> {
    const folder = part.slice(0, part.lastIndexOf("/") + 1);
    const listing = `${folder}_rels/${part.slice(folder.length)}.rels`;
    const found: Relationship[] = [];
    if (!this.has(listing)) return found;
    await this.visit(listing, {
      open(name, { Id = "", Type = "", Target = "" }) {
        if (name !== "Relationship") return;
        const path = Target.startsWith("/")
          ? Target.slice(1)
          : (folder + Target).replace(/[^/]+\/\.\.\/|(?<![^/])\.\//, "");
        found.push({ id: Id, kind: Type.slice(Type.lastIndexOf("/") + 1), path });
      },
    });
    return found;
  }
}

export function isOn(value: string | undefined): boolean {
  return value === "1" || value === "true";
}
