import { Family } from "../../../../wasm/stats/distributions/family.ts";

type Parameters = [a?: number, b?: number, c?: number];

export interface FamilyBinding {
  family: Family;
  /** How many parameters the Lua functions declare. */
  arity: number;
  /** Which of d, p, q and r exist; all of them by default. */
  prefixes?: string;
  /** Checks what the declarations cannot, and gives the kernel's parameters. */
  prepare?: (...parameters: number[]) => Parameters;
}

function uniformLimits(min: number, max: number): Parameters {
  if (!(min < max)) throw new Error(`min must be less than max, got ${min} and ${max}`);
  if (max - min === Infinity) throw new Error("max - min must be finite");
  return [min, max];
}

function gammaParameters(shape: number, rate?: number, scale?: number): Parameters {
  if (rate !== undefined && scale !== undefined) throw new Error("give rate or scale, not both");
  if (scale !== undefined && 1 / scale === Infinity) throw new Error("1 / scale must be finite");
  return [shape, rate ?? 1, scale ?? 1];
}

/** Below this, its reciprocal nears overflow and its half underflow. */
const LEAST_DF = 1e-300;

function degreesOfFreedom(...dfs: number[]): Parameters {
  const least = Math.min(...dfs);
  if (least < LEAST_DF) throw new Error(`degrees of freedom must be at least ${LEAST_DF}, got ${least}`);
  return dfs as Parameters;
}

function urn(m: number, n: number, k: number): Parameters {
  if (k > m + n) throw new Error(`k must be at most m + n, which is ${m + n}, got ${k}`);
  return [m, n, k];
}

/** By the name that follows the prefix. */
export const FAMILIES: Record<string, FamilyBinding> = {
  unif: { family: Family.unif, arity: 2, prepare: uniformLimits },
  norm: { family: Family.norm, arity: 2 },
  lnorm: { family: Family.lnorm, arity: 2 },
  exp: { family: Family.exp, arity: 1 },
  weibull: { family: Family.weibull, arity: 2 },
  gamma: { family: Family.gamma, arity: 3, prepare: gammaParameters },
  chisq: { family: Family.chisq, arity: 1, prepare: degreesOfFreedom },
  beta: { family: Family.beta, arity: 2 },
  t: { family: Family.t, arity: 1, prepare: degreesOfFreedom },
  f: { family: Family.f, arity: 2, prepare: degreesOfFreedom },
  tukey: { family: Family.tukey, arity: 2, prefixes: "pq" },
  binom: { family: Family.binom, arity: 2 },
  pois: { family: Family.pois, arity: 1 },
  geom: { family: Family.geom, arity: 1 },
  nbinom: { family: Family.nbinom, arity: 2 },
  hyper: { family: Family.hyper, arity: 3, prepare: urn },
  signrank: { family: Family.signrank, arity: 1 },
};
