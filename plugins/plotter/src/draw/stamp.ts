import type { Points } from "./painter.ts";

/** Lays one RGBA pixel over another. */
function blend(target: Uint8ClampedArray, at: number, source: Uint8ClampedArray, from: number): void {
  const over = source[from + 3];
  const under = (target[at + 3] * (255 - over)) / 255;
  const share = over / (over + under);
  for (let channel = 0; channel < 3; channel++)
    target[at + channel] += (source[from + channel] - target[at + channel]) * share;
  target[at + 3] = over + under;
}

/** Copies a square sprite into an image at each centre, to the nearest pixel. */
export function stamp(image: ImageData, sprite: ImageData, centres: Points, ratio: number): void {
  const target = new Uint32Array(image.data.buffer);
  const source = new Uint32Array(sprite.data.buffer);
  const side = sprite.width;
  const reach = side >> 1;
  const inked = Int32Array.from(source.keys()).filter((i) => sprite.data[4 * i + 3] > 0);
  const steps = inked.map((i) => Math.floor(i / side) * image.width + (i % side));
  // Over what is already solid in the same colour, a pixel changes nothing.
  const solid = source.slice();
  const solidBytes = new Uint8Array(solid.buffer);
  for (let i = 3; i < solidBytes.length; i += 4) solidBytes[i] = 255;

  for (let i = 0; i < centres.length; i += 2) {
    const left = Math.floor(centres[i] * ratio) - reach;
    const corner = (Math.floor(centres[i + 1] * ratio) - reach) * image.width + left;
    const isAtEdge = left < 0 || left + side > image.width;
    for (let j = 0; j < inked.length; j++) {
      const from = inked[j];
      const at = corner + steps[j];
      if (target[at] === solid[from] || at < 0 || at >= target.length) continue;
      if (isAtEdge && (left + (from % side) < 0 || left + (from % side) >= image.width)) continue;
      if (target[at] === 0 || source[from] === solid[from]) target[at] = source[from];
      else blend(image.data, 4 * at, sprite.data, 4 * from);
    }
  }
}
