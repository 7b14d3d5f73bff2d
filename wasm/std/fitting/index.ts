import { get, set } from "../../lib/memory";

export { evaluatePolynomial, fitPolynomial } from "./polynomial";

/** The first position, from 1, of a value that is not finite or not above `floor`. Zero if there is none. */
export function findOutside(values: usize, count: i32, floor: f64): i32 {
  for (let i = 0; i < count; i++) if (!(get(values, i) > floor && get(values, i) < Infinity)) return i + 1;
  return 0;
}

/** ln(value / reference), which keeps the differences between close values that their own logarithms would lose. */
export function logRatios(values: usize, reference: f64, out: usize, count: i32): void {
  for (let i = 0; i < count; i++) {
    const value = get(values, i);
    const ratio = value / reference;
    if (ratio > 0.5 && ratio < 2) set(out, i, Math.log1p((value - reference) / reference));
    else
      set(out, i, ratio > 1e-300 && ratio < 1e300 ? Math.log(ratio) : Math.log(value) - Math.log(reference));
  }
}
