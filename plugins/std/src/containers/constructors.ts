import { multiple, Type, type PluginContext, type State } from "retort-workbench";
import type { Matrix, Numeric, Vector } from "../public.ts";
import { setFastMetamethods } from "./metatables.ts";
import type { Storage } from "./storage.ts";

export function defineConstructors(context: PluginContext, storage: Storage): void {
  const { lua } = context;
  const { stack } = lua.raw;
  const { api } = stack;
  const { progression, spaceEvenly, transpose } = context.wasm("elements");

  function filled(value: number, rows: number, cols?: number): Numeric {
    const made = cols === undefined ? storage.unsetVector(rows) : storage.unsetMatrix(rows, cols);
    made.data.fill(value);
    return made;
  }

  /** Returns a Vector of a list's first n entries, or nil and the position of one that is no number. */
  function fromList(L: State): number {
    if (api.lua_type(L, 1) !== Type.table) throw new Error("a list was expected");
    const { data } = storage.unsetVector(api.lua_tonumberx(L, 2, 0), "col", L);
    for (let i = 1; i <= data.length; i++) {
      if (api.lua_rawgeti(L, 1, BigInt(i)) !== Type.number) {
        api.lua_pushnil(L);
        api.lua_pushinteger(L, BigInt(i));
        return 2;
      }
      data[i - 1] = api.lua_tonumberx(L, -1, 0);
      stack.pop(L);
    }
    return 1;
  }
  setFastMetamethods(lua, storage.vectorMetatable, { fromList });

  function reshape(source: Numeric, rows: number, cols?: number): Numeric {
    if (rows * (cols ?? 1) !== source.length) {
      throw new Error(
        `${source.length} elements do not make ${cols === undefined ? rows : `${rows}×${cols}`}`,
      );
    }
    const made = cols === undefined ? storage.unsetVector(rows) : storage.unsetMatrix(rows, cols);
    made.data.set(source.data);
    return made;
  }

  lua.define("std.reshape", reshape);
  lua.expose({ filled, reshape });
  lua.define("Matrix.new", (rows: number, cols: number, value: number) => filled(value, rows, cols));
  lua.define("std.zeros", (rows: number, cols?: number) => filled(0, rows, cols));
  lua.define("std.ones", (rows: number, cols?: number) => filled(1, rows, cols));

  lua.define("std.eye", (rows: number, cols = rows) => {
    const identity = storage.matrix(rows, cols);
    const { data } = identity;
    for (let i = 0; i < Math.min(rows, cols); i++) data[i * cols + i] = 1;
    return identity;
  });

  lua.define("std.diag", (source: Numeric) => {
    const [size, cols] =
      source.kind === "Matrix"
        ? [Math.min(source.rows, source.cols), source.cols]
        : [source.length, source.length];
    const result = source.kind === "Matrix" ? storage.vector(size) : storage.matrix(size, size);
    const [from, to] = [source.data, result.data];
    for (let i = 0; i < size; i++) {
      if (source.kind === "Matrix") to[i] = from[i * cols + i];
      else to[i * cols + i] = from[i];
    }
    return result;
  });

  lua.define("std.trans", (source: Numeric) => {
    if (source.kind === "Matrix") {
      const result = storage.unsetMatrix(source.cols, source.rows);
      transpose(source, source.rows, source.cols, result);
      return result;
    }
    const result = storage.unsetVector(source.length, source.shape === "col" ? "row" : "col");
    result.data.set(source.data);
    return result;
  });

  lua.define("std.linspace", (a: number, b: number, n: number) => {
    const points = storage.unsetVector(n);
    spaceEvenly(a, b, points);
    return points;
  });

  lua.define("std.sequence", (from: number, to: number, by: number) => {
    if (by === 0) throw new Error("the step (by) must not be zero");
    const steps = (to - from) / by;
    if (steps < 0) throw new Error(`a step of ${by} does not lead from ${from} to ${to}`);
    // The end point is kept if rounding of the three arguments alone would lose it.
    const slack = 4 * Number.EPSILON * Math.max(steps, Math.abs(from / by), Math.abs(to / by));
    const points = storage.unsetVector(Math.floor(steps + Math.min(slack, 0.5)) + 1);
    progression(from, by, points);
    if (Math.abs(steps - (points.length - 1)) <= slack && points.length > 1)
      points.data[points.length - 1] = to;
    return points;
  });

  lua.define("std.meshgrid", (x: Vector, y: Vector) => {
    const grids: Matrix[] = [
      storage.unsetMatrix(y.length, x.length),
      storage.unsetMatrix(y.length, x.length),
    ];
    const [across, down, xs, ys] = [...grids, x, y].map(({ data }) => data);
    for (let i = 0; i < ys.length; i++) {
      across.set(xs, i * xs.length);
      down.fill(ys[i], i * xs.length, (i + 1) * xs.length);
    }
    return multiple(...grids);
  });
}
