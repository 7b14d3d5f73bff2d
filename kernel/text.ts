export interface DecodedText {
  /** A UTF-8 byte-order mark is kept. */
  text: string;
  /** Set if the bytes are not UTF-8. */
  foreignEncoding?: "UTF-16" | "Windows-1252";
}

/** The text of a script or the like: UTF-16 if it is so marked, else UTF-8 if it is valid, else Windows-1252. */
export function decodeText(bytes: Uint8Array): DecodedText {
  const mark = (bytes[0] << 8) | bytes[1];
  if (mark === 0xfffe || mark === 0xfeff) {
    const text = new TextDecoder(mark === 0xfffe ? "utf-16le" : "utf-16be").decode(bytes);
    return { text, foreignEncoding: "UTF-16" };
  }
  try {
    return { text: new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes) };
  } catch {
    // Unless it streams, Node 20 takes this code page for Latin-1, which has no € or curly quotes.
    const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
    return { text, foreignEncoding: "Windows-1252" };
  }
}
