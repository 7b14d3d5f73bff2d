import { blank, type Raster } from "./raster.ts";

const [WIDTH, HEIGHT] = [640, 400];
const PAPER = [238, 236, 230];
const [DARK, GOLDEN] = [
  [92, 48, 36],
  [190, 126, 44],
];

/** Centre, half-axes and tilt. */
const RAISINS = [
  [120, 110, 68, 46, 0.4],
  [250, 205, 52, 37, -0.7],
  [115, 295, 60, 42, -0.2],
  [415, 105, 70, 47, -0.3],
  [545, 205, 50, 36, 1.1],
  [425, 300, 64, 44, 0.3],
];

/** Three dark and three golden raisins on paper, the same every time. */
export function drawSample(): Raster {
  const raster = blank({ width: WIDTH, height: HEIGHT, channels: 3, depth: 8 });
  let seed = 1;
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      seed = (seed * 48271) % 2147483647;
      const grain = (seed % 7) - 3;
      colourAt(x, y).forEach((value, i) => (raster.data[3 * (y * WIDTH + x) + i] = value + grain));
    }
  }
  return raster;
}

function colourAt(x: number, y: number): number[] {
  for (const [cx, cy, long, short, tilt] of RAISINS) {
    if (Math.abs(x - cx) > 1.1 * long || Math.abs(y - cy) > 1.1 * long) continue;
    const u = ((x - cx) * Math.cos(tilt) + (y - cy) * Math.sin(tilt)) / long;
    const v = ((y - cy) * Math.cos(tilt) - (x - cx) * Math.sin(tilt)) / short;
    const radius = Math.hypot(u, v) * (1 + 0.025 * Math.sin(5 * Math.atan2(v, u) + cx));
    const cover = Math.min(1, (1 - radius) * short);
    if (cover <= 0) continue;
    const wrinkle = Math.abs(Math.sin(7 * v + 1.6 * Math.sin(4 * u + cy) + 0.6 * Math.sin(9 * u - 5 * v)));
    const light = (0.74 + 0.3 * wrinkle ** 0.7) * (1.05 - 0.3 * radius ** 3 - 0.1 * v);
    return (cx < WIDTH / 2 ? DARK : GOLDEN).map((value, i) => cover * light * value + (1 - cover) * PAPER[i]);
  }
  return PAPER;
}
