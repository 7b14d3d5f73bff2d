// Differences between Lab triples.
import { at, get, set } from "../lib/memory";

const DEGREE: f64 = Math.PI / 180;

export function deltaE76(first: usize, second: usize, result: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    let sum: f64 = 0;
    for (let k = 3 * i; k < 3 * i + 3; k++) sum += square(get(first, k) - get(second, k));
    set(result, i, sqrt(sum));
  }
}

function square(x: f64): f64 {
  return x * x;
}

function hue(a: f64, b: f64): f64 {
  const angle = Math.atan2(b, a) / DEGREE;
  return angle < 0 ? angle + 360 : angle;
}

function cosine(degrees: f64): f64 {
  return Math.cos(degrees * DEGREE);
}

function saturation(chroma: f64): f64 {
  const power = Math.pow(chroma, 7);
  return sqrt(power / (power + 6103515625.0));
}

/** CIEDE2000 with unit weights, in the notation of Sharma, Wu and Dalal (2005). */
function ciede2000(first: usize, second: usize): f64 {
  const b1 = get(first, 2);
  const b2 = get(second, 2);
  const G = 0.5 * (1 - saturation((Math.hypot(get(first, 1), b1) + Math.hypot(get(second, 1), b2)) / 2));
  const a1 = (1 + G) * get(first, 1);
  const a2 = (1 + G) * get(second, 1);
  const C1 = Math.hypot(a1, b1);
  const C2 = Math.hypot(a2, b2);
  const h1 = hue(a1, b1);
  const h2 = hue(a2, b2);

  // Opposite hues are exactly 180° apart, whatever rounding says. With a grey, dH is zero and hue has no effect.
  const wraps = abs(h2 - h1) > 180 + 1e-12;
  const dh = wraps ? h2 - h1 - copysign<f64>(360, h2 - h1) : h2 - h1;
  const h = (wraps ? h1 + h2 + (h1 + h2 < 360 ? 360 : -360) : h1 + h2) / 2;
  const C = (C1 + C2) / 2;
  const fromMiddle = square((get(first, 0) + get(second, 0)) / 2 - 50);

  const T =
    1 - 0.17 * cosine(h - 30) + 0.24 * cosine(2 * h) + 0.32 * cosine(3 * h + 6) - 0.2 * cosine(4 * h - 63);
  const RT = -2 * saturation(C) * Math.sin(60 * DEGREE * Math.exp(-square((h - 275) / 25)));
  const dL = (get(second, 0) - get(first, 0)) / (1 + (0.015 * fromMiddle) / sqrt(20 + fromMiddle));
  const dC = (C2 - C1) / (1 + 0.045 * C);
  const dH = (2 * sqrt(C1 * C2) * Math.sin((dh * DEGREE) / 2)) / (1 + 0.015 * C * T);
  return sqrt(dL * dL + dC * dC + dH * dH + RT * dC * dH);
}

export function deltaE2000(first: usize, second: usize, result: usize, count: i32): void {
  for (let i = 0; i < count; i++) set(result, i, ciede2000(at(first, 3 * i), at(second, 3 * i)));
}
