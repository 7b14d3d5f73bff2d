// sRGB (IEC 61966-2-1), CIE XYZ and CIE Lab. Colours are triples, one after another; matrices are 3 × 3, row by row.
import { at, get, scratch, set } from "../lib/memory";

/** Lab's function is a cube root above KNEE, and the line SLOPE t + OFFSET below it. */
export const KNEE: f64 = 216.0 / 24389.0;
export const SLOPE: f64 = 841.0 / 108.0;
export const OFFSET: f64 = 4.0 / 29.0;

/** The chromaticities x, y and z (rows) of the red, green and blue primaries. */
const PRIMARIES = memory.data<f64>([0.64, 0.3, 0.15, 0.33, 0.6, 0.06, 0.03, 0.1, 0.79]);
const BRADFORD = memory.data<f64>([
  0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296,
]);

function entry(matrix: usize, row: i32, col: i32): f64 {
  return get(matrix, 3 * (row % 3) + (col % 3));
}

function inverse(matrix: usize): usize {
  const result = scratch(9);
  for (let i = 0; i < 9; i++) {
    const row = i % 3;
    const col = i / 3;
    const diagonal = entry(matrix, row + 1, col + 1) * entry(matrix, row + 2, col + 2);
    set(result, i, diagonal - entry(matrix, row + 1, col + 2) * entry(matrix, row + 2, col + 1));
  }
  let determinant: f64 = 0;
  for (let i = 0; i < 3; i++) determinant += get(matrix, i) * get(result, 3 * i);
  for (let i = 0; i < 9; i++) set(result, i, get(result, i) / determinant);
  return result;
}

/** `to` may be `from`. */
function transform(matrix: usize, from: usize, to: usize): usize {
  const x = get(from, 0);
  const y = get(from, 1);
  const z = get(from, 2);
  for (let row = 0; row < 3; row++) {
    set(to, row, get(matrix, 3 * row) * x + get(matrix, 3 * row + 1) * y + get(matrix, 3 * row + 2) * z);
  }
  return to;
}

/** The matrix from linear sRGB, whose white is `own`, to XYZ adapted to `white` by the Bradford transform. */
export function rgbMatrix(own: usize, white: usize, result: usize): void {
  const weights = transform(inverse(PRIMARIES), own, scratch(3));
  const ownCones = transform(BRADFORD, own, scratch(3));
  const whiteCones = transform(BRADFORD, white, scratch(3));
  const fromCones = inverse(BRADFORD);
  const primary = scratch(3);
  for (let col = 0; col < 3; col++) {
    for (let i = 0; i < 3; i++) set(primary, i, entry(PRIMARIES, i, col) * get(weights, col));
    transform(BRADFORD, primary, primary);
    for (let i = 0; i < 3; i++) set(primary, i, (get(primary, i) * get(whiteCones, i)) / get(ownCones, i));
    transform(fromCones, primary, primary);
    for (let i = 0; i < 3; i++) set(result, 3 * i + col, get(primary, i));
  }
}

/** From 0…1 as stored to linear light. */
export function decode(value: f64): f64 {
  return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
}

function encode(light: f64): f64 {
  return light <= 0.04045 / 12.92 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
}

export function rgbToXyz(matrix: usize, colours: usize, length: i32): void {
  for (let i = 0; i < length; i++) set(colours, i, decode(get(colours, i) / 255));
  for (let i = 0; i < length; i += 3) transform(matrix, at(colours, i), at(colours, i));
}

export function xyzToRgb(matrix: usize, colours: usize, length: i32): void {
  const back = inverse(matrix);
  for (let i = 0; i < length; i += 3) transform(back, at(colours, i), at(colours, i));
  for (let i = 0; i < length; i++) set(colours, i, 255 * encode(get(colours, i)));
}

function compress(t: f64): f64 {
  return t > KNEE ? Math.cbrt(t) : SLOPE * t + OFFSET;
}

function expand(f: f64): f64 {
  return f > 6.0 / 29.0 ? f * f * f : (f - OFFSET) / SLOPE;
}

/** Rounding leaves a grey with an a or b of about 1e-14, which is zero. */
export const NEUTRAL: f64 = 1e-11;

function chromatic(value: f64): f64 {
  return abs(value) < NEUTRAL ? 0 : value;
}

export function xyzToLab(white: usize, colours: usize, length: i32): void {
  for (let i = 0; i < length; i += 3) {
    const fx = compress(get(colours, i) / get(white, 0));
    const fy = compress(get(colours, i + 1) / get(white, 1));
    const fz = compress(get(colours, i + 2) / get(white, 2));
    set(colours, i, 116 * (fy - OFFSET));
    set(colours, i + 1, chromatic(500 * (fx - fy)));
    set(colours, i + 2, chromatic(200 * (fy - fz)));
  }
}

export function labToXyz(white: usize, colours: usize, length: i32): void {
  for (let i = 0; i < length; i += 3) {
    const fy = get(colours, i) / 116 + OFFSET;
    set(colours, i, get(white, 0) * expand(fy + get(colours, i + 1) / 500));
    set(colours, i + 1, get(white, 1) * expand(fy));
    set(colours, i + 2, get(white, 2) * expand(fy - get(colours, i + 2) / 200));
  }
}
