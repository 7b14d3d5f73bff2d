// Random variates that several families are built from.
import { dd } from "../../lib/double-double";
import { binomialPeak, poissonPeak } from "../../lib/special/gamma";
import { normalQuantile } from "../../lib/special/normal";
import { openUniform } from "./distribution";
import { binomialExponent } from "./tails/incomplete-beta";
import { poissonExponent } from "./tails/incomplete-gamma";
import { scaled } from "./tails/tail";

/** Below this mean, counts come from adding up their probabilities. */
const SMALL_MEAN: f64 = 10;

export function drawNormal(state: usize): f64 {
  return normalQuantile(openUniform(state));
}

/** Marsaglia and Tsang (2000). */
export function drawGamma(state: usize, shape: f64): f64 {
  if (shape < 1) return Math.exp(drawLogGamma(state, shape));
  const centre = shape - 1.0 / 3;
  const spread = 1 / (3 * sqrt(centre));
  while (true) {
    const z = drawNormal(state);
    const step = spread * z;
    if (step <= -1) continue;
    const growth = step * (3 + step * (3 + step));
    const u = openUniform(state);
    const isSqueezed = u < 1 - 0.0331 * z * z * z * z;
    if (isSqueezed || Math.log(u) < (z * z) / 2 + centre * (3 * Math.log1p(step) - growth)) {
      return centre * (1 + step) * (1 + step) * (1 + step);
    }
  }
}

/** The logarithm of a gamma variate, which for a small shape would itself underflow. */
function drawLogGamma(state: usize, shape: f64): f64 {
  if (shape >= 1) return Math.log(drawGamma(state, shape));
  return Math.log(drawGamma(state, shape + 1)) + Math.log(openUniform(state)) / max(shape, 1e-300);
}

/** The ratio of two gamma variates. */
export function drawOdds(state: usize, a: f64, b: f64): f64 {
  if (min(a, b) >= 1) return drawGamma(state, a) / drawGamma(state, b);
  return Math.exp(drawLogGamma(state, a) - drawLogGamma(state, b));
}

/** Transformed rejection with squeeze, PTRS (Hörmann, 1993). */
export function drawPoisson(state: usize, mean: f64): f64 {
  if (mean < SMALL_MEAN) return countUp(state, Math.exp(-mean), mean, 0);
  if (mean == Infinity) return mean;
  const b = 0.931 + 2.53 * sqrt(mean);
  const a = -0.059 + 0.02483 * b;
  while (true) {
    const u = openUniform(state) - 0.5;
    const v = openUniform(state);
    const edge = 0.5 - abs(u);
    const count = floor(((2 * a) / edge + b) * u + mean + 0.43);
    if (edge >= 0.07 && v <= 0.9277 - 3.6224 / (b - 2)) return count;
    if (count < 0) continue;
    const height = (v * (1.1239 + 1.1328 / (b - 3.4))) / (a / (edge * edge) + b);
    if (height <= scaled(poissonPeak(count), poissonExponent(count, dd(1), mean), false)) return count;
  }
}

/** The probability of `count` successes in `size` trials, for 0 < chance < 1. */
export function binomialMass(count: f64, size: f64, chance: f64, log: bool): f64 {
  return scaled(binomialPeak(count, size - count), binomialExponent(count, size - count, chance), log);
}

/** Transformed rejection with squeeze, BTRS (Hörmann, 1993). */
export function drawBinomial(state: usize, size: f64, chance: f64): f64 {
  if (chance > 0.5) return size - drawBinomial(state, size, 1 - chance);
  if (size * chance < SMALL_MEAN) {
    const odds = chance / (1 - chance);
    return countUp(state, Math.exp(size * Math.log1p(-chance)), size * odds, odds);
  }
  const spread = sqrt(size * chance * (1 - chance));
  const b = 1.15 + 2.53 * spread;
  const a = -0.0873 + 0.0248 * b + 0.01 * chance;
  while (true) {
    const u = openUniform(state) - 0.5;
    const v = openUniform(state);
    const edge = 0.5 - abs(u);
    const count = floor(((2 * a) / edge + b) * u + size * chance + 0.5);
    if (count < 0 || count > size) continue;
    if (edge >= 0.07 && v <= 0.92 - 4.2 / b) return count;
    const height = (v * (2.83 + 5.1 / b) * spread) / (a / (edge * edge) + b);
    const atMode = binomialMass(floor((size + 1) * chance), size, chance, false);
    if (height * atMode <= binomialMass(count, size, chance, false)) return count;
  }
}

/** Inversion for probabilities with P(k + 1) / P(k) = (growth - k decline) / (k + 1). */
function countUp(state: usize, atZero: f64, growth: f64, decline: f64): f64 {
  while (true) {
    let left = openUniform(state);
    let mass = atZero;
    // Rounding may leave a little over, and then the draw is repeated.
    for (let count = 0.0; mass > 1e-20; count++) {
      if (left <= mass) return count;
      left -= mass;
      mass *= (growth - count * decline) / (count + 1);
    }
  }
}
