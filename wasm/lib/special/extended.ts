// An exponent near -700 loses three digits to its own rounding, so exponents are formed as double-doubles.
// These operations fall back on plain doubles where double-doubles would overflow.
import { dd, ddAdd, ddDiv, ddMul, ddScale, ddSub, DoubleDouble, high, low } from "../double-double";

const LN2_REMAINDER: f64 = 2.3190468138462996e-17;
const TWO_TO_54: f64 = 18014398509481984.0;

/** exp of anything above this is a normal double. */
const LEAST_SAFE_EXPONENT: f64 = -700;

@inline
function orPlain(result: DoubleDouble, plain: f64): DoubleDouble {
  return isFinite(low(result)) ? result : dd(plain);
}

export function plus(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return orPlain(ddAdd(a, b), high(a) + high(b));
}

export function minus(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return orPlain(ddSub(a, b), high(a) - high(b));
}

export function times(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return orPlain(ddMul(a, b), high(a) * high(b));
}

export function over(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  return orPlain(ddDiv(a, b), high(a) / high(b));
}

@inline
export function logOfTwo(): DoubleDouble {
  return f64x2(Math.LN2, LN2_REMAINDER);
}

/** (atanh(v) - v - v³/3) / v⁵ from v², for |v| ≤ 0.172. */
export function atanhRemainder(square: f64): f64 {
  const far = 1.0 / 17 + square * (1.0 / 19 + square * (1.0 / 21 + square * (1.0 / 23 + square / 25)));
  const middle = 1.0 / 11 + square * (1.0 / 13 + square * (1.0 / 15 + square * far));
  return 1.0 / 5 + square * (1.0 / 7 + square * (1.0 / 9 + square * middle));
}

/** log x to about 19 digits, as k log 2 + 2 atanh(v). */
export function extendedLog(x: DoubleDouble): DoubleDouble {
  if (!(high(x) > 0 && high(x) < Infinity)) return dd(Math.log(high(x)));
  const prescale = high(x) < 1e-290 ? 54 : high(x) > 1e290 ? -54 : 0;
  if (prescale != 0) x = ddScale(x, prescale > 0 ? TWO_TO_54 : 1 / TWO_TO_54);

  const biased = reinterpret<i64>(high(x) * Math.SQRT2) >> 52;
  const nearOne = ddScale(x, reinterpret<f64>((2046 - biased) << 52));
  const v = ddDiv(ddSub(nearOne, dd(1)), ddAdd(nearOne, dd(1)));
  const square = ddMul(v, v);
  const series = ddAdd(ddDiv(dd(1), dd(3)), dd(high(square) * atanhRemainder(high(square))));
  const atanh = ddAdd(v, ddMul(ddMul(v, square), series));
  return ddAdd(ddMul(dd(<f64>(biased - 1023 - prescale)), logOfTwo()), ddScale(atanh, 2));
}

/** log(a / b), even where the ratio is out of range. */
export function logRatio(a: DoubleDouble, b: DoubleDouble): DoubleDouble {
  const ratio = over(a, b);
  const inRange = high(ratio) > 1e-290 && high(ratio) < 1e290;
  return inRange ? extendedLog(ratio) : minus(extendedLog(a), extendedLog(b));
}

/** factor × exp(exponent), without overflow or underflow on the way. */
export function timesExp(factor: f64, exponent: DoubleDouble): f64 {
  const leading = high(exponent);
  if (leading == 0) return factor;
  if (abs(leading) < -LEAST_SAFE_EXPONENT) return (factor + factor * low(exponent)) * Math.exp(leading);
  const root = Math.exp(leading / 2);
  return root == 0 ? 0 : factor * root * root * (abs(leading) < 2000 ? 1 + low(exponent) : 1);
}
