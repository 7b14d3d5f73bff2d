// The colours of many pixels, as six planes of doubles: R, G, B, L, a and b.
import { at, get, scratch, set } from "../lib/memory";
import { decode, KNEE, NEUTRAL, OFFSET, SLOPE } from "./spaces";

/** Six planes of this many pixels stay in the first-level cache. */
const BLOCK = 512;

/** The linear light of each stored value. */
export function linearTable(table: usize, length: i32): void {
  for (let i = 0; i < length; i++) set(table, i, decode(<f64>i / <f64>(length - 1)));
}

/** One Newton step for t^(-1/3), which needs no division. `third` is t/3. */
@inline
function refine(y: v128, third: v128): v128 {
  const cube = f64x2.mul(f64x2.mul(y, y), f64x2.mul(y, third));
  return f64x2.mul(y, f64x2.sub(f64x2.splat(4.0 / 3.0), cube));
}

/** Lab's function. A third of the bits gives t^(-1/3) within 4%, and four steps take that to rounding error. */
@inline
function compress(t: v128): v128 {
  let bits = i64x2.add(i64x2.shr_u(t, 2), i64x2.shr_u(t, 4));
  bits = i64x2.add(bits, i64x2.shr_u(bits, 4));
  bits = i64x2.add(bits, i64x2.shr_u(bits, 8));
  bits = i64x2.add(bits, i64x2.shr_u(bits, 16));
  const guess = i64x2.sub(i64x2.splat(0x553ef0ff00000000), bits);
  const third = f64x2.mul(t, f64x2.splat(1.0 / 3.0));
  const y = refine(refine(refine(refine(guess, third), third), third), third);
  const line = f64x2.add(f64x2.mul(t, f64x2.splat(SLOPE)), f64x2.splat(OFFSET));
  return v128.bitselect(f64x2.mul(f64x2.mul(t, y), y), line, f64x2.gt(t, f64x2.splat(KNEE)));
}

@inline
function chromatic(difference: v128, factor: f64): v128 {
  const value = f64x2.mul(difference, f64x2.splat(factor));
  return v128.and(value, f64x2.ge(f64x2.abs(value), f64x2.splat(NEUTRAL)));
}

@inline
function dot(row: usize, r: v128, g: v128, b: v128): v128 {
  const first = f64x2.add(f64x2.mul(v128.load64_splat(row), r), f64x2.mul(v128.load64_splat(row, 8), g));
  return f64x2.add(first, f64x2.mul(v128.load64_splat(row, 16), b));
}

/** From linear sRGB to XYZ as fractions of the white's. */
function relativeMatrix(matrix: usize, white: usize): usize {
  const relative = scratch(9);
  for (let i = 0; i < 9; i++) set(relative, i, get(matrix, i) / get(white, i / 3));
  return relative;
}

/** Fills planes that are BLOCK apart. */
function convertBlock(
  samples: usize,
  count: i32,
  channels: i32,
  table: usize,
  matrix: usize,
  planes: usize,
): void {
  const step: usize = channels < 3 ? 0 : 2;
  const lightness = at(planes, 3 * BLOCK);
  const greenRed = at(planes, 4 * BLOCK);
  const blueYellow = at(planes, 5 * BLOCK);
  for (let i = 0; i < count; i++) {
    const pixel = samples + <usize>(2 * i * channels);
    const red = <i32>load<u16>(pixel);
    const green = <i32>load<u16>(pixel + step);
    const blue = <i32>load<u16>(pixel + 2 * step);
    set(planes, i, red);
    set(planes, BLOCK + i, green);
    set(planes, 2 * BLOCK + i, blue);
    set(lightness, i, get(table, red));
    set(greenRed, i, get(table, green));
    set(blueYellow, i, get(table, blue));
  }
  // Short loops let the processor overlap the long chains of neighbouring roots.
  for (let i = 0; i < count; i += 2) {
    const r = v128.load(at(lightness, i));
    const g = v128.load(at(greenRed, i));
    const b = v128.load(at(blueYellow, i));
    v128.store(at(greenRed, i), dot(matrix, r, g, b));
    v128.store(at(lightness, i), dot(at(matrix, 3), r, g, b));
    v128.store(at(blueYellow, i), dot(at(matrix, 6), r, g, b));
  }
  for (let i = 0; i < count; i += 2) {
    const fx = compress(v128.load(at(greenRed, i)));
    const fy = compress(v128.load(at(lightness, i)));
    const fz = compress(v128.load(at(blueYellow, i)));
    v128.store(at(lightness, i), f64x2.mul(f64x2.sub(fy, f64x2.splat(OFFSET)), f64x2.splat(116)));
    v128.store(at(greenRed, i), chromatic(f64x2.sub(fx, fy), 500));
    v128.store(at(blueYellow, i), chromatic(f64x2.sub(fy, fz), 200));
  }
}

