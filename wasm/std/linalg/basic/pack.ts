import { at, set } from "../../../lib/memory";
import { Block } from "./block";

/** The side of the kernel's tile, and so the number of rows in a packed panel. */
export const PANEL: i32 = 4;

/** Deals one contiguous column among the whole panels, which lie `panelStep` doubles apart. */
function packColumn(to: usize, panelStep: i32, from: usize, rows: i32): void {
  for (const end = at(from, rows); from < end; from += 32, to = at(to, panelStep)) {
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
  const whole = a.rows & -PANEL;
  if (a.colStep == 1) {
    for (let top = 0; top < whole; top += PANEL)
      packFromRows(at(to, top * a.cols), a.row(top), a.rowStep, a.cols);
  } else {
    for (let k = 0; k < a.cols; k++) packColumn(at(to, PANEL * k), PANEL * a.cols, a.address(0, k), whole);
  }
  if (whole < a.rows) packLastRows(at(to, whole * a.cols), a, whole);
}
