import { get } from "../../../lib/memory";
import { Block } from "../basic/block";
import { largestMagnitude, scale } from "../basic/vector";

/** Elements this near the largest count as equal to it, so that rounding does not decide a sign. */
const TIE: f64 = 1 - 1e-8;

/** The first of the largest elements. */
export function leadingPosition(x: usize, count: i32): i32 {
  const threshold = TIE * largestMagnitude(x, count);
  let i = 0;
  while (i < count - 1 && abs(get(x, i)) < threshold) i++;
  return i;
}

/** Makes the largest element of each row positive. Where `partners` has that row, it changes sign too. */
export function fixSigns(rows: Block, partners: Block): void {
  for (let i = 0; i < rows.rows; i++) {
    if (rows.get(i, leadingPosition(rows.row(i), rows.cols)) > 0) continue;
    scale(rows.row(i), -1, rows.cols);
    if (i < partners.rows) scale(partners.row(i), -1, partners.cols);
  }
}
