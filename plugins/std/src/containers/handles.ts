import type { LuaStack } from "retort-workbench";
import type { Matrix, Numeric, Shape, Vector } from "../public.ts";

/** The 32-bit words at the start of a Vector's or Matrix's userdata. Its first elements follow them. */
export const TAG = 0;
/** The index of the first element among Lua's memory as doubles. */
export const START = 1;
export const LENGTH = 2;
export const CAPACITY = 3;
/** A Vector's index in SHAPES. */
export const SHAPE = 4;
/** A Matrix's size. */
export const ROWS = 4;
export const COLS = 5;
/** A link's Matrix, as the index of its header, and its row from 0. */
export const OWNER = 6;
export const OWNER_ROW = 7;
export const HEADER_BYTES = 32;

export const SHAPES: readonly Shape[] = ["col", "row", "lnk"];
export const LINK = SHAPES.indexOf("lnk");

/** A link follows its Matrix, which may have grown, shrunk or moved since the link was last used. */
export function refreshLink(words: Int32Array, link: number): void {
  const owner = words[link + OWNER];
  const row = words[link + OWNER_ROW];
  if (row >= words[owner + ROWS])
    throw new Error(`this link is to row ${row + 1}, which its Matrix no longer has`);
  words[link + LENGTH] = words[owner + COLS];
  words[link + START] = words[owner + START] + row * words[owner + COLS];
}

export abstract class Handle {
  /** @param header The index of the userdata among Lua's memory as words. */
  constructor(
    protected readonly stack: LuaStack,
    readonly header: number,
  ) {}

  get length(): number {
    return this.word(LENGTH);
  }

  get capacity(): number {
    return this.word(CAPACITY);
  }

  get data(): Float64Array {
    const start = this.word(START);
    return this.stack.doubles.subarray(start, start + this.length);
  }

  word(field: number): number {
    return this.stack.words[this.header + field];
  }

  setWord(field: number, value: number): void {
    this.stack.words[this.header + field] = value;
  }
}

export class VectorHandle extends Handle implements Vector {
  readonly kind = "Vector";

  get shape(): Shape {
    return SHAPES[this.word(SHAPE)];
  }
}

export class MatrixHandle extends Handle implements Matrix {
  readonly kind = "Matrix";

  get rows(): number {
    return this.word(ROWS);
  }

  get cols(): number {
    return this.word(COLS);
  }
}

/** A link is a row, so what is made from one is a row Vector. */
export function orientation(vector: Vector): "col" | "row" {
  return vector.shape === "col" ? "col" : "row";
}

export function sameSize(a: Numeric, b: Numeric): boolean {
  if (a.kind === "Matrix" && b.kind === "Matrix") return a.rows === b.rows && a.cols === b.cols;
  return a.kind === b.kind && a.length === b.length;
}

/** Such as "a 2×3 Matrix", for error messages. */
export function describe(value: Numeric): string {
  if (value.kind === "Matrix") return `a ${value.rows}×${value.cols} Matrix`;
  return `a ${value.shape === "col" ? "" : "row "}Vector of size ${value.length}`;
}
