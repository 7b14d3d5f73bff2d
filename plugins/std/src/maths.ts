import type { PluginContext } from "retort-workbench";
import { Unary } from "../../../wasm/std/maths/operations.ts";
import type { Storage } from "./containers/storage.ts";
import type { Elements } from "./public.ts";

/** Gives lua/maths.lua the element-wise functions of numbers, Vectors and Matrices. */
export function exposeMaths(context: PluginContext, storage: Storage): void {
  const { apply, logarithm, round } = context.wasm("maths");
  for (const [name, operation] of Object.entries(Unary)) {
    if (typeof operation !== "number") continue;
    context.lua.expose({ [name]: (x: Elements) => storage.map(x, (from, to) => apply(operation, from, to)) });
  }
  context.lua.expose({
    logarithm: (x: Elements, base: number) => storage.map(x, (from, to) => logarithm(base, from, to)),
    round(x: Elements, digits: number) {
      // Parsing gives the nearest double to a power of ten, which ** does not promise.
      const scale = Number(`1e${Math.abs(digits)}`);
      return storage.map(x, (from, to) => round(digits, scale, from, to));
    },
  });
}
