import { multiple, type PluginContext } from "retort-workbench";
import { RandomState, type Vector } from "../public.ts";
import { orientation, type VectorHandle } from "./handles.ts";
import { position } from "./selectors.ts";
import type { Storage } from "./storage.ts";

/** What `capacity` reports at least. A small Vector takes the room only as it grows. */
const NOMINAL_CAPACITY = 1000;

function checkOwnsElements(vector: Vector): void {
  if (vector.shape === "lnk")
    throw new Error("a link cannot change its size, because it is a row of a Matrix; clone it first");
}

export function defineVectorMethods(context: PluginContext, storage: Storage): void {
  const { lua, services } = context;
  const { sort, shuffle } = context.wasm("elements");

  function insert(vector: VectorHandle, at: number, added: number | Vector): void {
    checkOwnsElements(vector);
    // Copied first, because a Vector may be inserted into itself.
    const numbers = typeof added === "number" ? [added] : added.data.slice();
    const { length } = vector;
    storage.setLength(vector, length + numbers.length);
    const { data } = vector;
    if (at < length) data.copyWithin(at + numbers.length, at, length);
    data.set(numbers, at);
  }

  function part(vector: Vector, start: number, end: number): Vector {
    const result = storage.unsetVector(end - start, orientation(vector));
    result.data.set(vector.data.subarray(start, end));
    return result;
  }

  lua.define("Vector:clone", (vector: Vector) => storage.clone(vector));
  lua.define("Vector:size", (vector: Vector) => vector.length);
  lua.define("Vector:shape", (vector: Vector) => vector.shape);
  lua.define("Vector:totable", (vector: Vector) => [...vector.data]);
  lua.define("Vector:reverse", (vector: Vector) => void vector.data.reverse());
  lua.define("Vector:sort", (vector: Vector, order: string) => void sort(vector, order === "D"));
  lua.define("Vector:shuffle", (vector: Vector) => void shuffle(services.get(RandomState), vector));
  lua.define("Vector:push_back", (vector: VectorHandle, added: number | Vector) =>
    insert(vector, vector.length, added),
  );
  lua.define("Vector:insert", (vector: VectorHandle, pos: number, added: number | Vector) => {
    insert(vector, position(pos, vector.length + 1, "position"), added);
  });
  lua.define("Vector:capacity", (vector: VectorHandle) =>
    vector.shape === "lnk" ? vector.length : Math.max(vector.capacity, NOMINAL_CAPACITY),
  );
  lua.define("Vector:reserve", (vector: VectorHandle, capacity: number) => {
    checkOwnsElements(vector);
    storage.reserve(vector, capacity);
  });
  lua.define("Vector:resize", (vector: VectorHandle, size: number) => {
    checkOwnsElements(vector);
    const { length } = vector;
    storage.setLength(vector, size);
    vector.data.fill(0, length);
  });
  lua.define("Vector:slice", (vector: Vector, pos: number) => {
    position(pos, vector.length - 1, "position");
    return multiple(part(vector, 0, pos), part(vector, pos, vector.length));
  });
}
