// The pixels that fixtures/make-files.sh puts in its files.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const FILES = fileURLToPath(new URL("fixtures/files", import.meta.url));
export const PATTERN_FILES = readdirSync(FILES)
  .filter((name) => !/^(refused|pages|subsampled)/.test(name))
  .sort();

export const READ_PLANES = `
  function planesOf(image)
    local planes = image:info()
    for _, channel in ipairs{"R", "G", "B", "alpha"} do planes[channel] = std.tovector(image:tomatrix(channel)) end
    return planes
  end`;

const [WIDTH, HEIGHT] = [19, 11];
const FEW = [
  [255, 0, 0],
  [0, 128, 0],
  [10, 20, 250],
  [240, 240, 0],
];
const rgb = (x, y) => [13 * x, 25 * y, 255 - 7 * x - 9 * y];
const deep = (x, y) => [3001 * x + y, 6007 * y + x, 65535 - 1001 * x - 997 * y];

const PATTERNS = {
  rgb,
  rgba: (x, y) => [...rgb(x, y), 255 - 5 * x],
  grey: (x) => [13 * x],
  greyalpha: (x) => [13 * x, 255 - 5 * x],
  bits: (x, y) => [(x * y) % 3 === 0 ? 255 : 0],
  few: (x, y) => FEW[(x + 2 * y) % 4],
  deep,
  deepgrey: (x, y) => deep(x, y).slice(0, 1),
};

/** JPEG rounds its coefficients. The others are exact. */
const toleranceOf = (name) => (/jpe?g/.test(name) ? 4 : 0);

/** `planes` comes from `planesOf`, and `name` starts with the pattern's. */
export function assertHoldsPattern(planes, name) {
  const pattern = PATTERNS[/^[a-z]+/.exec(name)[0]];
  const channels = pattern(0, 0).length;
  // Eight bits would lose too much to premultiplying, so that file holds the pattern at sixteen.
  const factor = name.includes("premultiplied") ? 257 : 1;
  const depth = name.startsWith("deep") || factor > 1 ? 16 : 8;
  assert.deepEqual(
    [planes.width, planes.height, planes.channels, planes.depth],
    [WIDTH, HEIGHT, channels, depth],
    name,
  );
  const keys = [["R"], ["R", "alpha"], ["R", "G", "B"], ["R", "G", "B", "alpha"]][channels - 1];
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    pattern(i % WIDTH, Math.floor(i / WIDTH)).forEach((expected, channel) => {
      const actual = Math.round(planes[keys[channel]][i] / factor);
      assert.ok(
        Math.abs(actual - expected) <= toleranceOf(name),
        `${name}: ${keys[channel]} of pixel ${i} is ${actual}, not ${expected}`,
      );
    });
  }
}
