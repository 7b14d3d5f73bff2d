import { messageOf } from "retort-workbench";
import { TooLarge, type Raster } from "../raster.ts";
import { Unsupported, type Codec, type Decoded, type Host } from "./codec.ts";

interface Format {
  name: string;
  signature: RegExp;
  extension: RegExp;
  load(): Promise<Codec>;
}

/** The signatures are hexadecimal. */
const FORMATS: Format[] = [
  { name: "PNG", signature: /^89504e47/, extension: /\.png$/i, load: () => import("./png.ts") },
  { name: "JPEG", signature: /^ffd8ff/, extension: /\.jpe?g$/i, load: () => import("./jpeg.ts") },
  { name: "BMP", signature: /^424d/, extension: /\.bmp$/i, load: () => import("./bmp.ts") },
  {
    name: "TIFF",
    signature: /^(49492[ab]00|4d4d002[ab])/,
    extension: /\.tiff?$/i,
    load: () => import("./tiff.ts"),
  },
];

function causeOf(error: unknown, format: Format): string {
  if (error instanceof Unsupported || error instanceof TooLarge) return error.message;
  const detail = error instanceof RangeError || error instanceof TypeError ? "" : ` (${messageOf(error)})`;
  return `the ${format.name} file is damaged or incomplete${detail}`;
}

/** The content decides the format, whatever the name says. */
export async function decodeFile(
  path: string,
  bytes: Uint8Array,
  page: number,
  host: Host,
): Promise<Decoded> {
  const start = Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, "0")).join("");
  const format = FORMATS.find(({ signature }) => signature.test(start));
  if (!format)
    throw new Error(`${path}: ${start ? "not a PNG, JPEG, BMP or TIFF image" : "the file is empty"}`);
  const codec = await format.load();
  try {
    return await codec.decode(bytes, page, host);
  } catch (error) {
    host.checkStop();
    throw new Error(`${path}: ${causeOf(error, format)}`);
  }
}

export async function encodeFile(
  path: string,
  raster: Raster,
  quality: number,
  host: Host,
): Promise<Uint8Array> {
  const format = FORMATS.find(({ extension }) => extension.test(path));
  if (!format) throw new Error(`${path}: the name must end in .png, .jpg, .bmp or .tif`);
  return (await format.load()).encode(raster, quality, host);
}
