// Making and rearranging elements.
import { at, copy, get, scratch, set } from "../../lib/memory";
import { randomBelow, randomUniform, seedRandom } from "../../lib/random";
import { sortedOrder, sortValues } from "../../lib/sort";

/** A tile's rows and columns both stay in cache. */
const TILE: i32 = 32;

export function progression(start: f64, step: f64, out: usize, count: i32): void {
  for (let i = 0; i < count; i++) set(out, i, start + i * step);
}

/** Each half counts from its own end, so both ends are exact and a symmetric range gives symmetric points. */
export function spaceEvenly(first: f64, last: f64, out: usize, count: i32): void {
  const gaps = count - 1;
  const halfWidth = last / 2 - first / 2;
  for (let i = 1; i <= gaps; i++) {
    if (2 * i == gaps) set(out, i, first / 2 + last / 2);
    else if (2 * i < gaps) set(out, i, first + halfWidth * (<f64>(2 * i) / gaps));
    else set(out, i, last - halfWidth * (<f64>(2 * (gaps - i)) / gaps));
  }
  set(out, 0, first);
}

export function transpose(source: usize, rows: i32, cols: i32, out: usize): void {
  for (let top = 0; top < rows; top += TILE) {
    for (let left = 0; left < cols; left += TILE) {
      for (let i = top; i < min(top + TILE, rows); i++) {
        for (let j = left; j < min(left + TILE, cols); j++) set(out, j * rows + i, get(source, i * cols + j));
      }
    }
  }
}

export function sort(values: usize, count: i32, descending: bool): void {
  sortValues(values, count, descending);
}

export function sortRows(matrix: usize, rows: i32, cols: i32, column: i32, descending: bool): void {
  const order = sortedOrder(at(matrix, column), rows, cols, descending);
  const original = scratch(rows * cols);
  copy(original, matrix, rows * cols);
  for (let i = 0; i < rows; i++) {
    copy(at(matrix, i * cols), at(original, load<i32>(order + 4 * i) * cols), cols);
  }
}

export function shuffle(state: usize, values: usize, count: i32): void {
  for (let i = count - 1; i > 0; i--) {
    const j = randomBelow(state, i + 1);
    const value = get(values, i);
    set(values, i, get(values, j));
    set(values, j, value);
  }
}

export function seed(state: usize, low: f64, high: f64): void {
  seedRandom(state, ((<u64>high) << 32) | (<u64>low));
}

export function uniforms(state: usize, out: usize, count: i32): void {
  for (let i = 0; i < count; i++) set(out, i, randomUniform(state));
}
