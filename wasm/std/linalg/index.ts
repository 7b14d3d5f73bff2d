import { get, set } from "../../lib/memory";

export function product(a: usize, b: usize, out: usize, rows: i32, inner: i32, cols: i32): void {
  memory.fill(out, 0, (<usize>(rows * cols)) << 3);
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < inner; k++) {
      const factor = get(a, i * inner + k);
      for (let j = 0; j < cols; j++)
        set(out, i * cols + j, get(out, i * cols + j) + factor * get(b, k * cols + j));
    }
  }
}
