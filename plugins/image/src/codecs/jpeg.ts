import startDecoder from "@jsquash/jpeg/codec/dec/mozjpeg_dec.js";
import startEncoder from "@jsquash/jpeg/codec/enc/mozjpeg_enc.js";
import { defaultOptions } from "@jsquash/jpeg/meta.js";
import { checkSize, keepChannels, orient, toRgba, type Raster } from "../raster.ts";
import { checkPage, Unsupported, viewOf, type Decoded, type Host } from "./codec.ts";
import { exifOrientation } from "./directories.ts";

const [EXIF, START_OF_SCAN] = [0xe1, 0xda];
/** Among the markers from 0xc0 to 0xcf, those that do not start a frame. */
const TABLES = [0xc4, 0xc8, 0xcc];
/** The library only warns of these, and makes up the missing pixels. */
const LOST_PIXELS = /premature end|bad (huffman|arithmetic) code|instead of RST/i;

const compiled = new Map<string, WebAssembly.Module>();

/** Each file gets an instance of its own, so that neither a failure nor a large heap outlasts it. */
function optionsFor(name: string, host: Host, messages: string[] = []): object {
  if (!compiled.has(name)) compiled.set(name, new WebAssembly.Module(host.read(name) as BufferSource));
  return {
    locateFile: () => name,
    printErr: (message: string) => messages.push(message),
    instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) {
      const instance = new WebAssembly.Instance(compiled.get(name)!, imports);
      done(instance);
      return instance.exports;
    },
  };
}

function readHeader(bytes: Uint8Array): { channels: number; orientation?: number } {
  const view = viewOf(bytes);
  let [channels, orientation]: (number | undefined)[] = [];
  for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
    while (view.getUint8(at) !== 0xff || view.getUint8(at + 1) === 0xff) at++;
    const marker = bytes[at + 1];
    if (marker === START_OF_SCAN) break;
    if (marker === EXIF && String.fromCharCode(...bytes.subarray(at + 4, at + 8)) === "Exif")
      orientation ??= exifOrientation(bytes.subarray(at + 10));
    if (marker >> 4 !== 0xc || TABLES.includes(marker)) continue;
    checkSize(view.getUint16(at + 7), view.getUint16(at + 5));
    channels = bytes[at + 9];
    if (bytes[at + 4] !== 8 || channels === 4)
      throw new Unsupported("only 8-bit grey and RGB JPEG files are supported");
  }
  if (!channels) throw new Error("it has no frame");
  return { channels, orientation };
}

/** Starts a decoder that can take several JPEG streams. */
export async function jpegReader(host: Host): Promise<(bytes: Uint8Array) => Raster> {
  const messages: string[] = [];
  const decoder = await startDecoder(optionsFor("jpeg-decoder", host, messages));
  return (bytes) => {
    const { channels, orientation } = readHeader(bytes);
    let image;
    try {
      image = decoder.decode(bytes as BufferSource, false);
    } catch {
      image = undefined;
    }
    if (!image || messages.some((message) => LOST_PIXELS.test(message)))
      throw new Error(messages.at(-1) ?? "it cannot be decoded");
    const { width, height, data } = image;
    const rgba: Raster = { width, height, channels: 4, depth: 8, data: new Uint8Array(data.buffer) };
    return orient(keepChannels(rgba, channels), orientation);
  };
}

export async function decode(bytes: Uint8Array, page: number, host: Host): Promise<Decoded> {
  checkPage(page, 1);
  return { raster: (await jpegReader(host))(bytes), pages: 1 };
}

export async function encode(raster: Raster, quality: number, host: Host): Promise<Uint8Array> {
  const encoder = await startEncoder(optionsFor("jpeg-encoder", host));
  // Colour keeps its full resolution, because it is what gets measured.
  const options = {
    ...defaultOptions,
    quality,
    auto_subsample: false,
    chroma_subsample: 1,
    baseline: true,
    progressive: false,
    color_space: raster.channels < 3 ? 1 : 3,
  };
  return encoder.encode(toRgba(raster), raster.width, raster.height, options).slice();
}
