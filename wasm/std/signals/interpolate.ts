import { get, scratch, set } from "../../lib/memory";
import { sortedOrder } from "../../lib/sort";
import { Method, Outside } from "./operations";
import { monotoneSlopes, splineSlopes } from "./slopes";

function inOrder(values: usize, order: usize, n: i32): usize {
  const sorted = scratch(n);
  for (let i = 0; i < n; i++) set(sorted, i, get(values, load<i32>(order + ((<usize>i) << 2))));
  return sorted;
}

/** The interval that holds a point, or the nearest one. */
function intervalOf(x: usize, n: i32, point: f64): i32 {
  let low = 0;
  for (let high = n - 1; high - low > 1;) {
    const middle = (low + high) >>> 1;
    if (get(x, middle) <= point) low = middle;
    else high = middle;
  }
  return low;
}

function valueAt(method: Method, x: usize, y: usize, slopes: usize, i: i32, point: f64): f64 {
  const width = get(x, i + 1) - get(x, i);
  const t = (point - get(x, i)) / width;
  const rise = get(y, i + 1) - get(y, i);
  if (method == Method.nearest || t == 0 || t == 1) return get(y, t < 0.5 ? i : i + 1);
  if (method == Method.linear) return get(y, i) + t * rise;
  const bend = (1 - t) * (width * get(slopes, i) - rise) + t * (rise - width * get(slopes, i + 1));
  return get(y, i) + t * (rise + (1 - t) * bend);
}

/** Replaces each point by its value. Returns the position of the first that is refused for lying outside, or −1. */
export function interpolate(
  method: Method,
  outside: Outside,
  unsortedX: usize,
  unsortedY: usize,
  n: i32,
  points: usize,
  count: i32,
): i32 {
  const order = sortedOrder(unsortedX, n, 1, false);
  const x = inOrder(unsortedX, order, n);
  const y = inOrder(unsortedY, order, n);
  const isCubic = method == Method.spline || method == Method.pchip;
  for (let i = 0; i < n; i++) {
    if (!isFinite(get(x, i))) throw new Error("x must hold finite numbers");
    if (i > 0 && get(x, i) == get(x, i - 1)) throw new Error("x must not hold the same value twice");
    if (isCubic && !isFinite(get(y, i))) throw new Error("y must hold finite numbers for a cubic method");
  }
  const slopes = scratch(n);
  if (method == Method.spline) splineSlopes(x, y, slopes, n);
  if (method == Method.pchip) monotoneSlopes(x, y, slopes, n);

  for (let k = 0; k < count; k++) {
    let point = get(points, k);
    if (point < get(x, 0) || point > get(x, n - 1)) {
      if (outside == Outside.error) return k;
      if (outside == Outside.nan) point = NaN;
      if (outside == Outside.clamp) point = get(x, point < get(x, 0) ? 0 : n - 1);
    }
    set(points, k, isNaN(point) ? NaN : valueAt(method, x, y, slopes, intervalOf(x, n, point), point));
  }
  return -1;
}
