import { Type, type LuaReference, type LuaStack, type PluginContext, type State } from "retort-workbench";
import { isNumeric, type Containers, type Elements, type MatrixData, type Numeric } from "../public.ts";
import {
  CAPACITY,
  COLS,
  HEADER_BYTES,
  LENGTH,
  LINK,
  OWNER,
  OWNER_ROW,
  ROWS,
  SHAPE,
  SHAPES,
  START,
  TAG,
} from "./handles.ts";
import { MatrixHandle, orientation, refreshLink, VectorHandle, type Handle } from "./handles.ts";
import { pinMetatable } from "./metatables.ts";

/** Lua's whole memory is 2 GiB. */
export const MAX_ELEMENTS = 250_000_000;
/** Long data start on a cache line, as a module's arguments do, because copies between them are then quicker. */
const SHORTEST_ALIGNED = 1024;
const CACHE_LINE = 64;
/** Filling so many elements takes longer than a collection usually does. */
const SHORTEST_WORTH_COLLECTING = 2 ** 21;

function isMatrixData(value: object): value is MatrixData {
  const { rows, cols, data } = value as MatrixData;
  return typeof rows === "number" && typeof cols === "number" && data instanceof Float64Array;
}

function checkLength(length: number): void {
  if (length > MAX_ELEMENTS)
    throw new Error(`not enough memory for ${length} elements; the limit is ${MAX_ELEMENTS}`);
  if (!(length >= 0 && Number.isInteger(length)))
    throw new Error(`a container cannot have ${length} elements`);
}

/**
 * Keeps Vectors and Matrices in Lua userdata, so that Lua's collector counts and frees them. A new one is left on
 * the stack of the running call, which keeps it alive until that call returns.
 */
export class Storage implements Containers {
  readonly vectorTag: number;
  readonly matrixTag: number;
  readonly vectorMetatable: number;
  readonly matrixMetatable: number;
  private readonly stack: LuaStack;
  /** From lua/collector.lua. */
  private collector?: LuaReference;

  constructor({ lua, scope }: PluginContext) {
    const { stack, values } = lua.raw;
    this.stack = stack;
    lua.expose({ beforeLargeAllocation: (collector: LuaReference) => void (this.collector = collector) });
    this.vectorMetatable = pinMetatable(lua, "Vector");
    this.matrixMetatable = pinMetatable(lua, "Matrix");

    const read = (L: State, index: number) => this.numericAt(L, index)!;
    const vectors = values.register<Numeric | Float64Array>({
      name: "Vector",
      owns: (value) => value instanceof VectorHandle || value instanceof Float64Array,
      push: (L, value) => this.push(L, value),
      read,
      copy: (L, index) => read(L, index).data.slice(),
    });
    const matrices = values.register<Numeric | MatrixData>({
      name: "Matrix",
      owns: isMatrixData,
      push: (L, value) => this.push(L, value),
      read,
      copy(L, index) {
        const { rows, cols, data } = read(L, index) as MatrixHandle;
        return { rows, cols, data: data.slice() };
      },
    });
    this.vectorTag = scope.add(vectors).tag;
    this.matrixTag = scope.add(matrices).tag;
  }

  /** The Vector or Matrix at a place on the stack, if that is one. */
  numericAt(L: State, index: number): VectorHandle | MatrixHandle | undefined {
    const header = this.stack.api.lua_touserdata(L, index) >> 2;
    const { words } = this.stack;
    if (header === 0) return undefined;
    if (words[header + TAG] === this.matrixTag) return new MatrixHandle(this.stack, header);
    if (words[header + TAG] !== this.vectorTag) return undefined;
    if (words[header + SHAPE] === LINK) refreshLink(words, header);
    return new VectorHandle(this.stack, header);
  }

  vector(length: number, shape: "col" | "row" = "col"): VectorHandle {
    const vector = this.unsetVector(length, shape);
    vector.data.fill(0);
    return vector;
  }

  matrix(rows: number, cols: number): MatrixHandle {
    const matrix = this.unsetMatrix(rows, cols);
    matrix.data.fill(0);
    return matrix;
  }

  unsetVector(length: number, shape: "col" | "row" = "col", L = this.stack.current): VectorHandle {
    const vector = new VectorHandle(
      this.stack,
      this.allocate(L, length, this.vectorTag, this.vectorMetatable),
    );
    vector.setWord(SHAPE, SHAPES.indexOf(shape));
    return vector;
  }

  unsetMatrix(rows: number, cols: number, L = this.stack.current): MatrixHandle {
    checkLength(Math.max(rows, cols));
    const matrix = new MatrixHandle(
      this.stack,
      this.allocate(L, rows * cols, this.matrixTag, this.matrixMetatable),
    );
    matrix.setWord(ROWS, rows);
    matrix.setWord(COLS, cols);
    return matrix;
  }

