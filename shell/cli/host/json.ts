import { decodeText, messageOf } from "../../../kernel/index.ts";
import { diskFiles } from "./files.ts";

/** A source file's bytes. UTF-16, which some Windows programs write, becomes UTF-8. */
export function readSource(file: string): Uint8Array {
  const bytes = diskFiles(".").read(file);
  const { text, foreignEncoding } = decodeText(bytes);
  return foreignEncoding === "UTF-16" ? new TextEncoder().encode(text) : bytes;
}

/** A text file's content, without a byte-order mark. */
export function readText(file: string): string {
  const bytes = readSource(file);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch (error) {
    throw new Error(`${file}: not UTF-8 text; save it again in that encoding`, { cause: error });
  }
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
