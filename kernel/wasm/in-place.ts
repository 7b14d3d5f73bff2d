import type { Signature } from "../schema/manifest.ts";
import { arrayArgument, scalarArgument, slotOf, type Slot, type WasmFunction } from "./arguments.ts";
import { hasStaticData } from "./binary.ts";

/**
 * A module that works on Lua's own memory, for work that costs less than copying its arguments would. Nothing
 * shields Lua from it, so only a plugin that has JavaScript, and is trusted as such, may have one.
 */
export class InPlaceModule {
  readonly functions: Record<string, WasmFunction> = {};
  private exports?: Record<string, (...args: number[]) => number>;

  constructor(
    private readonly name: string,
    private readonly read: () => Uint8Array,
    readonly signatures: Record<string, Signature>,
    private readonly checkStop: (work: number) => void,
    private readonly memory: WebAssembly.Memory,
  ) {
    for (const [exported, { params, elementwise = false }] of Object.entries(signatures)) {
      const slots = params.map(slotOf);
      const label = `${name}.${exported}`;
      let target: (...args: number[]) => number;
      this.functions[exported] = (...args) =>
        this.call((target ??= this.find(exported)), label, slots, elementwise, args);
    }
  }

  private call(
    target: (...args: number[]) => number,
    label: string,
    slots: Slot[],
    elementwise: boolean,
    args: unknown[],
  ): number {
    const { buffer } = this.memory;
    const values = new Array<number>(slots.length);
    let length = -1;
    for (let i = 0, next = 0; i < slots.length; i++) {
      const { kind } = slots[i];
      if (kind === "length") {
        values[i] = length;
      } else if (kind === "scalar") {
        values[i] = scalarArgument(args[next++], next, label);
      } else {
        const array = arrayArgument(args[next++], next, label, elementwise ? length : -1);
        if (array.buffer !== buffer)
          throw new Error(`argument ${next} of ${label} must be a Vector or Matrix`);
        values[i] = array.byteOffset;
        length = array.length;
      }
    }
    const result = target(...values);
    this.checkStop(Math.max(length, 0));
    return result;
  }

  private find(exported: string): (...args: number[]) => number {
    if (!this.exports) {
      const bytes = this.read() as Uint8Array<ArrayBuffer>;
      if (hasStaticData(bytes))
        throw new Error(`the WebAssembly module ${this.name} works in place, so it can have no static data`);
      const instance = new WebAssembly.Instance(new WebAssembly.Module(bytes), {
        env: { memory: this.memory },
      });
      this.exports = instance.exports as NonNullable<InPlaceModule["exports"]>;
    }
    if (!this.exports[exported])
      throw new Error(`the WebAssembly module ${this.name} does not export ${exported}`);
    return this.exports[exported];
  }
}
