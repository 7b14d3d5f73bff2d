// The matrix product, in the layers of Goto and van de Geijn (2008): blocks, packed panels and a register tile.
import { at, get, mark, release, scratch, set } from "../../../lib/memory";
import { parallel, threadCount } from "../../../lib/parallel";
import { Block, clear } from "./block";
import { multiplyTile } from "./gemm-kernel";
import { gemv } from "./gemv";
import { pack, PANEL } from "./pack";
import { spend } from "./work";

/** A panel of this depth stays in the first cache. It also fixes the order of each element's sum. */
const DEPTH: i32 = 240;
/** So many packed columns of B stay in the second cache. */
const COLUMNS: i32 = 120;
const ROWS: i32 = 1200;
/** Up to so many multiplications, packing costs more than it saves. */
const TINY: f64 = 128;
/** A triangle of this side is updated as a square. */
const TRIANGLE: i32 = 32;

/** The least arithmetic that repays handing a piece of a product to another thread. */
const SMALLEST_PIECE: f64 = 2e6;
/** More pieces than threads even out their speeds. */
const PIECES_PER_THREAD: i32 = 4;
/** Once every thread has a piece, a shorter side is not worth the packing that halving it adds. */
const SHORTEST_TO_HALVE: i32 = 192;
/** The scratch space of `gemmPacked`, with room for its views. */
const PACKING_BYTES: usize = 8 * (ROWS + COLUMNS + 4 * PANEL) * DEPTH;
/** Threads are started once so much arithmetic could have been shared. */
const WORTH_THREADS: f64 = 5e7;

let shareable: f64 = 0;

/** A tile that overhangs C is worked on in a copy, by the same arithmetic as any other. */
function multiplyEdge(c: Block, top: i32, left: i32, alpha: f64, a: usize, b: usize, depth: i32): void {
  const rows = min(PANEL, c.rows - top);
  const cols = min(PANEL, c.cols - left);
  const point = mark();
  const edgeTile = scratch(PANEL * PANEL);
  for (let i = 0; i < PANEL; i++) {
    for (let j = 0; j < PANEL; j++) {
      set(edgeTile, PANEL * i + j, i < rows && j < cols ? c.get(top + i, left + j) : 0);
    }
  }
  multiplyTile(edgeTile, PANEL, alpha, a, b, depth);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < cols; j++) c.set(top + i, left + j, get(edgeTile, PANEL * i + j));
  }
  release(point);
}

function multiplyPanels(c: Block, alpha: f64, packedA: usize, packedB: usize, depth: i32): void {
  for (let top = 0; top < c.rows; top += PANEL) {
    const a = at(packedA, top * depth);
    const row = c.row(top);
    const whole = top + PANEL <= c.rows ? c.cols & -PANEL : 0;
    let left = 0;
    for (; left < whole; left += PANEL) {
      multiplyTile(at(row, left), c.rowStep, alpha, a, at(packedB, left * depth), depth);
    }
    for (; left < c.cols; left += PANEL)
      multiplyEdge(c, top, left, alpha, a, at(packedB, left * depth), depth);
  }
}

/**
 * C += alpha A B for a C that lies row by row. Every large update comes here. An element's sum depends only on its
 * row of A and its column of B, so any split of C's rows or columns gives the same bits.
 */
function gemmPacked(c: Block, alpha: f64, a: Block, b: Block): void {
  const point = mark();
  const packedA = scratch((min(ROWS, c.rows) + PANEL) * min(DEPTH, a.cols));
  const packedB = scratch((min(COLUMNS, c.cols) + PANEL) * min(DEPTH, a.cols));
  const columnsOfB = b.transposed();
  const views = mark();
  for (let top = 0; top < c.rows; top += ROWS) {
    const rows = min(ROWS, c.rows - top);
    for (let k = 0; k < a.cols; k += DEPTH) {
      const depth = min(DEPTH, a.cols - k);
      pack(packedA, a.part(top, k, rows, depth));
      for (let left = 0; left < c.cols; left += COLUMNS) {
        const cols = min(COLUMNS, c.cols - left);
        pack(packedB, columnsOfB.part(left, k, cols, depth));
        multiplyPanels(c.part(top, left, rows, cols), alpha, packedA, packedB, depth);
        spend(2.0 * rows * cols * depth);
        release(views);
      }
    }
  }
  release(point);
}

/** A product whose C is cut into a grid of pieces. */
@unmanaged
class Pieces {
  down: i32 = 1;
  across: i32 = 1;

