import type { ClassDefinition, Lua } from "retort-workbench";
import type { Check } from "./checks.ts";
import { typeNameOf } from "./names.ts";

interface Destroyable {
  readonly destroyed: boolean;
  destroy(): void;
}

type Key<T> = keyof T & string;

export interface ObjectType<T extends Destroyable> extends Pick<
  ClassDefinition<T>,
  "class" | "owner" | "finalize"
> {
  /** Lua calls the type `physics3d.<noun>`. */
  noun: string;
  readOnly: Key<T>[];
  writable: { [Name in Key<T>]?: Check<T[Name]> };
  /** The properties that Lua gets as integers. */
  integers?: Key<T>[];
  /** What `print` shows after the type's name. */
  describe(self: T): string;
}

/** Makes a class of the simulation a Lua type with properties and `destroy`. Returns the way to define its methods. */
export function defineObject<T extends Destroyable>(lua: Lua, type: ObjectType<T>) {
  const { noun, writable } = type;
  const name = `physics3d.${noun}`;
  const properties = new Set<unknown>(["destroyed", ...type.readOnly, ...Object.keys(writable)]);
  const integers = new Set(type.integers);

  function checkAlive(self: T): void {
    if (self.destroyed) throw new Error(`the ${noun} has been destroyed`);
  }

  function checkProperty(key: unknown): void {
    if (properties.has(key)) return;
    const shown = typeof key === "string" ? `"${key.slice(0, 60)}"` : `that is a ${typeNameOf(key)}`;
    throw new Error(`a ${noun} has no property ${shown}; it has ${[...properties].sort().join(", ")}`);
  }

  lua.defineClass<T>({
    ...type,
    name,
    index(self, key: Key<T>) {
      checkProperty(key);
      if (key !== "destroyed") checkAlive(self);
      const value = self[key];
      if (integers.has(key)) return BigInt(value as number);
      return value instanceof Set ? [...value] : value;
    },
    newIndex(self, key: Key<T>, value: unknown) {
      checkProperty(key);
      const check = writable[key];
      if (!check) throw new Error(`the ${key} of a ${noun} cannot be set`);
      checkAlive(self);
      self[key] = check(value, key);
    },
    metamethods: {
      __tostring: (self: T) => `${name} (${self.destroyed ? "destroyed" : type.describe(self)})`,
    },
  });
  lua.define(`${name}:destroy`, (self: T) => self.destroy());

  return function defineMethod(method: string, implementation: (self: T, ...args: never[]) => unknown): void {
    lua.define(`${name}:${method}`, (self: T, ...args: never[]) => {
      checkAlive(self);
      return implementation(self, ...args);
    });
  };
}

export type DefineMethod<T extends Destroyable> = ReturnType<typeof defineObject<T>>;