  like<T extends Numeric>(model: T, L = this.stack.current): T {
    const made: Numeric =
      model.kind === "Matrix"
        ? this.unsetMatrix(model.rows, model.cols, L)
        : this.unsetVector(model.length, orientation(model), L);
    return made as T;
  }

  clone<T extends Numeric>(model: T, L = this.stack.current): T {
    const copy = this.like(model, L);
    copy.data.set(model.data);
    return copy;
  }

  map(x: Elements, kernel: (input: Float64Array, output: Float64Array) => void): Elements {
    if (isNumeric(x)) {
      const result = this.like(x);
      kernel(x.data, result.data);
      return result;
    }
    const list = typeof x === "number" ? [x] : x;
    if (!Array.isArray(list) || list.findIndex((item) => typeof item !== "number") >= 0) {
      throw new Error("a table must be a list of numbers here");
    }
    const output = new Float64Array(list.length);
    kernel(Float64Array.from(list), output);
    return typeof x === "number" ? output[0] : [...output];
  }

  /** Pushes a link to a row, counted from 0, of the Matrix at stack index 1. */
  pushLink(L: State, matrix: number, row: number): void {
    const { api } = this.stack;
    const link = this.allocate(L, 0, this.vectorTag, this.vectorMetatable);
    const { words } = this.stack;
    words[link + SHAPE] = LINK;
    words[link + OWNER] = matrix;
    words[link + OWNER_ROW] = row;
    api.lua_pushvalue(L, 1);
    api.lua_setiuservalue(L, -2, 1);
  }

  /** Gives a method's receiver, at stack index 1, room for so many elements. */
  reserve(receiver: Handle, capacity: number): void {
    if (capacity <= receiver.capacity) return;
    checkLength(capacity);
    const { api, current: L } = this.stack;
    this.stack.reserve(L, 2);
    const start = api.lua_newuserdatauv(L, capacity * 8, 0) >> 3;
    this.stack.doubles.set(receiver.data, start);
    receiver.setWord(START, start);
    receiver.setWord(CAPACITY, capacity);
    api.lua_setiuservalue(L, 1, 1);
  }

  /** Changes the length of a method's receiver, leaving new elements unset. Growth is geometric. */
  setLength(receiver: Handle, length: number): void {
    if (length > receiver.capacity) {
      this.reserve(
        receiver,
        Math.max(length, Math.min(Math.ceil(1.5 * receiver.capacity) + 8, MAX_ELEMENTS)),
      );
    }
    receiver.setWord(LENGTH, length);
  }

  private allocate(L: State, length: number, tag: number, metatable: number): number {
    const { stack } = this;
    checkLength(length);
    if (length >= SHORTEST_WORTH_COLLECTING) this.collector?.call(8 * length);
    stack.reserve(L, 4);
    const slack = length < SHORTEST_ALIGNED ? 0 : CACHE_LINE - 1;
    const address = stack.api.lua_newuserdatauv(L, HEADER_BYTES + slack + length * 8, 1);
    stack.pushPinned(L, metatable);
    stack.api.lua_setmetatable(L, -2);
    const header = address >> 2;
    const { words } = stack;
    words[header + TAG] = tag;
    words[header + START] = ((address + HEADER_BYTES + slack) & ~slack) >> 3;
    words[header + LENGTH] = length;
    words[header + CAPACITY] = length;
    return header;
  }

  private push(L: State, value: Numeric | MatrixData | Float64Array): void {
    if (value instanceof VectorHandle || value instanceof MatrixHandle) {
      if (!this.pushFromFrame(L, value)) this.clone(value, L);
      return;
    }
    const view = value instanceof Float64Array ? value : value.data;
    // A view of Lua's own memory would go stale if the allocation moved that memory.
    const data = view.buffer === this.stack.doubles.buffer ? view.slice() : view;
    const made =
      "rows" in value ? this.unsetMatrix(value.rows, value.cols, L) : this.unsetVector(data.length, "col", L);
    if (made.length !== data.length)
      throw new Error(`a Matrix of ${made.length} elements was given ${data.length}`);
    made.data.set(data);
  }

  private pushFromFrame(L: State, { header }: Handle): boolean {
    const { api } = this.stack;
    for (let index = api.lua_gettop(L); index >= 1; index--) {
      if (api.lua_type(L, index) !== Type.userdata || api.lua_touserdata(L, index) >> 2 !== header) continue;
      api.lua_pushvalue(L, index);
      return true;
    }
    return false;
  }
}
