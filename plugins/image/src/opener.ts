import type { FileSystem } from "retort-workbench";
import type { Decoded, Host } from "./codecs/codec.ts";
import { decodeFile } from "./codecs/index.ts";

function areEqual(first: Uint8Array, second: Uint8Array): boolean {
  if (first.length !== second.length) return false;
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}

/** Reads image files. The viewer's menus run `Image.open` for each region, so its last file is not decoded again. */
export class Opener {
  private viewed?: { bytes: Uint8Array; page: number; decoded: Decoded };

  constructor(
    private readonly files: FileSystem,
    private readonly host: Host,
  ) {}

  async open(path: string, page: number): Promise<Decoded> {
    const bytes = this.files.read(path);
    if (this.viewed?.page === page && areEqual(this.viewed.bytes, bytes)) return this.viewed.decoded;
    return decodeFile(path, bytes, page, this.host);
  }

  /** This is no part of a run, so Stop does not apply. */
  async openForViewer(path: string, page: number): Promise<Decoded> {
    const bytes = this.files.read(path);
    const decoded = await decodeFile(path, bytes, page, { ...this.host, checkStop() {} });
    this.viewed = { bytes, page, decoded };
    return decoded;
  }
}
