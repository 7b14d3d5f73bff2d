import { STEP, type Steps } from "./steps.ts";

type Comparison = (i: number, j: number) => number;

/** Two neighbouring sorted stretches, and how far each has been taken. */
interface Merge {
  left: number;
  middle: number;
  right: number;
  end: number;
}

/** Takes at most a step's worth of items. */
function mergeSome(from: Uint32Array, to: Uint32Array, merge: Merge, compare: Comparison): void {
  const { middle, end } = merge;
  let { left, right } = merge;
  const first = left + right - middle;
  for (let at = first; at < Math.min(first + STEP, end); at++) {
    const takesLeft = left < middle && (right === end || compare(from[left], from[right]) <= 0);
    to[at] = from[takesLeft ? left++ : right++];
  }
  merge.left = left;
  merge.right = right;
}

/** The numbers from 0 to `count` - 1 in a stable order. The built-in sort cannot be paused. */
export function* sortedIndices(count: number, compare: Comparison): Steps<Uint32Array> {
  let from = new Uint32Array(count).map((_, i) => i);
  let to = new Uint32Array(count);
  const passes = Math.ceil(Math.log2(count));
  for (let pass = 0; pass < passes; pass++) {
    const width = 2 ** pass;
    for (let start = 0; start < count; start += 2 * width) {
      const middle = Math.min(start + width, count);
      const merge = { left: start, middle, right: middle, end: Math.min(middle + width, count) };
      for (let at = start; at < merge.end; at += STEP) {
        mergeSome(from, to, merge, compare);
        if (at % STEP === 0) yield (pass + at / count) / passes;
      }
    }
    [from, to] = [to, from];
  }
  return from;
}
