import { multiple, type PluginContext } from "retort-workbench";
import { Quat } from "../math/quat.ts";
import { Vec3 } from "../math/vectors.ts";
import { typeNameOf } from "./names.ts";
import { defineTuple, partsOf, type TupleType } from "./tuples.ts";

function product(a: unknown, b: unknown): Quat | Vec3 {
  if (a instanceof Quat && b instanceof Quat) return a.times(b);
  if (a instanceof Quat && b instanceof Vec3) return a.normalized().rotate(b);
  throw new Error(`cannot compute ${typeNameOf(a)} * ${typeNameOf(b)}`);
}

function inverse(self: Quat): Quat {
  return self
    .normalized()
    .conjugate()
    .times(new Quat(1 / self.length));
}

export const QUAT: TupleType<Quat> = {
  name: "quat",
  class: Quat,
  keys: ["w", "x", "y", "z"],
  getters: { length: (self) => self.length, angle: (self) => self.angle, axis: (self) => self.axis },
  metamethods: { __mul: product },
};

export function defineQuat(context: PluginContext): void {
  const { lua } = context;
  defineTuple(context, QUAT);
  lua.define("quat", (w: number, x: number, y: number, z: number) => new Quat(w, x, y, z));
  lua.define("quat.angleAxis", Quat.angleAxis);
  lua.define("quat.eulerAngles", Quat.eulerAngles);
  lua.define("quat.fromToRotation", Quat.between);
  lua.define("quat:unpack", (self: Quat) => multiple(...partsOf(QUAT, self)));
  lua.define("quat:normalized", (self: Quat) => self.normalized());
  lua.define("quat:inverse", inverse);
  lua.define("quat:slerp", (self: Quat, other: Quat, t: number) => self.slerp(other, t));
}
