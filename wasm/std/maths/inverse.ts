// The inverse trigonometric functions, by Chebyshev fits near zero and identities that lead there.
// The error is under 1.5 ulp.
import { add, below, both, choose, cubic, div, joined, mul, sub, timesSignOf } from "../../lib/simd/lanes";

const HALF_PI: f64 = Math.PI / 2;
const HALF_PI_LOW: f64 = 6.123233995736766e-17;

/** atan(t) − t, for |t| ≤ 7/16. */
@inline
function atanRest(t: v128): v128 {
  const z = mul(t, t);
  const low = cubic(z, -0.3333333333333333, 0.1999999999999941, -0.14285714285566806, 0.11111111096645038);
  const middle = cubic(
    z,
    -0.09090908355602592,
    0.07692285554889285,
    -0.06666241923359942,
    0.05876946456754867,
  );
  const high = cubic(
    z,
    -0.05216679739312525,
    0.044922592931895176,
    -0.033128134255983266,
    0.014773184616905514,
  );
  return mul(mul(t, z), joined(z, low, joined(z, middle, high)));
}

/** The value for whichever of 0, ½, 1, 2 and ∞ serves a size. */
@inline
function byCentre(size: v128, zero: f64, half: f64, one: f64, two: f64, infinity: f64): v128 {
  const large = choose(below(size, 1.4), both(one), choose(below(size, 2.5), both(two), both(infinity)));
  return choose(below(size, 0.4375), both(zero), choose(below(size, 0.6875), both(half), large));
}

/** atan(x) = atan(c) + atan((x − c) / (1 + c x)), with the centre c written as p/q. */
@inline
export function atan(x: v128): v128 {
  const size = f64x2.pmin(f64x2.abs(x), both(1e300));
  const p = byCentre(size, 0, 1, 1, 2, 1);
  const q = byCentre(size, 1, 2, 1, 1, 0);
  const t = div(sub(mul(q, size), p), add(q, mul(p, size)));
  const high = byCentre(size, 0, 0.4636476090008061, HALF_PI / 2, 1.1071487177940904, HALF_PI);
  const low = byCentre(size, 0, 2.2698777452961687e-17, HALF_PI_LOW / 2, 9.40447137356638e-17, HALF_PI_LOW);
  return timesSignOf(add(high, add(t, add(atanRest(t), low))), x);
}

/** asin(s) − s, for z = s² ≤ ¼. */
@inline
function asinRest(s: v128, z: v128): v128 {
  const low = cubic(z, 0.16666666666666669, 0.07499999999998433, 0.04464285714635543, 0.030381944138531247);
  const middle = cubic(
    z,
    0.02237217294214989,
    0.017352392720869945,
    0.013971212973553311,
    0.011479177415181617,
  );
  const high = cubic(z, 0.0103228143502052, 0.005457506718563782, 0.01740087944288715, -0.014851887071528912);
  return mul(mul(s, z), joined(z, low, joined(z, middle, joined(z, high, both(0.028757851367602328)))));
}

/** angle − (head + rest), where the angle is so many right angles. */
@inline
function subtractedFrom(rightAngles: f64, head: v128, rest: v128): v128 {
  const angle = both(rightAngles * HALF_PI);
  const difference = sub(angle, head);
  const lost = add(sub(sub(angle, difference), head), both(rightAngles * HALF_PI_LOW));
  return sub(difference, sub(rest, lost));
}

/** asin, or acos. Above ½ both come from acos|x| = 2 asin √((1 − |x|) / 2). */
@inline
export function arcsine(x: v128, complement: bool): v128 {
  const size = f64x2.abs(x);
  const isSmall = f64x2.le(size, both(0.5));
  const z = choose(isSmall, mul(x, x), mul(sub(both(1), size), both(0.5)));
  const s = choose(isSmall, size, f64x2.sqrt(z));
  const rest = asinRest(s, z);
  const twice = add(s, s);
  const twiceRest = add(rest, rest);
  if (!complement) return timesSignOf(choose(isSmall, add(s, rest), subtractedFrom(1, twice, twiceRest)), x);
  const large = choose(below(x, 0), subtractedFrom(2, twice, twiceRest), add(twice, twiceRest));
  return choose(isSmall, subtractedFrom(1, x, timesSignOf(rest, x)), large);
}
