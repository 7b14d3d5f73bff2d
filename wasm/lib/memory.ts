// Scratch space and unchecked access to arrays of doubles, which are passed as pointers.

/** Uninitialised space, aligned to 16 bytes, that lasts until the call ends or `release` frees it. */
export function scratchBytes(bytes: i64): usize {
  return heapReserve(<u64>bytes);
}

/** Uninitialised space for `count` doubles. */
export function scratch(count: i64): usize {
  return scratchBytes(count << 3);
}

export function zeroed(count: i64): usize {
  const pointer = scratch(count);
  memory.fill(pointer, 0, (<usize>count) << 3);
  return pointer;
}

/** A point to `release` back to. */
export function mark(): usize {
  return heapTop();
}

/** Frees everything allocated since `mark` returned `point`. */
export function release(point: usize): void {
  setHeapTop(point);
}

/** The address of element `index`. */
@inline
export function at(array: usize, index: i32): usize {
  return array + ((<usize>index) << 3);
}

@inline
export function get(array: usize, index: i32): f64 {
  return load<f64>(at(array, index));
}

@inline
export function set(array: usize, index: i32, value: f64): void {
  store<f64>(at(array, index), value);
}

export function copy(to: usize, from: usize, count: i32): void {
  memory.copy(to, from, (<usize>count) << 3);
}
