// Reads the commonest form of number in place, which is several times quicker than making a string of it.

const [PLUS, COMMA, MINUS, POINT, ZERO, LOWER_E] = Array.from("+,-.0e", (character) =>
  character.charCodeAt(0),
);
const LOWER_CASE_BIT = 32;
const EXACT_DIGITS = 15;
const MAX_DIGITS = 22;
/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const SPLITTER = 2 ** 27 + 1;
/** Far more than the error of `quotient`, as a share of half a unit in the last place. */
const MARGIN = 1 + 2 ** -30;

/** What rounding took from the product of two doubles (Dekker 1971). */
function productError(a: number, b: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** The double nearest to (high × scale + low) / divisor, or NaN if that is too close to a tie to tell. */
function quotient(high: number, scale: number, low: number, divisor: number): number {
  const leading = high * scale;
  const rough = leading / divisor;
  const remainder = leading - rough * divisor - productError(rough, divisor);
  const correction = (remainder + (productError(high, scale) + low)) / divisor;
  const nearest = rough + correction;
  const error = correction - (nearest - rough);
  return nearest + error * MARGIN === nearest ? nearest : NaN;
}

export class PlainNumber {
  /** Where the last number ended. */
  end = 0;
  /** The character code of its decimal mark, or 0. */
  mark = 0;

  /** Reads a sign, digits, a decimal mark other than the `delimiter`, and an exponent. NaN if there is none. */
  read(text: string, start: number, delimiter: number): number {
    const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
    let high = 0;
    let low = 0;
    let digits = 0;
    let whole = -1;
    let at = first;
    for (this.mark = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) {
        if (digits++ < EXACT_DIGITS) high = high * 10 + (code - ZERO);
        else low = low * 10 + (code - ZERO);
      } else if ((code === POINT || code === COMMA) && code !== delimiter && whole < 0) {
        whole = digits;
        this.mark = code;
      } else {
        break;
      }
    }
    this.end = at;
    if (whole < 0) whole = digits;
    // Leading zeros and long runs of digits make identifiers.
    if (whole === 0 || whole > EXACT_DIGITS || (whole > 1 && text.charCodeAt(first) === ZERO)) return NaN;

    const hasExponent = at < text.length && (text.charCodeAt(at) | LOWER_CASE_BIT) === LOWER_E;
    const places = digits - whole - (hasExponent ? this.readExponent(text, at + 1) : 0);
    let size = NaN;
    if (places >= 0 && places < POWERS.length && digits <= MAX_DIGITS) {
      // One division of exact values is correctly rounded.
      size =
        digits <= EXACT_DIGITS
          ? high / POWERS[places]
          : quotient(high, POWERS[digits - EXACT_DIGITS], low, POWERS[places]);
    }
    if (Number.isNaN(size)) size = Number(text.slice(first, this.end).replace(",", "."));
    return size === Infinity ? NaN : first > start ? -size : size;
  }

  /** Moves `end` past an exponent, if there is one. */
  private readExponent(text: string, start: number): number {
    const sign = text.charCodeAt(start);
    let exponent = 0;
    for (let at = sign === MINUS || sign === PLUS ? start + 1 : start; at < text.length; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) break;
      exponent = exponent * 10 + digit;
      this.end = at + 1;
    }
    return sign === MINUS ? -exponent : exponent;
  }
}
