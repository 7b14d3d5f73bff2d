import type { Signature } from "./schema/manifest.ts";
import {
  arrayArgument,
  DOUBLES,
  ELEMENTS,
  scalarArgument,
  slotOf,
  type NumberArray,
  type Slot,
  type WasmFunction,
} from "./wasm/arguments.ts";
import { Instantiator, type Instance } from "./wasm/instance.ts";
import type { Threads } from "./wasm/pool.ts";
import { isTrap } from "./wasm/tasks.ts";

/** Elements of each array in flight during element-wise work: small enough to stay in cache. */
const CHUNK = 8192;
/** A memory never shrinks, so an instance that grew past this is dropped after its call. */
const RETAINED_BYTES = 256 * 2 ** 20;
/** Below this a loop copies faster than a view can be made. */
const SHORT_COPY = 24;

function copy(from: NumberArray, start: number, to: NumberArray, at: number, count: number): void {
  if (count < SHORT_COPY || Array.isArray(from) || Array.isArray(to)) {
    for (let i = 0; i < count; i++) to[at + i] = from[start + i];
  } else {
    to.set(count === from.length ? from : from.subarray(start, start + count), at);
  }
}

/**
 * A plugin's WebAssembly module, compiled on first call, with a memory of its own. It keeps no state between
 * calls: its heap is emptied before each, and after a trap it is instantiated again.
 */
export class WasmModule {
  readonly functions: Record<string, WasmFunction> = {};
  private instantiator?: Instantiator;
  private instance?: Instance;
  private views: (NumberArray | undefined)[] = [];

  /** @param checkStop Throws if the user has asked to stop. It is told how many elements were just handled. */
  constructor(
    private readonly name: string,
    private readonly read: () => Uint8Array,
    readonly signatures: Record<string, Signature>,
    private readonly checkStop: (work: number) => void,
    private readonly threads?: Threads,
  ) {
    for (const [exported, signature] of Object.entries(signatures)) {
      const slots = signature.params.map(slotOf);
      const label = `${name}.${exported}`;
      this.functions[exported] = (...args) =>
        this.call(exported, label, slots, signature.elementwise ?? false, args);
    }
  }

  private call(
    exported: string,
    label: string,
    slots: Slot[],
    elementwise: boolean,
    args: unknown[],
  ): number {
    const instance = (this.instance ??= this.instantiate()).exports;
    const values = new Array<number>(slots.length);
    const arrays = new Array<NumberArray | undefined>(slots.length);
    let length = -1;
    let work = 0;
    let result = 0;
    try {
      instance.retortReset();
      for (let i = 0, next = 0; i < slots.length; i++) {
        const { kind, element } = slots[i];
        if (kind === "length") {
          values[i] = length;
        } else if (kind === "scalar") {
          values[i] = scalarArgument(args[next++], next, label);
        } else {
          const array = arrayArgument(args[next++], next, label, elementwise ? length : -1);
          arrays[i] = array;
          length = array.length;
          work += length;
          const held = elementwise ? Math.min(length, CHUNK) : length;
          values[i] = instance.retortAllocate(held * (1 << ELEMENTS[element].shift));
        }
      }

      if (elementwise) {
        for (let start = 0; start < length; start += CHUNK) {
          const count = Math.min(CHUNK, length - start);
          for (let i = 0; i < slots.length; i++) if (slots[i].kind === "length") values[i] = count;
          result = this.callOnce(instance[exported], slots, values, arrays, start, count);
          this.checkStop(count);
        }
      } else {
        result = this.callOnce(instance[exported], slots, values, arrays, 0, -1);
        this.checkStop(work);
      }
    } catch (error) {
      this.dispose();
      throw isTrap(error) ? new Error(`WebAssembly failed in ${label}: ${error.message}`) : error;
    }
    if (8 * this.view(DOUBLES).length > RETAINED_BYTES) this.dispose();
    return result;
  }

  /** Copies in, calls and copies out. A negative `count` stands for each array's whole length. */
  private callOnce(
    target: (...args: number[]) => number,
    slots: Slot[],
    values: number[],
    arrays: (NumberArray | undefined)[],
    start: number,
    count: number,
  ): number {
    for (let i = 0; i < arrays.length; i++) {
      const array = arrays[i];
      if (!array || !slots[i].copyIn) continue;
      const { element } = slots[i];
      copy(
        array,
        start,
        this.view(element),
        values[i] >>> ELEMENTS[element].shift,
        count < 0 ? array.length : count,
      );
    }
    const result = target(...values);
    for (let i = 0; i < arrays.length; i++) {
      const array = arrays[i];
      if (!array || !slots[i].copyOut) continue;
      const { element } = slots[i];
      copy(
        this.view(element),
        values[i] >>> ELEMENTS[element].shift,
        array,
        start,
        count < 0 ? array.length : count,
      );
    }
    return result;
  }

  private view(element: number): NumberArray {
    const view = this.views[element];
    // Growth detaches the old buffer, whose views then have no length. If it is shared, they are merely too short.
    if (view && view.length > 0 && !this.instance!.isShared) return view;
    const { buffer } = this.instance!.exports.memory;
    return view?.buffer === buffer ? view : (this.views[element] = new ELEMENTS[element].type(buffer));
  }

  /** Drops the instance, with its memory and its threads. The next call makes another. */
  dispose(): void {
    this.instance?.dispose();
    this.instance = undefined;
    this.views = [];
  }

  private instantiate(): Instance {
    this.instantiator ??= new Instantiator(
      this.name,
      this.read(),
      () => this.checkStop(Infinity),
      this.threads,
    );
    const instance = this.instantiator.create();
    const missing = ["retortAllocate", "retortReset", ...Object.keys(this.signatures)].find(
      (name) => !instance.exports[name],
    );
    if (missing) throw new Error(`the WebAssembly module ${this.name} does not export ${missing}`);
    return instance;
  }
}
