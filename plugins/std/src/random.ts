import type { PluginContext } from "retort-workbench";
import type { Storage } from "./containers/storage.ts";
import { RandomState } from "./public.ts";

const STATE_WORDS = 8;

export function defineRandom(context: PluginContext, storage: Storage): void {
  const { seed, uniforms } = context.wasm("elements");
  let words: Int32Array | undefined;
  // Made on first use, because Node takes milliseconds to load crypto.
  const state = () => (words ??= crypto.getRandomValues(new Int32Array(STATE_WORDS)));
  context.services.provide(RandomState, state);
  context.lua.expose({ seed: (low: number, high: number) => void seed(state(), low, high) });

  context.lua.define("std.rand", (rows?: number, cols?: number) => {
    const result = cols === undefined ? storage.unsetVector(rows ?? 1) : storage.unsetMatrix(rows ?? 1, cols);
    uniforms(state(), result);
    return rows === undefined && cols === undefined ? result.data[0] : result;
  });
}
