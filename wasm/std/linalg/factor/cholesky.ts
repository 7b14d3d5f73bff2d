import { mark, release } from "../../../lib/memory";
import { Block } from "../basic/block";
import { gemmUpper, splitPoint } from "../basic/gemm";
import { solveTriangular, Triangle } from "../basic/triangular";
import { addMultiple, divide } from "../basic/vector";

const LEAF: i32 = 16;

function factorLeaf(a: Block): i32 {
  const n = a.rows;
  for (let k = 0; k < n; k++) {
    if (!(a.get(k, k) > 0)) return k + 1;
    const root = sqrt(a.get(k, k));
    a.set(k, k, root);
    divide(a.address(k, k + 1), root, n - k - 1);
    for (let i = k + 1; i < n; i++) addMultiple(a.address(i, i), -a.get(k, i), a.address(k, i), n - i);
  }
  return 0;
}

/**
 * A = Rᵀ R in the upper triangle, in place. Returns 0, or the size of the first leading block that is not positive
 * definite.
 */
export function factorCholesky(a: Block): i32 {
  const n = a.rows;
  if (n <= LEAF) return factorLeaf(a);
  const point = mark();
  const half = splitPoint(n);
  const A00 = a.part(0, 0, half, half);
  const A01 = a.part(0, half, half, n - half);
  const A11 = a.corner(half, half);
  let failure = factorCholesky(A00);
  if (failure == 0) {
    solveTriangular(A00.transposed(), Triangle.lower, A01);
    gemmUpper(A11, -1, A01.transposed(), A01);
    failure = factorCholesky(A11);
    if (failure > 0) failure += half;
  }
  release(point);
  return failure;
}
