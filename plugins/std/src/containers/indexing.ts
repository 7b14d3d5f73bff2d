// [], () and # of Vectors and Matrices. Single elements take the shortest way; selectors take the general one.
import { Type, upvalueIndex, type PluginContext, type RawFunction, type State } from "retort-workbench";
import { COLS, LENGTH, LINK, MatrixHandle, refreshLink, ROWS, SHAPE, START, TAG } from "./handles.ts";
import { deleteRow } from "./matrix.ts";
import { setFastMetamethods } from "./metatables.ts";
import { assign, kindOf, numbersOf, position, select, selectBlock } from "./selectors.ts";
import type { Storage } from "./storage.ts";

function isWithin(index: number, size: number): boolean {
  return index >= 1 && index <= size && (index | 0) === index;
}

function assignRow(matrix: MatrixHandle, row: number, value: unknown): void {
  const { cols } = matrix;
  if (value === undefined) return deleteRow(matrix, row);
  const numbers = typeof value === "number" ? new Float64Array(cols).fill(value) : numbersOf(value);
  if (numbers.length !== cols)
    throw new Error(`a row of this Matrix has ${cols} elements, not ${numbers.length}`);
  matrix.data.set(numbers, position(row, matrix.rows, "row") * cols);
}

export function defineIndexing({ lua }: PluginContext, storage: Storage): void {
  const { stack, values } = lua.raw;
  const { lua_touserdata, lua_tonumberx, lua_pushnumber, lua_type, lua_gettop } = stack.api;
  const { vectorTag, matrixTag } = storage;

  /** The header of the first argument. */
  function receiver(L: State, tag: number): number {
    const header = lua_touserdata(L, 1) >> 2;
    const { words } = stack;
    if (words[header + TAG] !== tag)
      throw new Error(`a ${tag === vectorTag ? "Vector" : "Matrix"} was expected`);
    if (tag === vectorTag && words[header + SHAPE] === LINK) refreshLink(words, header);
    return header;
  }

  function general(L: State, work: (...args: unknown[]) => unknown): number {
    return stack.enter(L, () => values.pushResults(L, work(...values.readAll(L))));
  }

  function indexOtherwise(L: State, key: number, size: number, noun: string): number {
    if (lua_type(L, 2) === Type.string) {
      stack.api.lua_rawget(L, upvalueIndex(1));
      return 1;
    }
    // Just past the end is nil, so that ipairs stops there.
    if (key === size + 1) return 0;
    if (lua_type(L, 2) === Type.number) position(key, size, noun);
    return general(L, (_, selector) => select(storage, storage.numericAt(L, 1)!, selector));
  }

  function vectorIndex(L: State): number {
    const header = receiver(L, vectorTag);
    const { words } = stack;
    const key = lua_tonumberx(L, 2, 0);
    if (!isWithin(key, words[header + LENGTH]))
      return indexOtherwise(L, key, words[header + LENGTH], "index");
    lua_pushnumber(L, stack.doubles[words[header + START] + key - 1]);
    return 1;
  }

  function vectorAssign(L: State): number {
    const header = receiver(L, vectorTag);
    const { words } = stack;
    const key = lua_tonumberx(L, 2, 0);
    if (isWithin(key, words[header + LENGTH]) && lua_type(L, 3) === Type.number) {
      stack.doubles[words[header + START] + key - 1] = lua_tonumberx(L, 3, 0);
      return 0;
    }
    return general(L, (_, selector, value) => {
      if (typeof selector === "number" && typeof value !== "number") {
        throw new Error(`an element must be a number, got ${kindOf(value)}`);
      }
      assign(storage.numericAt(L, 1)!, selector, value);
    });
  }

  function vectorCall(L: State): number {
    if (isWithin(lua_tonumberx(L, 2, 0), stack.words[receiver(L, vectorTag) + LENGTH])) return vectorIndex(L);
    return general(L, (_, selector) => select(storage, storage.numericAt(L, 1)!, selector));
  }

  function matrixIndex(L: State): number {
    const header = receiver(L, matrixTag);
    const rows = stack.words[header + ROWS];
    const key = lua_tonumberx(L, 2, 0);
    if (!isWithin(key, rows)) return indexOtherwise(L, key, rows, "row");
    storage.pushLink(L, header, key - 1);
    return 1;
  }

  function matrixAssign(L: State): number {
    const matrix = new MatrixHandle(stack, receiver(L, matrixTag));
    return general(L, (_, key, value) =>
      typeof key === "number" ? assignRow(matrix, key, value) : assign(matrix, key, value),
    );
  }

  function matrixCall(L: State): number {
    const header = receiver(L, matrixTag);
    const { words } = stack;
    const row = lua_tonumberx(L, 2, 0);
    const col = lua_tonumberx(L, 3, 0);
    if (isWithin(row, words[header + ROWS]) && isWithin(col, words[header + COLS])) {
      lua_pushnumber(L, stack.doubles[words[header + START] + (row - 1) * words[header + COLS] + col - 1]);
      return 1;
    }
    const matrix = new MatrixHandle(stack, header);
    const isBlock = lua_gettop(L) > 2;
    return general(L, (_, rows, cols) =>
      isBlock ? selectBlock(storage, matrix, rows, cols) : select(storage, matrix, rows),
    );
  }

  function lengthOf(tag: number): RawFunction {
    return (L) => {
      stack.api.lua_pushinteger(L, BigInt(stack.words[receiver(L, tag) + LENGTH]));
      return 1;
    };
  }

  function nextOf(tag: number): RawFunction {
    return (L) => {
      const header = receiver(L, tag);
      const { words } = stack;
      const done = lua_tonumberx(L, 2, 0);
      if (lua_type(L, 2) > Type.nil && !isWithin(done, words[header + LENGTH]))
        throw new Error("invalid key to 'next'");
      if (done === words[header + LENGTH]) {
        stack.api.lua_pushnil(L);
        return 1;
      }
      stack.api.lua_pushinteger(L, BigInt(done + 1));
      lua_pushnumber(L, stack.doubles[words[header + START] + done]);
      return 2;
    };
  }

  setFastMetamethods(lua, storage.vectorMetatable, {
    __index: vectorIndex,
    __newindex: vectorAssign,
    __call: vectorCall,
    __len: lengthOf(vectorTag),
    next: nextOf(vectorTag),
  });
  setFastMetamethods(lua, storage.matrixMetatable, {
    __index: matrixIndex,
    __newindex: matrixAssign,
    __call: matrixCall,
    __len: lengthOf(matrixTag),
    next: nextOf(matrixTag),
  });
}
