import type { PluginContext } from "retort-workbench";
import { Containers, RandomState, type Elements } from "../../../std/src/public.ts";
import { FAMILIES, type FamilyBinding } from "./families.ts";

/** The arguments after the first: the family's parameters, then any flags. */
type Rest = (number | boolean)[];

/** What a kernel takes after its arrays: the family, always three parameters, and the flags. */
function kernelArguments({ family, arity, prepare }: FamilyBinding, rest: Rest): Rest {
  const declared = rest.slice(0, arity) as number[];
  const [a = 0, b = 0, c = 0] = prepare ? prepare(...declared) : declared;
  return [family, a, b, c, ...rest.slice(arity)];
}

function checkProbabilities(values: Float64Array, log: boolean): void {
  const [least, greatest] = log ? [-Infinity, 0] : [0, 1];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < least || values[i] > greatest) {
      const subject = values.length > 1 ? `entry ${i + 1} of p` : "p";
      throw new Error(
        `${subject} must be ${log ? "at most zero when log is true" : "from 0 to 1"}, got ${values[i]}`,
      );
    }
  }
}

export function defineDistributions(context: PluginContext): void {
  const { densities, probabilities, quantiles, variates } = context.wasm("distributions");
  const containers = context.services.get(Containers);
  const state = context.services.get(RandomState);

  const byPrefix: Record<string, (first: never, args: Rest) => unknown> = {
    d: (x: Elements, args) => containers.map(x, (input, output) => densities(input, output, ...args)),
    p: (q: Elements, args) => containers.map(q, (input, output) => probabilities(input, output, ...args)),
    q: (p: Elements, args) =>
      containers.map(p, (input, output) => {
        checkProbabilities(input, args.at(-1) === true);
        quantiles(input, output, ...args);
      }),
    r(count: number, args) {
      const result = containers.vector(count);
      variates(state, result, ...args);
      return count === 1 ? result.data[0] : result;
    },
  };

  for (const [name, binding] of Object.entries(FAMILIES)) {
    for (const prefix of binding.prefixes ?? "dpqr") {
      context.lua.define(`std.${prefix}${name}`, (first: never, ...rest: Rest) =>
        byPrefix[prefix](first, kernelArguments(binding, rest)),
      );
    }
  }
}
