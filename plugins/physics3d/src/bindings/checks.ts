// Checks of values that declarations cannot describe: what is assigned to a property, and the parts of a vector.
import type { Quat } from "../math/quat.ts";
import type { Vec3 } from "../math/vectors.ts";
import { typeNameOf } from "./names.ts";
import { QUAT } from "./quat.ts";
import { partsOf, textOf, toTuple, type TupleType } from "./tuples.ts";
import { VEC3 } from "./vectors.ts";

/** Rapier works in single precision, where the squares and products of larger numbers overflow. */
export const LARGEST = 1e12;

/** Gives the value to use, or throws an error that calls it `name`. */
export type Check<T = unknown> = (value: unknown, name: string) => T;

export function tuple<T>(type: TupleType<T>, value: unknown, name: string): T {
  const found = toTuple(type, value);
  if (!found) throw new Error(`${name} must be a ${type.name}, got ${typeNameOf(value)}`);
  if (!partsOf(type, found).every((part) => Math.abs(part) <= LARGEST))
    throw new Error(`${name} must be finite, with no part beyond ±1e12, got ${textOf(type, found)}`);
  return found;
}

export const vector: Check<Vec3> = (value, name) => tuple(VEC3, value, name);

export const direction: Check<Vec3> = (value, name) => vector(value, name).direction(name);

export const rotation: Check<Quat> = (value, name) => tuple(QUAT, value, name).normalized(name);

export const flag: Check<boolean> = (value, name) => {
  if (typeof value !== "boolean") throw new Error(`${name} must be true or false, got ${typeNameOf(value)}`);
  return value;
};

function limitText(limit: number): string {
  return Math.abs(limit) === LARGEST ? limit.toExponential().replace("+", "") : String(limit);
}

function within(
  kind: string,
  least: number,
  most: number,
  isKind: (value: number) => boolean,
): Check<number> {
  return (value, name) => {
    if (typeof value === "number" && isKind(value) && value >= least && value <= most) return value;
    const found = typeof value === "number" ? value : typeNameOf(value);
    throw new Error(`${name} must be ${kind} from ${limitText(least)} to ${limitText(most)}, got ${found}`);
  };
}

export function number(least: number, most = LARGEST): Check<number> {
  return within("a number", least, most, Number.isFinite);
}

export function integer(least: number, most: number): Check<number> {
  return within("an integer", least, most, Number.isInteger);
}
