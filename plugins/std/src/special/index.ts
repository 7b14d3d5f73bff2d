import type { PluginContext } from "retort-workbench";
import { Special } from "../../../../wasm/std/special/operations.ts";
import type { Containers, Elements } from "../public.ts";

/** Gives lua/special.lua the special functions of numbers, Vectors and Matrices. */
export function defineSpecialFunctions(context: PluginContext, containers: Containers): void {
  const { apply } = context.wasm("special");
  for (const [name, operation] of Object.entries(Special)) {
    if (typeof operation !== "number") continue;
    context.lua.expose({
      [name]: (x: Elements, parameter = 0) =>
        containers.map(x, (from, to) => apply(operation, parameter, from, to)),
    });
  }
}
