// How a TIFF file lays out its strips or tiles, and what their samples mean.
import UTIF from "utif2";
import { blank, checkSize, fullScale, hasAlpha, keepChannels, orient, type Raster } from "../raster.ts";
import { checkPage, Unsupported, viewOf, type Decoded, type Host } from "./codec.ts";
import { directoriesOf, isLittleEndian, ORIENTATION, type Directory } from "./directories.ts";
import { applyPalette, greyRamp } from "./samples.ts";
import { directoryFor, stripReader } from "./tiff-strips.ts";
import { COMPRESSION, PHOTOMETRIC, TAG } from "./tiff-tags.ts";

const HEADER_BYTES = 256;
/** What an extra sample is. */
const EXTRA = { unspecified: 0, premultipliedAlpha: 1, alpha: 2 };
const SEPARATE_PLANES = 2;

function checkSupported(tags: Directory): void {
  const [bits = 1, compression = 1, photometric = 1, channels = 1, format = 1] = [
    TAG.bits,
    TAG.compression,
    TAG.photometric,
    TAG.channels,
    TAG.sampleFormat,
  ].map((tag) => tags(tag)[0]);
  if (!Object.values(COMPRESSION).includes(compression))
    throw new Unsupported(`TIFF compression ${compression} is not supported`);
  if (
    ![1, 2, 4, 8, 16].includes(bits) ||
    format === 2 ||
    format === 3 ||
    tags(TAG.bits).some((other) => other !== bits) ||
    (bits < 8 && channels > 1)
  )
    throw new Unsupported(
      "only TIFF samples that are unsigned whole numbers of 1, 2, 4, 8 or 16 bits are supported",
    );
  const isColour =
    photometric === PHOTOMETRIC.rgb ||
    (photometric === PHOTOMETRIC.yCbCr && compression === COMPRESSION.jpeg);
  const allowed = isColour ? [3, 4] : [[1], [1, 2], [], [1]][photometric];
  if (!allowed?.includes(channels))
    throw new Unsupported("only grey, palette and RGB TIFF files are supported");
}

async function readSamples(bytes: Uint8Array, tags: Directory, host: Host): Promise<Raster> {
  const [[width = 0], [height = 0], [channels = 1]] = [TAG.width, TAG.height, TAG.channels].map(tags);
  const raster = blank({ width, height, channels, depth: tags(TAG.bits)[0] === 16 ? 16 : 8 });
  const isTiled = tags(TAG.tileWidth).length > 0;
  const [pieceWidth = width] = tags(TAG.tileWidth);
  const [pieceHeight = height] = isTiled
    ? tags(TAG.tileHeight)
    : tags(TAG.stripRows).map((rows) => Math.min(rows, height));
  checkSize(pieceWidth, pieceHeight);
  const offsets = tags(isTiled ? TAG.tileOffsets : TAG.stripOffsets);
  const lengths = tags(isTiled ? TAG.tileBytes : TAG.stripBytes);
  const together = tags(TAG.planar)[0] === SEPARATE_PLANES ? 1 : channels;
  const read = await stripReader(bytes.subarray(0, 2), tags, host);

  let index = 0;
  for (let plane = 0; plane < channels; plane += together) {
    for (let top = 0; top < height; top += pieceHeight) {
      for (let left = 0; left < width; left += pieceWidth, index++) {
        const [offset, length = bytes.length - offset] = [offsets[index], lengths[index]];
        if (!(offset + length <= bytes.length && length > 0)) throw new Error("it ends too early");
        const rows = Math.min(pieceHeight, height - top);
        const samples = await read({
          bytes: bytes.subarray(offset, offset + length),
          width: pieceWidth,
          height: pieceHeight,
          rows,
          channels: together,
        });
        const count = Math.min(pieceWidth, width - left) * together;
        for (let row = 0; row < rows; row++) {
          const from = row * pieceWidth * together;
          const to = ((top + row) * width + left) * channels + plane;
          if (together === channels) raster.data.set(samples.subarray(from, from + count), to);
          else for (let i = 0; i < count; i++) raster.data[to + i * channels] = samples[from + i];
        }
        host.checkStop();
      }
    }
  }
  return raster;
}

function divideByAlpha(raster: Raster): void {
  const { channels, data } = raster;
  const white = fullScale(raster);
  for (let alpha = channels - 1; alpha < data.length; alpha += channels)
    for (let i = alpha - channels + 1; i < alpha && data[alpha] > 0; i++)
      data[i] = Math.min(white, Math.round((data[i] * white) / data[alpha]));
}

function interpret(raster: Raster, tags: Directory): Raster {
  const [[bits = 1], [photometric]] = [tags(TAG.bits), tags(TAG.photometric)];
  if (photometric === PHOTOMETRIC.palette) {
    const map = tags(TAG.palette);
    const length = Math.floor(map.length / 3);
    return applyPalette(
      raster,
      Array.from({ length }, (_, i) => [0, 1, 2].map((channel) => map[channel * length + i] >> 8)),
    );
  }
  const result = bits < 8 ? applyPalette(raster, greyRamp(bits)) : raster;
  const white = fullScale(result);
  if (photometric === PHOTOMETRIC.whiteIsZero)
    return { ...result, data: result.data.map((value) => white - value) };
  if (!hasAlpha(result)) return result;
  const [extra] = tags(TAG.extraSamples);
  if (extra === EXTRA.premultipliedAlpha) divideByAlpha(result);
  return extra === EXTRA.unspecified ? keepChannels(result, result.channels - 1) : result;
}

export async function decode(bytes: Uint8Array, page: number, host: Host): Promise<Decoded> {
  const all = [...directoriesOf(bytes)];
  if (all.length === 0) throw new Error("it holds no image");
  const withoutThumbnails = all.filter((tags) => !(tags(TAG.subfile)[0] & 1));
  const pages = withoutThumbnails.length > 0 ? withoutThumbnails : all;
  checkPage(page, pages.length);
  const tags = pages[page - 1];
  checkSupported(tags);
  const raster = interpret(await readSamples(bytes, tags, host), tags);
  return { raster: orient(raster, tags(ORIENTATION)[0]), pages: pages.length };
}

/** One uncompressed strip. */
export function encode(raster: Raster): Uint8Array {
  const { width, height, channels, depth, data } = raster;
  const tags = directoryFor({
    width,
    height,
    bits: Array(channels).fill(depth),
    compression: COMPRESSION.none,
    photometric: channels < 3 ? PHOTOMETRIC.blackIsZero : PHOTOMETRIC.rgb,
    stripOffsets: HEADER_BYTES,
    channels,
    stripRows: height,
    stripBytes: data.byteLength,
    ...(hasAlpha(raster) && { extraSamples: EXTRA.alpha }),
  });
  const file = new Uint8Array(HEADER_BYTES + data.byteLength);
  file.set(new Uint8Array(UTIF.encode([tags])));
  const [view, isLittle] = [viewOf(file), isLittleEndian(file)];
  if (depth === 8) file.set(data, HEADER_BYTES);
  else for (let i = 0; i < data.length; i++) view.setUint16(HEADER_BYTES + 2 * i, data[i], isLittle);
  return file;
}
