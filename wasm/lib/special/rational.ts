/** A table of rationals.ts at x: the numerator in one lane and the denominator in the other. */
@inline
export function rational(table: usize, degree: i32, x: f64): f64 {
  const both = f64x2.splat(x);
  let sums = v128.load(table);
  for (let k = 1; k <= degree; k++) {
    sums = f64x2.add(f64x2.mul(sums, both), v128.load(table + ((<usize>k) << 4)));
  }
  return f64x2.extract_lane(sums, 0) / f64x2.extract_lane(sums, 1);
}
