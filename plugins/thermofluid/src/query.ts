// Turns the arguments of ThermoFluid:get into states, and those into its result.
import type { Vector } from "../../std/src/public.ts";
import { INPUTS, SaturatedError, type Fluid, type Given, type States } from "./fluid.ts";

const USAGE = "give P or T alone, P with T, or one of them with v, u, h, s or x";

export type Argument = number | Vector | undefined;

/** The properties that were given, each with one value for every state. */
function givenIn(args: Argument[]): Given[] {
  const present = INPUTS.flatMap((key, i) => (args[i] === undefined ? [] : [{ key, arg: args[i] }]));
  const lengths = present.flatMap(({ arg }) => (typeof arg === "number" ? [] : [arg.length]));
  const [count = 1] = lengths;
  if (present.length === 0 || present.length > 2 || count === 0 || !["P", "T"].includes(present[0].key)) {
    throw new Error(USAGE);
  }
  if (lengths.some((length) => length !== count)) {
    throw new Error(`${present[0].key} has ${lengths[0]} values but ${present[1].key} has ${lengths[1]}`);
  }
  return present.map(({ key, arg }) => {
    const values = typeof arg === "number" ? new Float64Array(count).fill(arg) : arg.data.slice();
    const wrong = values.find((value) => !(key === "x" ? value >= 0 && value <= 1 : Number.isFinite(value)));
    if (wrong === undefined) return { key, values };
    throw new Error(`${key} must be ${key === "x" ? "from 0 to 1" : "finite"}, got ${wrong}`);
  });
}

function statesOf(fluid: Fluid, [first, second]: Given[], isScalar: boolean): States {
  if (!second) return fluid.saturation(first);
  try {
    return fluid.states(first, second);
  } catch (error) {
    // In a list it stays an error, because every state of a list has the same keys.
    if (isScalar && error instanceof SaturatedError) return fluid.saturation(second);
    throw error;
  }
}

/** The arguments are in the order of INPUTS. */
export function query(fluid: Fluid, args: Argument[]): Record<string, unknown> {
  const isScalar = args.every((arg) => typeof arg !== "object");
  const { columns, phases } = statesOf(fluid, givenIn(args), isScalar);
  if (!isScalar) return { ...columns, phase: phases };
  const result: Record<string, unknown> = { phase: phases[0] };
  for (const key in columns) {
    if (!Number.isNaN(columns[key][0])) result[key] = columns[key][0];
  }
  return result;
}
