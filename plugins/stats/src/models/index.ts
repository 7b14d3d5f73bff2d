import type { PluginContext } from "retort-workbench";
import { Containers, RandomState, type Vector } from "../../../std/src/public.ts";

export function defineModels(context: PluginContext): void {
  const { lua, services } = context;

  function join(parts: Vector[]): Vector {
    const joined = services.get(Containers).vector(parts.reduce((total, part) => total + part.length, 0));
    let start = 0;
    for (const part of parts) {
      joined.data.set(part.data, start);
      start += part.length;
    }
    return joined;
  }
  lua.expose({ join });

  lua.define("std.sample", (pool: Vector, size: number | undefined, replace: boolean) => {
    const count = size ?? pool.length;
    if (pool.length === 0 && count > 0) throw new Error("x is empty");
    if (!replace && count > pool.length) {
      throw new Error(`cannot draw ${count} of ${pool.length} values without replacement`);
    }
    const drawn = services.get(Containers).vector(count);
    context.wasm("models").sample(services.get(RandomState), pool, replace, drawn);
    return drawn;
  });
}
