import { at, copy, scratch } from "../../../lib/memory";

/** A tile's rows and columns both stay in cache while it is transposed. */
const TILE: i32 = 16;

/**
 * A view of a matrix. One of its two steps is 1: a new block lies row by row, and its transpose column by column.
 * Views are scratch space too, so none outlives a `release` to a point before it.
 */
@unmanaged
export class Block {
  constructor(
    public data: usize,
    public rows: i32,
    public cols: i32,
    public rowStep: i32,
    public colStep: i32,
  ) {}

  @inline
  address(i: i32, j: i32): usize {
    return at(this.data, i * this.rowStep + j * this.colStep);
  }

  @inline
  row(i: i32): usize {
    return at(this.data, i * this.rowStep);
  }

  @inline
  get(i: i32, j: i32): f64 {
    return load<f64>(this.address(i, j));
  }

  @inline
  set(i: i32, j: i32, value: f64): void {
    store<f64>(this.address(i, j), value);
  }

  part(top: i32, left: i32, rows: i32, cols: i32): Block {
    return new Block(this.address(top, left), rows, cols, this.rowStep, this.colStep);
  }

  /** Everything below and to the right of an element, which is included. */
  corner(top: i32, left: i32): Block {
    return this.part(top, left, this.rows - top, this.cols - left);
  }

  rowRange(top: i32, count: i32): Block {
    return this.part(top, 0, count, this.cols);
  }

  colRange(left: i32, count: i32): Block {
    return this.part(0, left, this.rows, count);
  }

  transposed(): Block {
    return new Block(this.data, this.cols, this.rows, this.colStep, this.rowStep);
  }
}

export function view(data: usize, rows: i32, cols: i32): Block {
  return new Block(data, rows, cols, cols, 1);
}

/** Uninitialised. Rows are padded where a column would otherwise fall into a few cache sets. */
export function allocate(rows: i32, cols: i32): Block {
  const step = cols > 0 && cols % 64 == 0 ? cols + 8 : cols;
  return new Block(scratch(<i64>rows * step), rows, cols, step, 1);
}

/** The block must lie row by row. */
export function clear(a: Block): Block {
  for (let i = 0; i < a.rows; i++) memory.fill(a.row(i), 0, (<usize>a.cols) << 3);
  return a;
}

export function zeros(rows: i32, cols: i32): Block {
  return clear(allocate(rows, cols));
}

export function identity(rows: i32, cols: i32): Block {
  const a = zeros(rows, cols);
  for (let i = 0; i < min(rows, cols); i++) a.set(i, i, 1);
  return a;
}

function copyStrided(to: usize, toStep: i32, from: usize, fromStep: i32, count: i32): void {
  for (let i = 0; i < count; i++, to = at(to, toStep), from = at(from, fromStep)) {
    store<f64>(to, load<f64>(from));
  }
}

export function assign(to: Block, from: Block): void {
  if (to.colStep == 1 && from.colStep == 1) {
    for (let i = 0; i < to.rows; i++) copy(to.row(i), from.row(i), to.cols);
    return;
  }
  for (let top = 0; top < to.rows; top += TILE * TILE) {
    const bottom = min(top + TILE * TILE, to.rows);
    for (let left = 0; left < to.cols; left += TILE) {
      const count = min(TILE, to.cols - left);
      for (let i = top; i < bottom; i++) {
        copyStrided(to.address(i, left), to.colStep, from.address(i, left), from.colStep, count);
      }
    }
  }
}

/** A copy that lies row by row. */
export function clone(a: Block): Block {
  const result = allocate(a.rows, a.cols);
  assign(result, a);
  return result;
}

export function readColumn(to: usize, a: Block, top: i32, col: i32): void {
  copyStrided(to, 1, a.address(top, col), a.rowStep, a.rows - top);
}

export function clearBelowDiagonal(a: Block): void {
  for (let i = 1; i < a.rows; i++) memory.fill(a.row(i), 0, (<usize>min(i, a.cols)) << 3);
}
