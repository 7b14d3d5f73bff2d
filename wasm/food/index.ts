// First-order thermal inactivation along a time-temperature profile.
import { get, set } from "../lib/memory";

/** The order of `METHODS` in plugins/food/lua/process.lua. */
enum Method {
  /** The integral along straight ramps between the readings. */
  Exact,
  /** The mean of the rates at a step's two ends. */
  Trapezoid,
  /** The rate at a step's mean temperature. */
  Midpoint,
}

/** `scale` × 10^((T − reference) / z): a lethal rate, or with a negative z a D-value. */
export function rates(
  temperatures: usize,
  count: i32,
  reference: f64,
  z: f64,
  scale: f64,
  result: usize,
): void {
  for (let i = 0; i < count; i++)
    set(result, i, scale * Math.pow(10, (get(temperatures, i) - reference) / z));
}

/** The mean over a step of e^x, where x goes straight from `from` to `to`. */
function meanRate(from: f64, to: f64, method: Method): f64 {
  if (method == Method.Trapezoid) return (Math.exp(from) + Math.exp(to)) / 2;
  if (method == Method.Midpoint || from == to) return Math.exp((from + to) / 2);
  const rise = abs(to - from);
  return (Math.exp(max(from, to)) * -Math.expm1(-rise)) / rise;
}

/** The running integral of the rate over time. */
export function accumulate(
  times: usize,
  temperatures: usize,
  count: i32,
  reference: f64,
  z: f64,
  scale: f64,
  method: Method,
  result: usize,
): void {
  const perDegree = Math.LN10 / z;
  let total = 0.0;
  set(result, 0, 0);
  for (let i = 1; i < count; i++) {
    const from = (get(temperatures, i - 1) - reference) * perDegree;
    const to = (get(temperatures, i) - reference) * perDegree;
    const duration = get(times, i) - get(times, i - 1);
    if (duration > 0) total += duration * meanRate(from, to, method);
    set(result, i, scale * total);
  }
}
