// Import this file with `import()`: JSZip is large, and slow to load.
import JSZip from "jszip";
import { messageOf } from "../errors.ts";
import { checkSize, staysInside, type PackageFiles } from "./files.ts";

/** What archivers and file managers add of their own accord. */
const CLUTTER = /^__MACOSX\/|(^|\/)(\.DS_Store|Thumbs\.db)$/;
/** With one date for every file, the same plugin always packs to the same bytes. */
const FIXED_DATE = new Date(Date.UTC(2000, 0, 1));

type StreamedEntry = JSZip.JSZipObject & {
  internalStream(type: "uint8array"): JSZip.JSZipStreamHelper<Uint8Array>;
};

function damaged(label: string, error: unknown): Error {
  const cause = messageOf(error).replace(/ ?:? is this a zip file.*|^Bug : /s, "");
  return new Error(`${label}: not a zip file, or a damaged one (${cause})`, { cause: error });
}

function joined(pieces: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/** Unpacks piece by piece, because the size that a zip file states may be false. `count` throws to give up. */
function unpack(entry: StreamedEntry, label: string, count: (bytes: number) => void): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const pieces: Uint8Array[] = [];
    const stream = entry.internalStream("uint8array");
    stream.on("data", (piece) => {
      try {
        count(piece.length);
        pieces.push(piece);
      } catch (error) {
        stream.pause();
        reject(error);
      }
    });
    stream.on("error", (error) => reject(damaged(label, error)));
    stream.on("end", () => resolve(joined(pieces)));
    stream.resume();
  });
}

/** Zipping a folder, rather than its content, puts every path under the folder's name. */
function withoutWrapper(files: PackageFiles): PackageFiles {
  const paths = [...files.keys()];
  const wrapper = /^[^/]+\//.exec(paths[0] ?? "")?.[0];
  if (!wrapper || !paths.every((path) => path.startsWith(wrapper))) return files;
  return new Map([...files].map(([path, bytes]) => [path.slice(wrapper.length), bytes]));
}

/** A zip file's content. Refuses paths that leave its folder, and content past the limits. */
export async function readZip(bytes: Uint8Array, label: string): Promise<PackageFiles> {
  const open = (checkCRC32: boolean) =>
    JSZip.loadAsync(bytes, { checkCRC32 }).catch((error: unknown) => Promise.reject(damaged(label, error)));
  const entries = Object.values((await open(false)).files).filter((entry) => !entry.dir);
  const files: PackageFiles = new Map();
  let total = 0;
  checkSize(label, entries.length, total);
  for (const entry of entries) {
    // Some Windows archivers write backslashes.
    const path = (entry.unsafeOriginalName ?? entry.name).replaceAll("\\", "/").replace(/^\.\//, "");
    if (path.endsWith("/")) continue;
    if (!staysInside(path)) throw new Error(`${label}: the path "${path}" leaves the plugin's folder`);
    const count = (more: number) => checkSize(label, entries.length, (total += more));
    const content = await unpack(entry as StreamedEntry, label, count);
    if (!CLUTTER.test(path)) files.set(path, content);
  }
  // Checksums come last, because JSZip unpacks everything for them with no limit.
  await open(true);
  return withoutWrapper(files);
}

export function writeZip(files: PackageFiles): Promise<Uint8Array> {
  const zip = new JSZip();
  for (const path of [...files.keys()].sort()) {
    zip.file(path, files.get(path)!, { date: FIXED_DATE, createFolders: false });
  }
  return zip.generateAsync({ type: "uint8array", compression: "DEFLATE" });
}