/** Writes the six planes one after another. */
export function pixelPlanes(
  samples: usize,
  length: i32,
  channels: i32,
  table: usize,
  matrix: usize,
  white: usize,
  result: usize,
): void {
  const total = length / channels;
  const relative = relativeMatrix(matrix, white);
  const planes = scratch(6 * BLOCK);
  for (let start = 0; start < total; start += BLOCK) {
    const count = min(BLOCK, total - start);
    convertBlock(samples + <usize>(2 * start * channels), count, channels, table, relative, planes);
    for (let plane = 0; plane < 6; plane++) {
      memory.copy(at(result, plane * total + start), at(planes, plane * BLOCK), <usize>(8 * count));
    }
  }
}

@inline
function laneSum(lanes: v128): f64 {
  return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1);
}

/** Merges a block into count, mean, sum of squared deviations, minimum and maximum (Chan, Golub and LeVeque). */
function accumulate(values: usize, count: i32, moments: usize): void {
  // Deviations from the first value are exact for a flat colour, and that value pads an odd count harmlessly.
  const origin = get(values, 0);
  if (count & 1) set(values, count, origin);
  const origins = f64x2.splat(origin);
  let sums = f64x2.splat(0);
  let squares = sums;
  let lows = origins;
  let highs = origins;
  for (let i = 0; i < count; i += 2) {
    const value = v128.load(at(values, i));
    const deviation = f64x2.sub(value, origins);
    sums = f64x2.add(sums, deviation);
    squares = f64x2.add(squares, f64x2.mul(deviation, deviation));
    lows = f64x2.pmin(lows, value);
    highs = f64x2.pmax(highs, value);
  }
  const sum = laneSum(sums);
  const before = get(moments, 0);
  const share = <f64>count / (before + count);
  const shift = origin + sum / count - get(moments, 1);
  set(moments, 0, before + count);
  set(moments, 1, get(moments, 1) + shift * share);
  set(
    moments,
    2,
    get(moments, 2) + (laneSum(squares) - (sum * sum) / count) + shift * shift * before * share,
  );
  set(moments, 3, min(get(moments, 3), min(f64x2.extract_lane(lows, 0), f64x2.extract_lane(lows, 1))));
  set(moments, 4, max(get(moments, 4), max(f64x2.extract_lane(highs, 0), f64x2.extract_lane(highs, 1))));
}

/** Adds pixels to the five moments of each plane. */
export function pixelMoments(
  samples: usize,
  length: i32,
  channels: i32,
  table: usize,
  matrix: usize,
  white: usize,
  moments: usize,
): void {
  const total = length / channels;
  const relative = relativeMatrix(matrix, white);
  const planes = scratch(6 * BLOCK);
  for (let start = 0; start < total; start += BLOCK) {
    const count = min(BLOCK, total - start);
    convertBlock(samples + <usize>(2 * start * channels), count, channels, table, relative, planes);
    for (let plane = 0; plane < 6; plane++)
      accumulate(at(planes, plane * BLOCK), count, at(moments, 5 * plane));
  }
}
