// Numbers as a chart writes them.
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
export const MINUS = "−";

/** Raises a number's digits. One that has no raised form follows a caret. */
export function superscript(value: number | string): string {
  if (!/^-?\d+$/.test(String(value))) return `^${String(value).replace(/^-/, MINUS)}`;
  return String(value).replace(/./g, (digit) => (digit === "-" ? "⁻" : SUPERSCRIPTS[Number(digit)]));
}

/** Typesets "1.5e+8" as 1.5×10⁸, and a hyphen as a minus sign. */
export function typeset(text: string): string {
  const [mantissa, exponent] = text.split("e");
  const signed = mantissa.replace("-", MINUS);
  if (exponent === undefined) return signed;
  return `${/^-?1$/.test(mantissa) ? signed.slice(0, -1) : `${signed}×`}10${superscript(Number(exponent))}`;
}

/** As C's %g. */
export function general(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return String(value);
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  if (Number(exponent) >= -4 && Number(exponent) < digits) return String(Number(value.toPrecision(digits)));
  return `${mantissa.replace(/\.?0+$/, "")}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}