  constructor(
    public c: Block,
    public alpha: f64,
    public a: Block,
    public b: Block,
  ) {}
}

/** Where piece `index` starts, so that whole tiles lie before it. */
function cut(size: i32, index: i32, count: i32): i32 {
  return index == count ? size : (<i32>((<i64>size * index) / count)) & -PANEL;
}

function multiplyPiece(index: i32, context: usize): void {
  const pieces = changetype<Pieces>(context);
  const c = pieces.c;
  const top = cut(c.rows, index / pieces.across, pieces.down);
  const rows = cut(c.rows, index / pieces.across + 1, pieces.down) - top;
  const left = cut(c.cols, index % pieces.across, pieces.across);
  const cols = cut(c.cols, (index % pieces.across) + 1, pieces.across) - left;
  gemmPacked(
    c.part(top, left, rows, cols),
    pieces.alpha,
    pieces.a.rowRange(top, rows),
    pieces.b.colRange(left, cols),
  );
}

/** As `gemmPacked`, on every thread that there is. */
function gemmShared(c: Block, alpha: f64, a: Block, b: Block): void {
  const work = 2.0 * c.rows * c.cols * a.cols;
  if (work >= 2 * SMALLEST_PIECE) shareable += work;
  const threads = work >= 2 * SMALLEST_PIECE && shareable >= WORTH_THREADS ? threadCount() : 1;
  if (threads == 1) return gemmPacked(c, alpha, a, b);
  const point = mark();
  const pieces = new Pieces(c, alpha, a, b);
  let count = 1;
  // Each piece packs its own rows and columns, which costs least if it is square.
  for (; count < PIECES_PER_THREAD * threads && work >= 2 * count * SMALLEST_PIECE; count *= 2) {
    const rows = c.rows / pieces.down;
    const cols = c.cols / pieces.across;
    if (max(rows, cols) < (count < threads ? 2 * PANEL : SHORTEST_TO_HALVE)) break;
    if (rows >= cols) pieces.down *= 2;
    else pieces.across *= 2;
  }
  parallel(multiplyPiece, count, changetype<usize>(pieces), PACKING_BYTES);
  release(point);
}

function gemmPlain(c: Block, alpha: f64, a: Block, b: Block): void {
  for (let i = 0; i < c.rows; i++) {
    for (let j = 0; j < c.cols; j++) {
      let sum: f64 = 0;
      for (let k = 0; k < a.cols; k++) sum += a.get(i, k) * b.get(k, j);
      c.set(i, j, c.get(i, j) + alpha * sum);
    }
  }
}

/** C += alpha A B */
export function gemm(c: Block, alpha: f64, a: Block, b: Block): void {
  if (c.rows == 0 || c.cols == 0 || a.cols == 0) return;
  if (<f64>c.rows * c.cols * a.cols <= TINY) gemmPlain(c, alpha, a, b);
  else if (c.cols == 1 && c.rowStep == 1 && b.rowStep == 1) gemv(c.data, alpha, a, b.data);
  else if (c.rows == 1 && c.colStep == 1 && a.colStep == 1) gemv(c.data, alpha, b.transposed(), a.data);
  else if (c.colStep == 1) gemmShared(c, alpha, a, b);
  else gemmShared(c.transposed(), alpha, b.transposed(), a.transposed());
}

/** Sets C, which lies row by row, to A B and returns it. */
export function multiply(c: Block, a: Block, b: Block): Block {
  gemm(clear(c), 1, a, b);
  return c;
}

/** As `gemm`, for the upper triangle of a square C. What lies below the diagonal is left undefined. */
export function gemmUpper(c: Block, alpha: f64, a: Block, b: Block): void {
  const n = c.rows;
  if (n <= TRIANGLE) return gemm(c, alpha, a, b);
  const point = mark();
  const half = splitPoint(n);
  const rest = n - half;
  gemmUpper(c.part(0, 0, half, half), alpha, a.rowRange(0, half), b.colRange(0, half));
  gemm(c.part(0, half, half, rest), alpha, a.rowRange(0, half), b.colRange(half, rest));
  gemmUpper(c.corner(half, half), alpha, a.rowRange(half, rest), b.colRange(half, rest));
  release(point);
}

/** Where a recursion halves a size above 4, so that whole tiles lie before the cut. */
export function splitPoint(size: i32): i32 {
  return ((size >> 1) + PANEL - 1) & -PANEL;
}
