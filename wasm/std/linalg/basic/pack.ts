import { at, set } from "../../../lib/memory";
import { Block } from "./block";

/** The side of the kernel's tile, and so the number of rows in a packed panel. */
export const PANEL: i32 = 4;

function packFromColumns(to: usize, from: usize, colStep: i32, depth: i32): void {
  for (const end = at(to, PANEL * depth); to < end; to += 32, from = at(from, colStep)) {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
  }
}

function packFromRows(to: usize, from: usize, rowStep: i32, depth: i32): void {
  const step = at(0, rowStep);
  for (const end = at(to, PANEL * depth); to < end; to += 32, from += 8) {
    store<f64>(to, load<f64>(from));
    store<f64>(to, load<f64>(from + step), 8);
    store<f64>(to, load<f64>(from + 2 * step), 16);
    store<f64>(to, load<f64>(from + 3 * step), 24);
  }
}

function packLastRows(to: usize, a: Block, top: i32): void {
  for (let k = 0; k < a.cols; k++) {
    for (let i = 0; i < PANEL; i++) set(to, PANEL * k + i, top + i < a.rows ? a.get(top + i, k) : 0);
  }
}

/** Copies a block into panels of four rows, each stored column by column. Zeros fill the last panel. */
export function pack(to: usize, a: Block): void {
  for (let top = 0; top < a.rows; top += PANEL) {
    const panel = at(to, top * a.cols);
    if (top + PANEL > a.rows) packLastRows(panel, a, top);
    else if (a.colStep == 1) packFromRows(panel, a.row(top), a.rowStep, a.cols);
    else packFromColumns(panel, a.row(top), a.colStep, a.cols);
  }
}
