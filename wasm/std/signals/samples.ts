import { at, get, set } from "../../lib/memory";

export function differences(x: usize, out: usize, count: i32): void {
  for (let i = 0; i < count; i += 2) {
    v128.store(at(out, i), f64x2.sub(v128.load(at(x, i + 1)), v128.load(at(x, i))));
  }
}

/** The area up to each point by the trapezoidal rule, with the rounding of the running sum carried along. */
export function runningArea(x: usize, y: usize, out: usize, n: i32): void {
  let total: f64 = 0;
  let lost: f64 = 0;
  set(out, 0, 0);
  for (let i = 1; i < n; i++) {
    const area = (get(x, i) - get(x, i - 1)) * (0.5 * get(y, i) + 0.5 * get(y, i - 1));
    const sum = total + area;
    lost += abs(total) >= abs(area) ? total - sum + area : area - sum + total;
    total = sum;
    set(out, i, isFinite(total) ? total + lost : total);
  }
}
