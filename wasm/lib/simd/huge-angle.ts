// Reduces an angle of any size to k π/2 + r by long multiplication with 2/π (Payne and Hanek's method).
import { dd, ddAdd, ddMul, ddNeg, DoubleDouble } from "../double-double";

const DIGIT_BITS: i32 = 24;
const DIGIT_MASK: i64 = (1 << DIGIT_BITS) - 1;
const DIGIT_SCALE: f64 = 1.0 / 16777216;
/** Digits kept after the point. No double comes closer than 2^-61 to a multiple of π/2. */
const PLACES: i32 = 8;

/** The digits of 2/π after the point. */
const TWO_OVER_PI = memory.data<i32>([
  0xa2f983, 0x6e4e44, 0x1529fc, 0x2757d1, 0xf534dd, 0xc0db62, 0x95993c, 0x439041, 0xfe5163, 0xabdebb,
  0xc561b7, 0x246e3a, 0x424dd2, 0xe00649, 0x2eea09, 0xd1921c, 0xfe1deb, 0x1cb129, 0xa73ee8, 0x8235f5,
  0x2ebb44, 0x84e99c, 0x7026b4, 0x5f7e41, 0x3991d6, 0x398353, 0x39f49c, 0x845f8b, 0xbdf928, 0x3b1ff8,
  0x97ffde, 0x05980f, 0xef2f11, 0x8b5a0a, 0x6d1f6d, 0x367ecf, 0x27cb09, 0xb74f46, 0x3f669e, 0x5fea2d,
  0x7527ba, 0xc7ebe5, 0xf17b3d, 0x0739f7, 0x8a5292, 0xea6bfb, 0x5fb11f, 0x8d5d08, 0x560330, 0x46fc7b,
  0x6babf0,
]);
const PRODUCT = memory.data((PLACES + 1) * 4, 4);

/** k modulo 4, from the last call of `reduceHuge`. */
export let hugeQuadrant: i32 = 0;

/** Leaves the digits of |x| 2/π in PRODUCT, from the units on. Those above cannot change the quadrant. */
function multiply(x: f64): void {
  const bits = reinterpret<i64>(abs(x));
  const significand = (bits & 0xfffffffffffff) | 0x10000000000000;
  // Two digits are added so that the division below meets no negative number.
  const exponent = <i32>(bits >> 52) - 1075 + 2 * DIGIT_BITS;
  const shift = exponent % DIGIT_BITS;
  let column: i64 = 0;
  for (let place = PLACES; place >= 0; place--) {
    for (let i = 0; i < 4; i++) {
      const moved = i == 0 ? significand << shift : significand >> min(i * DIGIT_BITS - shift, 63);
      const index = i + exponent / DIGIT_BITS + place - 3;
      if (index >= 0) column += (moved & DIGIT_MASK) * load<i32>(TWO_OVER_PI + (index << 2));
    }
    store<i32>(PRODUCT + (place << 2), <i32>(column & DIGIT_MASK));
    column >>= DIGIT_BITS;
  }
}

/** r, for a finite x of 32 or more in size. */
export function reduceHuge(x: f64): DoubleDouble {
  multiply(x);
  const roundsUp = load<i32>(PRODUCT, 4) >> (DIGIT_BITS - 1);
  let fraction = dd(0);
  for (let place = PLACES; place >= 1; place--) {
    const digit = load<i32>(PRODUCT + (place << 2));
    const sum = ddAdd(fraction, dd(roundsUp ? <i32>DIGIT_MASK - digit : digit));
    fraction = f64x2.mul(sum, f64x2.splat(DIGIT_SCALE));
  }
  const quadrant = load<i32>(PRODUCT) + roundsUp;
  hugeQuadrant = (x < 0 ? -quadrant : quadrant) & 3;
  const r = ddMul(fraction, f64x2(Math.PI / 2, 6.123233995736766e-17));
  return (roundsUp == 1) == x < 0 ? r : ddNeg(r);
}
