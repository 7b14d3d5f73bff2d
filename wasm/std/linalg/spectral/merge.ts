// What the two divide-and-conquer methods share as they join two solved halves. Vector i is row i of a basis and
// belongs to value i; nothing is sorted until the end.
import { copy, get, mark, release, scratch, set } from "../../../lib/memory";
import { sortedOrder } from "../../../lib/sort";
import { allocate, Block } from "../basic/block";
import { multiply } from "../basic/gemm";
import { allocateIndices, indexAt, setIndex } from "../basic/indices";
import { Rotation } from "./rotation";

/** Problems up to this size go to the QR iteration. */
export const LEAF: i32 = 24;

/** The columns in which a row of the basis is not zero. */
export const enum Span {
  left = 1,
  both = 3,
  right = 2,
}

function gather(to: usize, from: usize, positions: usize, count: i32): usize {
  for (let j = 0; j < count; j++) set(to, j, get(from, indexAt(positions, j)));
  return to;
}

@unmanaged
export class Merge {
  /** How many values are left for the secular equation. */
  count: i32 = 0;
  /** Their positions, in ascending order of value. */
  private kept: usize;
  private spans: usize;

  /** The halves' bases lie on the diagonal, and the second starts at row and column `split`. */
  constructor(
    private d: usize,
    private z: usize,
    private n: i32,
    private split: i32,
  ) {
    this.kept = allocateIndices(n);
    this.spans = allocateIndices(n);
    for (let i = 0; i < n; i++) setIndex(this.spans, i, i < split ? Span.left : Span.right);
  }

  markAsSpanningBoth(i: i32): void {
    setIndex(this.spans, i, Span.both);
  }

  /**
   * Sets aside each value that is already final: one whose z is within `zTolerance` of zero, or can be rotated
   * into that of a value within `gapTolerance`. The value at `pinned`, if that is not -1, is kept and comes first.
   */
  deflate(zTolerance: f64, gapTolerance: f64, pinned: i32, basis: Block, otherBasis: Block): void {
    const order = sortedOrder(this.d, this.n, 1, false);
    const rotation = new Rotation();
    if (pinned >= 0) setIndex(this.kept, this.count++, pinned);
    for (let rank = 0, previous = -1; rank < this.n; rank++) {
      const i = indexAt(order, rank);
      if (i == pinned || abs(get(this.z, i)) <= zTolerance) continue;
      if (previous >= 0 && get(this.d, i) - get(this.d, previous) <= gapTolerance) {
        set(this.z, i, rotation.aim(get(this.z, i), get(this.z, previous)));
        rotation.turnRows(basis, i, previous);
        rotation.turnRows(otherBasis, i, previous);
        setIndex(this.spans, i, indexAt(this.spans, i) | indexAt(this.spans, previous));
        this.count--;
      }
      setIndex(this.kept, this.count++, i);
      previous = i;
    }
  }

  /** The elements of an array at the kept positions. */
  select(values: usize): usize {
    return gather(scratch(this.count), values, this.kept, this.count);
  }

  storeValues(values: usize): void {
    for (let j = 0; j < this.count; j++) set(this.d, indexAt(this.kept, j), get(values, j));
  }

  /** Replaces the kept rows of the basis with their combinations by `weights`, which it spoils. */
  combine(basis: Block, weights: Block): void {
    const point = mark();
    const count = this.count;
    // Grouping the rows by span lets each half of the product skip the rows that are zero in it.
    const grouped = allocateIndices(count);
    const leftOnly = this.listSpan(Span.left, grouped, 0);
    const inLeft = this.listSpan(Span.both, grouped, leftOnly);
    this.listSpan(Span.right, grouped, inLeft);
    const spare = scratch(count);
    for (let i = 0; i < count; i++)
      copy(weights.row(i), gather(spare, weights.row(i), grouped, count), count);

    this.combineHalf(basis.colRange(0, this.split), weights, grouped, 0, inLeft);
    this.combineHalf(basis.corner(0, this.split), weights, grouped, leftOnly, count - leftOnly);
    release(point);
  }

  private listSpan(span: Span, list: usize, length: i32): i32 {
    for (let j = 0; j < this.count; j++) {
      if (indexAt(this.spans, indexAt(this.kept, j)) == span) setIndex(list, length++, j);
    }
    return length;
  }

  private combineHalf(half: Block, weights: Block, grouped: usize, first: i32, count: i32): void {
    const point = mark();
    const rows = allocate(count, half.cols);
    for (let j = 0; j < count; j++) {
      copy(rows.row(j), half.row(indexAt(this.kept, indexAt(grouped, first + j))), half.cols);
    }
    const combined = multiply(allocate(this.count, half.cols), weights.colRange(first, count), rows);
    for (let i = 0; i < this.count; i++) copy(half.row(indexAt(this.kept, i)), combined.row(i), half.cols);
    release(point);
  }
}

/** Sorts values in place and returns where each came from. */
export function sortInPlace(values: usize, count: i32, descending: bool): usize {
  const order = sortedOrder(values, count, 1, descending);
  copy(values, gather(scratch(count), values, order, count), count);
  return order;
}

/** Copies rows in a given order into the top left of another block. */
export function placeRows(to: Block, from: Block, order: usize): void {
  for (let i = 0; i < from.rows; i++) copy(to.row(i), from.row(indexAt(order, i)), from.cols);
}
