// Numbers as a chart writes them.
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
export const MINUS = "−";

/** A whole number in Unicode's raised digits. */
export function superscript(value: number | string): string {
  return String(Number(value)).replace(/./g, (digit) => (digit === "-" ? "⁻" : SUPERSCRIPTS[Number(digit)]));
}

/** What a TextBlock raises, if it ends a line. */
export function caret(value: number | string): string {
  return `^${String(Number(value)).replaceAll("-", MINUS)}`;
}

/** Typesets "-1.5e+8" as −1.5×10⁸. */
export function typeset(text: string, raise = superscript): string {
  const [mantissa, exponent] = text.split("e");
  return mantissa.replace("-", MINUS) + (exponent === undefined ? "" : `×10${raise(exponent)}`);
}

/** As C's %g. */
export function general(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return String(value);
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  if (Number(exponent) >= -4 && Number(exponent) < digits) return String(Number(value.toPrecision(digits)));
  return `${mantissa.replace(/\.?0+$/, "")}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}
