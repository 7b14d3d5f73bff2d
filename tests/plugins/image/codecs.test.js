import assert from "node:assert/strict";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { temporaryFolder } from "../../support/paths.js";
import { assertHoldsPattern, FILES, PATTERN_FILES, READ_PLANES } from "./patterns.js";

const cwd = temporaryFolder();
const engine = await createEngine({ plugins: ["image"], cwd });
after(() => engine.dispose());
await show(engine, READ_PLANES);

const fixture = (name) => readFileSync(join(FILES, name));

async function read(path, page = 1) {
  engine.set("path", path);
  await show(engine, `planes = planesOf(Image.open(path, ${page}))`);
  return engine.get("planes");
}

function refusalOf(bytes) {
  writeFileSync(join(cwd, "given.img"), bytes);
  return errorOf(engine, `Image.open("given.img")`);
}

test("files written by other programs give their pixels, turned as their tags say", async () => {
  assert.ok(PATTERN_FILES.length > 40);
  for (const name of PATTERN_FILES) assertHoldsPattern(await read(join(FILES, name)), name);
});

test("subsampled JPEG data reads as in ImageMagick", async () => {
  for (const name of ["subsampled.jpg", "subsampled.tif"]) {
    const [ours, theirs] = [await read(join(FILES, name)), await read(join(FILES, `${name}.png`))];
    for (const key of "RGB") assert.deepEqual(ours[key], theirs[key], name);
  }
});

test("each page of a TIFF file is read, and one past the last is refused", async () => {
  for (const [index, pattern] of ["rgb", "grey", "deep"].entries())
    assertHoldsPattern(await read(join(FILES, "pages.tif"), index + 1), pattern);
  assert.equal(await show(engine, "Image.open(path, 2):info().pages"), "3");
  assert.match(await errorOf(engine, "Image.open(path, 4)"), /there is no page 4; the file has 3/);
});

test("what is saved is read back", async () => {
  const kept = ["rgb", "rgba", "grey", "greyalpha", "deep", "deepgrey"];
  const formats = { png: kept, tif: kept, bmp: ["rgb", "grey"], jpg: ["rgb", "grey"] };
  for (const [ending, patterns] of Object.entries(formats)) {
    for (const pattern of patterns) {
      engine.set("path", join(FILES, `${pattern}.png`));
      await show(engine, `Image.open(path):save("${pattern}.${ending}", 100)`);
      assertHoldsPattern(await read(`${pattern}.${ending}`), `${pattern}.${ending}`);
    }
  }
  assert.match(await errorOf(engine, `Image.open(path):save("a.gif")`), /must end in \.png/);
});

test("an unsupported file is refused with the reason", async () => {
  const reasons = {
    "refused-bigtiff.tif": /BigTIFF/,
    "refused-cmyk.jpg": /only 8-bit grey and RGB JPEG/,
    "refused-cmyk.tif": /only grey, palette and RGB TIFF/,
    "refused-float.tif": /unsigned whole numbers/,
    "refused-other.gif": /not a PNG, JPEG, BMP or TIFF image/,
    "refused-rle.bmp": /only uncompressed BMP/,
    "refused-zstd.tif": /compression 50000/,
  };
  assert.deepEqual(
    readdirSync(FILES)
      .filter((name) => name.startsWith("refused"))
      .sort(),
    Object.keys(reasons),
  );
  for (const [name, reason] of Object.entries(reasons)) assert.match(await refusalOf(fixture(name)), reason);
  assert.match(await refusalOf(""), /given.img: the file is empty/);
  assert.match(await errorOf(engine, `Image.open("absent.png")`), /absent.png: No such file/);
});

test("a header that is past the pixel limit is refused", async () => {
  const [png, bmp, jpeg, tiff] = ["rgb.png", "rgb.bmp", "grey.jpg", "grey.tif"].map(fixture);
  const frame = jpeg.indexOf("ffc0", 0, "hex");
  for (const side of [0, 1]) {
    png.writeUInt32BE(20_000, 16 + 4 * side);
    bmp.writeUInt32LE(20_000, 18 + 4 * side);
    jpeg.writeUInt16BE(20_000, frame + 5 + 2 * side);
    tiff.writeUInt16LE(20_000, tiff.readUInt32LE(4) + 10 + 12 * side);
  }
  for (const bytes of [png, bmp, jpeg, tiff])
    assert.match(await refusalOf(bytes), /20000 × 20000 pixels is past the limit of 100 megapixels/);
});

test("a file that is cut short is refused", async () => {
  for (const name of ["rgb.png", "rgb.bmp", "rgb-exif2.jpg", "rgb-progressive.jpg", "grey.tif"]) {
    const bytes = fixture(name);
    for (const length of [6, 30, bytes.length >> 1, bytes.length - 40])
      assert.match(await refusalOf(bytes.subarray(0, length)), /damaged or incomplete/, `${name}, ${length}`);
  }
});

test("a damaged strip is refused, not filled with black", async () => {
  // The first strip of each starts at byte 8.
  const damaged = {
    "its LZW data is invalid": fixture("rgb-lzw.tif").fill(255, 20, 30),
    "its Deflate data is invalid": fixture("rgb-deflate.tif").fill(0, 34, 38),
    "a strip ends too early": fixture("rgb-packbits.tif").fill(128, 8, 240),
  };
  for (const [cause, bytes] of Object.entries(damaged))
    assert.match(await refusalOf(bytes), new RegExp(`damaged or incomplete \\(${cause}`));
});

test("seeded damage gives an image or a clear refusal", async () => {
  let seed = 9;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  for (const name of PATTERN_FILES) {
    for (let round = 0; round < 3; round++) {
      const bytes = fixture(name);
      for (let count = 0; count < 3; count++) bytes[4 + below(bytes.length - 4)] = below(256);
      writeFileSync(join(cwd, "given.img"), bytes);
      const { ok, error } = await engine.run(`Image.open("given.img")`);
      if (!ok) assert.match(error, /given.img: .*(damaged or incomplete|supported|past the limit)/, name);
    }
  }
});

test("a TIFF file of more than 10,000 pages is refused", async () => {
  // Each directory has no entries, only the link to the next.
  const pages = 10_001;
  const bytes = Buffer.alloc(8 + 6 * pages);
  bytes.write("II*\0\x08", "latin1");
  for (let page = 1; page < pages; page++) bytes.writeUInt32LE(8 + 6 * page, 4 + 6 * page);
  assert.match(await refusalOf(bytes), /at most 10000 pages/);
});
