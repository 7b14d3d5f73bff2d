import { at, get, set } from "../../../lib/memory";
import { Block } from "../basic/block";
import { unitScale } from "../basic/scaling";
import { addProduct } from "../basic/vector";

/** A plane rotation. A sweep aims one again and again, to allocate nothing. */
@unmanaged
export class Rotation {
  cos: f64 = 1;
  sin: f64 = 0;

  /** Becomes the rotation that takes (x, y) to (r, 0), and returns r. */
  aim(x: f64, y: f64): f64 {
    if (y == 0) {
      this.cos = 1;
      this.sin = 0;
      return x;
    }
    const size = max(abs(x), abs(y));
    const factor = size > 1e-140 && size < 1e140 ? 1.0 : unitScale(size);
    x *= factor;
    y *= factor;
    const r = sqrt(x * x + y * y);
    this.cos = x / r;
    this.sin = y / r;
    return factor == 1 ? r : r / factor;
  }

  /** (x, y) becomes (cos x + sin y, cos y - sin x). */
  turn(x: usize, y: usize, count: i32): void {
    const cos = f64x2.splat(this.cos);
    const sin = f64x2.splat(this.sin);
    let i = 0;
    for (; i + 2 <= count; i += 2) {
      const first = v128.load(at(x, i));
      const second = v128.load(at(y, i));
      v128.store(at(x, i), addProduct(f64x2.mul(cos, first), sin, second));
      v128.store(at(y, i), f64x2.sub(f64x2.mul(cos, second), f64x2.mul(sin, first)));
    }
    if (i == count) return;
    const last = get(x, i);
    set(x, i, this.cos * last + this.sin * get(y, i));
    set(y, i, this.cos * get(y, i) - this.sin * last);
  }

  /** A block with no columns stands for vectors that are not wanted. */
  @inline
  turnRows(a: Block, first: i32, second: i32): void {
    if (a.cols > 0) this.turn(a.row(first), a.row(second), a.cols);
  }
}
