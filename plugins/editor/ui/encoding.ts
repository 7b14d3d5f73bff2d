import { decodeText } from "retort-workbench";

/** The most bytes that the editor opens. */
export const LARGEST_SCRIPT = 10 * 2 ** 20;

/** How a file was written, so that saving changes nothing but the edits. */
export interface Style {
  lineEnd: "\n" | "\r\n" | "\r";
  byteOrderMark: boolean;
  /** Set if the file is not UTF-8, which is all that Lua and saving use. */
  foreignEncoding?: string;
}

export const PLAIN_STYLE: Style = { lineEnd: "\n", byteOrderMark: false };

export interface Decoded {
  /** With \n for every line end. */
  text: string;
  style: Style;
}

export function decodeScript(bytes: Uint8Array, path: string): Decoded {
  const { text, foreignEncoding } = decodeText(bytes);
  if (text.includes("\0")) throw new Error(`${path} is not a text file, so it cannot be edited.`);
  const lineEnd = (/\r\n|\r|\n/.exec(text)?.[0] ?? "\n") as Style["lineEnd"];
  return {
    text: text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n"),
    style: { lineEnd, byteOrderMark: text.startsWith("\uFEFF"), foreignEncoding },
  };
}

export function encodeScript(text: string, { lineEnd, byteOrderMark }: Style): string {
  return (byteOrderMark ? "\uFEFF" : "") + text.replaceAll("\n", lineEnd);
}
