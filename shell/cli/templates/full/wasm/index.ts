// AssemblyScript. manifest.json gives the signature of each export, and an array arrives as a pointer.
import { at, get } from "retort-workbench/wasm/lib/memory";

export function rootMeanSquare(x: usize, length: i32): f64 {
  // Two doubles at a time.
  let sums = f64x2.splat(0);
  for (let i = 0; i + 1 < length; i += 2) {
    const pair = v128.load(at(x, i));
    sums = f64x2.add(sums, f64x2.mul(pair, pair));
  }
  const last = length % 2 == 1 ? get(x, length - 1) : 0;
  const sum = f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1) + last * last;
  return Math.sqrt(sum / length);
}
