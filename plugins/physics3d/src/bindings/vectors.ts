import { multiple, type PluginContext } from "retort-workbench";
import { Vec2, Vec3 } from "../math/vectors.ts";
import { typeNameOf } from "./names.ts";
import { defineTuple, partsOf, type TupleType } from "./tuples.ts";

function inSpace(vector: Vec2 | Vec3): Vec3 {
  return vector instanceof Vec3 ? vector : new Vec3(vector.x, vector.y, 0);
}

function vectorType<T extends Vec2>(name: string, make: TupleType<T>["class"], keys: TupleType<T>["keys"]) {
  /** Works part by part, and a number stands for every part. */
  function operator(symbol: string, combine: (a: number, b: number) => number) {
    const fits = (operand: unknown) => operand instanceof make || typeof operand === "number";
    const part = (operand: T | number, key: keyof T) =>
      typeof operand === "number" ? operand : Number(operand[key]);
    return (a: T | number, b: T | number) => {
      if (!fits(a) || !fits(b)) throw new Error(`cannot compute ${typeNameOf(a)} ${symbol} ${typeNameOf(b)}`);
      return new make(...keys.map((key) => combine(part(a, key), part(b, key))));
    };
  }
  const times = operator("*", (a, b) => a * b);
  const type: TupleType<T> = {
    name,
    class: make,
    keys,
    getters: { length: (self) => inSpace(self).length },
    metamethods: {
      __add: operator("+", (a, b) => a + b),
      __sub: operator("-", (a, b) => a - b),
      __div: operator("/", (a, b) => a / b),
      __mul: times,
      __unm: (self: T) => times(self, -1),
    },
  };
  return type;
}

export const VEC2 = vectorType("vec2", Vec2, ["x", "y"]);
export const VEC3 = vectorType("vec3", Vec3, ["x", "y", "z"]);

/** A vec2 is computed as a vec3 in the plane z = 0. */
function defineVector<T extends Vec2>(context: PluginContext, type: TupleType<T>): void {
  const { lua } = context;
  const { name } = type;
  const asType = ({ x, y, z }: Vec3) => new type.class(x, y, z);
  defineTuple(context, type);

  lua.define(name, (...parts: number[]) => new type.class(...parts));
  lua.define(`${name}:unpack`, (self: T) => multiple(...partsOf(type, self)));
  lua.define(`${name}:normalized`, (self: T) => asType(inSpace(self).direction()));
  lua.define(`${name}:dot`, (self: T, other: T) => inSpace(self).dot(inSpace(other)));
  lua.define(`${name}:distance`, (self: T, other: T) => inSpace(self).minus(inSpace(other)).length);
  lua.define(`${name}:angleBetween`, (self: T, other: T) => inSpace(self).angleTo(inSpace(other)));
  lua.define(`${name}:lerp`, (self: T, other: T, t: number) => {
    const start = inSpace(self).times(1 - t);
    return asType(start.plus(inSpace(other).times(t)));
  });
}

export function defineVectors(context: PluginContext): void {
  defineVector(context, VEC2);
  defineVector(context, VEC3);
  context.lua.define("vec2:cross", (self: Vec2, other: Vec2) => inSpace(self).cross(inSpace(other)).z);
  context.lua.define("vec3:cross", (self: Vec3, other: Vec3) => self.cross(other));
}
