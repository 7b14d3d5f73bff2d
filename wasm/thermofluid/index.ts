// Thermodynamic states of pure fluids from Helmholtz equations of state.
import { at, get, mark, release, set } from "../lib/memory";
import { Coefficients } from "./coefficients";
import { Flash } from "./flash";
import { Derivatives, Helmholtz } from "./helmholtz";
import { Saturation } from "./saturation";

/** Outcome, P, T, v, u, h, s, cp, cv, speed of sound, quality. */
const ROW_LENGTH = 11;

/** Finds the critical point and the other landmarks that `states` needs. */
export function survey(packed: usize, landmarks: usize): void {
  new Saturation(new Coefficients(packed), landmarks).survey();
}

/** Writes one row for each pair of values. A row that fails has a negative outcome and nothing else. */
export function states(
  packed: usize,
  landmarks: usize,
  first: i32,
  firstValues: usize,
  second: i32,
  secondValues: usize,
  count: i32,
  rows: usize,
): void {
  const flash = new Flash(new Coefficients(packed), landmarks);
  const start = mark();
  for (let i = 0; i < count; i++) {
    const row = at(rows, i * ROW_LENGTH);
    const outcome = flash.solve(first, get(firstValues, i), second, get(secondValues, i));
    set(row, 0, outcome);
    if (outcome >= 0) describe(flash, row);
    release(start);
  }
}

function describe(flash: Flash, row: usize): void {
  const isSinglePhase = isNaN(flash.quality);
  const liquid = isSinglePhase ? flash.state : flash.saturation.liquid;
  const vapour = isSinglePhase ? flash.state : flash.saturation.vapour;
  const x = isSinglePhase ? 0 : flash.quality;
  const isWet = x > 0 && x < 1;
  const phase = x == 0 ? liquid : vapour;
  set(row, 1, flash.P);
  set(row, 2, phase.T);
  set(row, 3, (1 - x) * liquid.v + x * vapour.v);
  set(row, 4, (1 - x) * liquid.u + x * vapour.u);
  set(row, 5, (1 - x) * liquid.h + x * vapour.h);
  set(row, 6, (1 - x) * liquid.s + x * vapour.s);
  set(row, 7, isWet ? NaN : phase.cp);
  set(row, 8, isWet ? NaN : phase.cv);
  set(row, 9, isWet ? NaN : phase.speedOfSound);
  set(row, 10, flash.quality);
}

/** α and its derivatives by δ, δδ, τ, ττ and δτ: six numbers for the ideal part, then six for the residual. */
export function derivatives(packed: usize, T: f64, density: f64, result: usize): void {
  const fluid = new Coefficients(packed);
  const state = new Helmholtz(fluid);
  const delta = density / fluid.reducingDensity;
  state.moveTo(T, delta);
  state.ideal.value += Math.log(delta);
  state.ideal.d = 1;
  state.ideal.dd = -1;
  unscale(state.ideal, delta, fluid.reducingT / T, result);
  unscale(state.residual, delta, fluid.reducingT / T, at(result, 6));
}

function unscale(part: Derivatives, delta: f64, tau: f64, result: usize): void {
  set(result, 0, part.value);
  set(result, 1, part.d / delta);
  set(result, 2, part.dd / (delta * delta));
  set(result, 3, part.t / tau);
  set(result, 4, part.tt / (tau * tau));
  set(result, 5, part.dt / (delta * tau));
}
