import { at } from "../../../lib/memory";
import { addProduct } from "./vector";

@inline
function addToRow(row: usize, factors: v128, left: v128, right: v128): void {
  v128.store(row, addProduct(v128.load(row), factors, left));
  v128.store(row, addProduct(v128.load(row, 16), factors, right), 16);
}

/**
 * Adds alpha times the product of two packed panels to a 4×4 tile. Its eight accumulators stay in registers; ten
 * would spill.
 */
export function multiplyTile(c: usize, rowStep: i32, alpha: f64, a: usize, b: usize, depth: i32): void {
  let left0 = f64x2.splat(0);
  let left1 = left0;
  let left2 = left0;
  let left3 = left0;
  let right0 = left0;
  let right1 = left0;
  let right2 = left0;
  let right3 = left0;
  // Two steps a turn halve the loop's own cost. The exit between them stops V8 from hoisting loads, which spills.
  for (; ; depth -= 2, a += 64, b += 64) {
    let left = v128.load(b);
    let right = v128.load(b, 16);
    let factor = v128.load64_splat(a);
    left0 = addProduct(left0, factor, left);
    right0 = addProduct(right0, factor, right);
    factor = v128.load64_splat(a, 8);
    left1 = addProduct(left1, factor, left);
    right1 = addProduct(right1, factor, right);
    factor = v128.load64_splat(a, 16);
    left2 = addProduct(left2, factor, left);
    right2 = addProduct(right2, factor, right);
    factor = v128.load64_splat(a, 24);
    left3 = addProduct(left3, factor, left);
    right3 = addProduct(right3, factor, right);
    if (depth == 1) break;

    left = v128.load(b, 32);
    right = v128.load(b, 48);
    factor = v128.load64_splat(a, 32);
    left0 = addProduct(left0, factor, left);
    right0 = addProduct(right0, factor, right);
    factor = v128.load64_splat(a, 40);
    left1 = addProduct(left1, factor, left);
    right1 = addProduct(right1, factor, right);
    factor = v128.load64_splat(a, 48);
    left2 = addProduct(left2, factor, left);
    right2 = addProduct(right2, factor, right);
    factor = v128.load64_splat(a, 56);
    left3 = addProduct(left3, factor, left);
    right3 = addProduct(right3, factor, right);
    if (depth == 2) break;
  }
  const factors = f64x2.splat(alpha);
  addToRow(c, factors, left0, right0);
  addToRow(at(c, rowStep), factors, left1, right1);
  addToRow(at(c, 2 * rowStep), factors, left2, right2);
  addToRow(at(c, 3 * rowStep), factors, left3, right3);
}
