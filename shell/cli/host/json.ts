import { decodeText, messageOf } from "../../../kernel/index.ts";
import { diskFiles } from "./files.ts";

export function readBytes(file: string): Uint8Array {
  return diskFiles(".").read(file);
}

/** A text file's content, without a byte-order mark. */
export function readText(file: string): string {
  const { text, foreignEncoding } = decodeText(readBytes(file));
  if (foreignEncoding === "Windows-1252")
    throw new Error(`${file}: not UTF-8 text; save it again in that encoding`);
  return text.replace(/^\uFEFF/, "");
}

export function readJsonFile(file: string): unknown {
  const text = readText(file);
  try {
    return JSON.parse(text);
  } catch (error) {
    const lineAt = (position: string) => text.slice(0, Number(position)).split("\n").length;
    const cause = messageOf(error).replace(/in JSON at position (\d+).*/, (_, at) => `on line ${lineAt(at)}`);
    throw new Error(`${file}: not valid JSON: ${cause}`, { cause: error });
  }
}
