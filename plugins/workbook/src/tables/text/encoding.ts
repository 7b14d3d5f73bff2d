// From bytes to text.
import { quoted, type Job } from "../reading.ts";

/** The delimiter is detected from the first piece. Later ones are small, so that their rows are soon collected. */
const FIRST_PIECE_BYTES = 1 << 17;
const PIECE_BYTES = 1 << 15;
/** The top two bits of a UTF-8 character's later bytes. */
const CONTINUATION = 0b10;
const SAMPLE_BYTES = 1 << 16;
/** With fewer letters outside ASCII than this, statistics cannot tell the Latin code pages apart. */
const ENOUGH_LETTERS = 100;
/** What chardet gives any encoding in which the bytes are merely valid. */
const NO_EVIDENCE = 10;

const LATIN = ["windows-1252", "windows-1250", "windows-1254"];
const OTHER_SCRIPTS = [
  "windows-1251",
  "gb18030",
  "shift_jis",
  "euc-kr",
  "big5",
  "euc-jp",
  "koi8-r",
  "windows-1253",
  "windows-1255",
  "windows-1256",
];

function decoderFor(encoding: string, fatal = false): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal, ignoreBOM: true });
  } catch {
    throw new Error(`${quoted(encoding)} is not a known encoding`);
  }
}

/** The text in pieces, each with the fraction of the file that has then been read. */
export function* decodePieces(
  bytes: Uint8Array,
  encoding: string,
  fatal = false,
): Generator<[string, number]> {
  const decoder = decoderFor(encoding, fatal);
  // UTF-8 is far quicker in whole characters. Streaming the rest also keeps Node 20 from taking 1252 for Latin-1.
  const stream = decoder.encoding !== "utf-8";
  for (let at = 0, end = 0; at < bytes.length; at = end) {
    end = at + (at === 0 ? FIRST_PIECE_BYTES : PIECE_BYTES);
    for (let extra = 0; !stream && extra < 3 && bytes[end] >> 6 === CONTINUATION; extra++) end++;
    const text = decoder.decode(bytes.subarray(at, end), { stream });
    yield [at === 0 ? text.replace(/^\ufeff+/, "") : text, at / bytes.length];
  }
  yield [decoder.decode(), 1];
}

function decodes(bytes: Uint8Array, encoding: string): boolean {
  try {
    const pieces = decodePieces(bytes, encoding, true);
    while (!pieces.next().done);
    return true;
  } catch {
    return false;
  }
}

function decodeAll(bytes: Uint8Array, encoding: string): string {
  return Array.from(decodePieces(bytes, encoding), ([text]) => text).join("");
}

/** UTF-16 by its byte-order mark, or by the zero that goes with each ASCII character. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 1024);
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= sample.length / 4 || Math.min(...zeros) > Math.max(...zeros) / 4)
    return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/** The first whole lines that hold bytes outside ASCII. */
function foreignLines(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  let start = 0;
  let isForeign = false;
  for (let at = 0; at <= bytes.length && kept.length < SAMPLE_BYTES; at++) {
    isForeign ||= bytes[at] > 0x7f;
    if (at < bytes.length && bytes[at] !== 0x0a && bytes[at] !== 0x0d) continue;
    if (isForeign)
      for (const byte of bytes.subarray(start, Math.min(at + 1, start + SAMPLE_BYTES))) kept.push(byte);
    [start, isForeign] = [at + 1, false];
  }
  return Uint8Array.from(kept);
}

async function guessCodePage(sample: Uint8Array): Promise<string> {
  const runs = decodeAll(sample, LATIN[0]).match(/\P{ASCII}+/gu) ?? [];
  const letters = runs.join("").length;
  // Accented letters stand alone or in pairs, and those of other scripts make whole words.
  const isLatin = runs.filter((run) => run.length > 2).join("").length < letters / 4;
  if (isLatin && letters < ENOUGH_LETTERS) return LATIN[0];
  const { analyse } = await import("./statistics.ts");
  const candidates = (isLatin ? LATIN : OTHER_SCRIPTS).filter((name) => decodes(sample, name));
  const ranked = analyse(sample)
    .filter(({ confidence }) => confidence > NO_EVIDENCE)
    .map(({ name }) => windowsName(name));
  // Two bytes make each Chinese character.
  if (runs.every(({ length }) => length % 2 === 0)) ranked.push("gb18030");
  return ranked.find((name) => candidates.includes(name)) ?? candidates[0] ?? LATIN[0];
}

function windowsName(name: string): string {
  const pages: Record<string, string> = {
    "ISO-8859-1": LATIN[0],
    "ISO-8859-2": LATIN[1],
    "ISO-8859-9": LATIN[2],
  };
  return pages[name] ?? name.toLowerCase();
}

/** The line and the surroundings of the first match. */
function locate(bytes: Uint8Array, encoding: string, pattern: RegExp): string {
  let line = 1;
  for (const [text] of decodePieces(bytes, encoding)) {
    const at = text.search(pattern);
    line += text.slice(0, at < 0 ? undefined : at).match(/\r\n?|\n/g)?.length ?? 0;
    if (at < 0) continue;
    const before = /[^,;\t\r\n"]*$/.exec(text.slice(Math.max(at - 15, 0), at))![0];
    return `line ${line} has ${quoted(before + /^[^,;\t\r\n"]*/.exec(text.slice(at))![0])}`;
  }
  return "";
}

export async function detectEncoding(bytes: Uint8Array, job: Job): Promise<string> {
  const wide = wideEncoding(bytes);
  const start = decodeAll(bytes.subarray(0, 4096), wide ?? "utf-8");
  const controls = start.match(/[^\P{Cc}\t\r\n\f]/gu)?.length ?? 0;
  if (controls > 4 && controls > start.length / 16)
    throw new Error("this is not a text file, nor an xlsx workbook");
  if (wide) return wide;
  if (decodes(bytes, "utf-8")) return "utf-8";

  const sample = foreignLines(bytes);
  const asUnicode = decodeAll(sample, "utf-8");
  const [broken, whole] = [/\ufffd/g, /[^\p{ASCII}\ufffd]/gu].map(
    (kind) => asUnicode.match(kind)?.length ?? 0,
  );
  if (whole >= broken) {
    const message = `the file is UTF-8 with stray bytes: ${locate(bytes, "utf-8", /\ufffd/)}`;
    job.note(message, "encoding", '"utf-8"', `"${LATIN[0]}"`).blocks = true;
    return "utf-8";
  }
  const guess = await guessCodePage(sample);
  const message = `the file is not UTF-8, and is read as ${guess}: ${locate(bytes, guess, /\P{ASCII}/u)}`;
  job.note(message, "encoding", `"${guess}"`, "another code page");
  return guess;
}
