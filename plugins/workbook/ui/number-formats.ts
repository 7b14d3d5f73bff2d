import { format, isValidFormat } from "numfmt";

export { isValidFormat };

/** A code that cannot be read leaves the number as it is. */
export function formatNumber(code: string, value: number): string {
  return format(code, value, { throws: false, invalid: String(value), nbsp: false });
}
