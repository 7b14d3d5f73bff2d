// A complex number is a pair of doubles: the real part, then the imaginary.
import { add, mul } from "../../lib/simd/lanes";

@inline
export function read(array: usize, index: i32): v128 {
  return v128.load(array + ((<usize>index) << 4));
}

@inline
export function write(array: usize, index: i32, value: v128): void {
  v128.store(array + ((<usize>index) << 4), value);
}

@inline
export function conjugate(z: v128): v128 {
  return v128.xor(z, f64x2(0, -0.0));
}

@inline
export function timesMinusI(z: v128): v128 {
  return conjugate(v128.shuffle<f64>(z, z, 1, 0));
}

@inline
export function times(a: v128, b: v128): v128 {
  const imaginary = v128.shuffle<f64>(b, b, 1, 1);
  return f64x2.sub(mul(a, v128.shuffle<f64>(b, b, 0, 0)), mul(timesMinusI(a), imaginary));
}

/** exp(−2πi k/n) for 0 ≤ k < n. The angle is reduced in integers, so quarter turns are exact. */
export function rootOfUnity(k: i64, n: i64): v128 {
  const quarters = (8 * k + n) / (2 * n);
  const beyond = 4 * k - quarters * n;
  const angle = (Math.PI / 2) * (<f64>beyond / <f64>n);
  let root = f64x2(Math.cos(angle), -Math.sin(angle));
  for (let turn: i64 = 0; turn < quarters; turn++) root = timesMinusI(root);
  // Adding zero turns −0 into 0.
  return add(root, f64x2.splat(0));
}
