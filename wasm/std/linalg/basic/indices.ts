// Arrays of 32-bit positions.
import { scratchBytes } from "../../../lib/memory";

export function allocateIndices(count: i32): usize {
  return scratchBytes((<i64>count) << 2);
}

@inline
export function indexAt(indices: usize, i: i32): i32 {
  return load<i32>(indices + ((<usize>i) << 2));
}

@inline
export function setIndex(indices: usize, i: i32, value: i32): void {
  store<i32>(indices + ((<usize>i) << 2), value);
}

/** 0, 1, 2 and so on. */
export function naturalOrder(count: i32): usize {
  const order = allocateIndices(count);
  for (let i = 0; i < count; i++) setIndex(order, i, i);
  return order;
}

export function swapIndices(indices: usize, i: i32, j: i32): void {
  const first = indexAt(indices, i);
  setIndex(indices, i, indexAt(indices, j));
  setIndex(indices, j, first);
}
