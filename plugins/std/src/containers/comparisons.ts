import type { PluginContext } from "retort-workbench";
import { Relation } from "../../../../wasm/std/elements/operations.ts";
import type { Numeric, Vector } from "../public.ts";
import { describe, orientation, sameSize } from "./handles.ts";
import type { Storage } from "./storage.ts";

const RELATIONS = {
  equal: Relation.equal,
  greater: Relation.greater,
  greater_equal: Relation.greaterEqual,
  less: Relation.less,
  less_equal: Relation.lessEqual,
};

export function defineComparisons(context: PluginContext, storage: Storage): void {
  const { compare, compareWithNumber, keepMarked } = context.wasm("elements");

  function maskOf(relation: Relation, left: Numeric, right: number | Numeric, tolerance: number): Numeric {
    if (typeof right !== "number" && !sameSize(left, right)) {
      throw new Error(`cannot compare ${describe(left)} and ${describe(right)}`);
    }
    const mask = storage.like(left);
    (typeof right === "number" ? compareWithNumber : compare)(relation, left, right, tolerance, mask);
    return mask;
  }

  function matches(vector: Vector, mask: Numeric): Vector | number | null {
    const count = keepMarked(vector, mask);
    if (count <= 1) return count === 1 ? mask.data[0] : null;
    const result = storage.unsetVector(count, orientation(vector));
    result.data.set(mask.data.subarray(0, count));
    return result;
  }

  for (const [name, relation] of Object.entries(RELATIONS)) {
    const method = (left: Numeric, right: number | Numeric, tolerance = 0) => {
      const mask = maskOf(relation, left, right, tolerance);
      return left.kind === "Vector" && typeof right === "number" ? matches(left, mask) : mask;
    };
    context.lua.define(`Vector:${name}`, method);
    context.lua.define(`Matrix:${name}`, method);
  }
}
