import type { PluginContext } from "retort-workbench";
import type { Matrix, Vector } from "../public.ts";
import { COLS, LENGTH, ROWS, type MatrixHandle } from "./handles.ts";
import { position } from "./selectors.ts";
import type { Storage } from "./storage.ts";

type Align = "row" | "col";

const FEWEST_AFTER_DELETING = 2;

function setSize(matrix: MatrixHandle, rows: number, cols: number): void {
  matrix.setWord(ROWS, rows);
  matrix.setWord(COLS, cols);
  matrix.setWord(LENGTH, rows * cols);
}

function deletable(pos: number, count: number, noun: string): number {
  const index = position(pos, count, noun);
  if (count <= FEWEST_AFTER_DELETING)
    throw new Error(`a Matrix must keep at least ${FEWEST_AFTER_DELETING} ${noun}s`);
  return index;
}

export function deleteRow(matrix: MatrixHandle, pos: number): void {
  const { rows, cols, data } = matrix;
  const row = deletable(pos, rows, "row");
  data.copyWithin(row * cols, (row + 1) * cols);
  setSize(matrix, rows - 1, cols);
}

function deleteColumn(matrix: MatrixHandle, pos: number): void {
  const { rows, cols, data } = matrix;
  const col = deletable(pos, cols, "column");
  // Each run reaches from one deleted element to the next.
  for (let i = 0; i < rows; i++)
    data.copyWithin(i * (cols - 1) + col, i * cols + col + 1, (i + 1) * cols + col);
  setSize(matrix, rows, cols - 1);
}

export function defineMatrixMethods(context: PluginContext, storage: Storage): void {
  const { lua } = context;
  const { sortRows } = context.wasm("elements");

  function insertRow(matrix: MatrixHandle, numbers: Float64Array, row: number): void {
    const { rows, cols } = matrix;
    storage.setLength(matrix, (rows + 1) * cols);
    matrix.data.copyWithin((row + 1) * cols, row * cols, rows * cols).set(numbers, row * cols);
    setSize(matrix, rows + 1, cols);
  }

  function insertColumn(matrix: MatrixHandle, numbers: Float64Array, col: number): void {
    const { rows, cols } = matrix;
    storage.setLength(matrix, rows * (cols + 1));
    const { data } = matrix;
    for (let i = rows - 1; i >= 0; i--) {
      const from = i * cols;
      const to = i * (cols + 1);
      data.copyWithin(to + col + 1, from + col, from + cols);
      data.copyWithin(to, from, from + col);
      data[to + col] = numbers[i];
    }
    setSize(matrix, rows, cols + 1);
  }

  function insert(matrix: MatrixHandle, added: Vector, pos: number | undefined, align: Align): void {
    const [count, size, noun] =
      align === "row" ? [matrix.rows, matrix.cols, "row"] : [matrix.cols, matrix.rows, "column"];
    if (added.length !== size)
      throw new Error(`a ${noun} of this Matrix has ${size} elements, not ${added.length}`);
    const at = pos === undefined ? count : position(pos, count + 1, "position");
    (align === "row" ? insertRow : insertColumn)(matrix, added.data.slice(), at);
  }

  lua.define("Matrix:clone", (matrix: Matrix) => storage.clone(matrix));
  lua.define("Matrix:nrows", (matrix: Matrix) => matrix.rows);
  lua.define("Matrix:ncols", (matrix: Matrix) => matrix.cols);
  lua.define("Matrix:delr", deleteRow);
  lua.define("Matrix:delc", deleteColumn);
  lua.define("Matrix:insert", insert);
  lua.define("Matrix:append", (matrix: MatrixHandle, added: Vector, align: Align) =>
    insert(matrix, added, undefined, align),
  );
  lua.define("Matrix:sort", (matrix: Matrix, pos: number, order: string) => {
    sortRows(matrix, matrix.rows, matrix.cols, position(pos, matrix.cols, "column"), order === "D");
  });
  lua.define("Matrix:totable", ({ rows, cols, data }: Matrix) =>
    Array.from({ length: rows }, (_, i) => [...data.subarray(i * cols, (i + 1) * cols)]),
  );
}
