import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { encode } from "fast-bmp";
import { createEngine } from "../support/engine.js";
import { temporaryFolder } from "../support/paths.js";
import { timeLua } from "./timing.js";

const [WIDTH, HEIGHT] = [6000, 4000];

/** Every pixel is random, so that no table of colours could help. */
function noise() {
  const data = new Uint8Array(3 * WIDTH * HEIGHT);
  let seed = 1;
  for (let i = 0; i < data.length; i++) {
    seed = (Math.imul(seed, 1664525) + 1013904223) | 0;
    data[i] = seed >>> 24;
  }
  return encode({ width: WIDTH, height: HEIGHT, channels: 3, components: 3, bitsPerPixel: 24, data });
}

const CASES = [
  {
    name: "sRGB and Lab statistics of 24 megapixels",
    setup: `image = Image.open("noise.bmp")`,
    code: "summary = image:stats()",
    // 57.49 is the mean L of all sRGB colours.
    check: "assert(summary.area == 24e6 and math.abs(summary.L.mean - 57.49) < 0.05)",
    atMost: 1000,
  },
  {
    name: "particle analysis of 24 megapixels",
    setup: `image = Image.sample():resize(${WIDTH}, ${HEIGHT})`,
    code: "found = image:particles{minarea = 5000}",
    check: "assert(found.count == 6)",
  },
  {
    name: "opening a JPEG file of 24 megapixels",
    setup: `image:save("large.jpg")`,
    code: `opened = Image.open("large.jpg")`,
    check: `assert(opened:size() == ${WIDTH})`,
  },
];

export default async function* measure() {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "noise.bmp"), noise());
  const engine = await createEngine({ plugins: ["image"], cwd });
  for (const { name, atMost, ...lua } of CASES)
    yield { name, value: await timeLua(engine, { ...lua, runs: 3 }), unit: "ms", atMost };
  await engine.dispose();
}
