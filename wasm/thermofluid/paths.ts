// Searches along single-phase stretches of isotherms and isobars.
import { Bracket } from "./bracket";
import { Helmholtz } from "./helmholtz";
import { Saturation } from "./saturation";

/** The order of `INPUTS` in plugins/thermofluid/src/fluid.ts. */
export enum Property {
  P,
  T,
  V,
  U,
  H,
  S,
  X,
}

/** A value this close to the end of a stretch, relative to `scaleOf`, is at that end. */
export const END_TOLERANCE = 1e-11;

export function valueOf(state: Helmholtz, property: Property): f64 {
  if (property == Property.V) return state.v;
  if (property == Property.U) return state.u;
  return property == Property.H ? state.h : state.s;
}

/** The size against which a property's rounding is measured, whatever its zero. */
export function scaleOf(state: Helmholtz, property: Property): f64 {
  if (property == Property.V) return state.v;
  return 10 * state.fluid.gasConstant * (property == Property.S ? 1 : state.T);
}

/** The derivative by T at constant δ. */
function byTemperature(state: Helmholtz, property: Property): f64 {
  if (property == Property.V) return 0;
  if (property == Property.S) return state.cv / state.T;
  return state.cv + (property == Property.H ? state.fluid.gasConstant * state.thermalPressure : 0);
}

/** The derivative by ln δ at constant T. */
function byLogDelta(state: Helmholtz, property: Property): f64 {
  const R = state.fluid.gasConstant;
  if (property == Property.V) return -state.v;
  if (property == Property.S) return -R * state.thermalPressure;
  if (property == Property.U) return R * state.T * state.residual.dt;
  return R * state.T * (state.residual.d + state.residual.dd + state.residual.dt);
}

/** Moves along the state's isotherm to a pressure, staying between two densities. `high` may be infinite. */
export function moveToPressure(state: Helmholtz, P: f64, low: f64, high: f64): void {
  const target = P / state.pressureScale;
  let guess = min(target, high);
  if (high == Infinity) {
    // Small strides, because past its range an equation may turn over and meet the pressure again.
    high = low > 0 ? low : min(target, 1);
    state.setDelta(high);
    for (let stride = 0; high * state.compressibility < target; stride++) {
      if (stride == 200) throw new Error("no density gives this pressure");
      low = high;
      high += min(1.5 * abs((target - high * state.compressibility) / state.stiffness) + 1e-12 * high, 0.2);
      state.setDelta(high);
    }
    guess = high;
  }
  const root = new Bracket(low, high, guess);
  do {
    state.setDelta(root.x);
  } while (root.advance(root.x * state.compressibility - target, state.stiffness));
}

/** A line of states with one coordinate, along which a property turns at most once. */
export abstract class Path {
  constructor(
    protected readonly state: Helmholtz,
    protected readonly property: Property,
    protected readonly target: f64,
  ) {}

  abstract moveTo(x: f64): void;
  /** The property's derivative along the path, at the present state. */
  abstract slope(): f64;

  /** Moves to where the property has its target value, the place nearer `from` if there are two. */
  find(from: f64, to: f64): bool {
    const first = this.gapAt(from);
    if (this.isMet(first)) return true;
    const firstSlope = this.slope();
    let last = this.gapAt(to);
    const endsOnTarget = this.isMet(last);
    // It can only cross twice if it starts towards the target and ends going away.
    const approaches = first * firstSlope * (to - from) < 0;
    if ((first * last > 0 || endsOnTarget) && approaches && firstSlope * this.slope() < 0) {
      to = this.turningPoint(from, to, firstSlope);
      last = this.gapAt(to);
    }
    if (this.isMet(last)) return true;
    if (!(first * last < 0)) return false;

    const sign = (last - first) * (to - from) > 0 ? 1.0 : -1.0;
    const root = new Bracket(min(from, to), max(from, to), from + ((to - from) * first) / (first - last));
    let gap: f64;
    do {
      gap = this.gapAt(root.x);
    } while (root.advance(sign * gap, sign * this.slope()));
    return true;
  }

  private gapAt(x: f64): f64 {
    this.moveTo(x);
    return valueOf(this.state, this.property) - this.target;
  }

  private isMet(gap: f64): bool {
    return abs(gap) <= END_TOLERANCE * scaleOf(this.state, this.property);
  }

  private turningPoint(from: f64, to: f64, firstSlope: f64): f64 {
    const sign = firstSlope * (to - from) < 0 ? 1.0 : -1.0;
    const root = new Bracket(min(from, to), max(from, to), NaN);
    do {
      this.moveTo(root.x);
    } while (root.advance(sign * this.slope(), 0));
    return root.x;
  }
}

/** The coordinate is δ. */
export class Isotherm extends Path {
  moveTo(delta: f64): void {
    this.state.setDelta(delta);
  }

  slope(): f64 {
    return byLogDelta(this.state, this.property) / this.state.delta;
  }
}

/** The coordinate is T. Below the critical temperature it keeps to the liquid's side of the dome or the vapour's. */
export class Isobar extends Path {
  isLiquid: bool = true;

  constructor(
    state: Helmholtz,
    property: Property,
    target: f64,
    private readonly P: f64,
    private readonly saturation: Saturation,
  ) {
    super(state, property, target);
  }

  moveTo(T: f64): void {
    const saturation = this.saturation;
    this.state.setTemperature(T);
    if (T >= saturation.criticalT) {
      moveToPressure(this.state, this.P, 0, Infinity);
      return;
    }
    saturation.atTemperature(T);
    if (this.isLiquid) moveToPressure(this.state, this.P, saturation.liquid.delta, Infinity);
    else moveToPressure(this.state, this.P, 0, saturation.vapour.delta);
  }

  slope(): f64 {
    const state = this.state;
    const expansion = state.thermalPressure / (state.T * max(state.stiffness, 1e-300));
    return byTemperature(state, this.property) - byLogDelta(state, this.property) * expansion;
  }

  /**
   * Near the critical point P and T fix the density poorly, so the property may still be off when T has converged.
   * Newton's method in T and δ together has no such trouble.
   */
  polish(): void {
    const state = this.state;
    for (let step = 0; step < 5 && state.stiffness < 1e-3; step++) {
      const gap = this.target - valueOf(state, this.property);
      const pressureGap = (this.P - state.P) / (state.pressureScale * state.delta);
      const pressureByT = state.thermalPressure / state.T;
      const byT = byTemperature(state, this.property);
      const byDelta = byLogDelta(state, this.property);
      const determinant = pressureByT * byDelta - state.stiffness * byT;
      const T = state.T + (pressureGap * byDelta - state.stiffness * gap) / determinant;
      state.moveTo(T, state.delta * (1 + (pressureByT * gap - pressureGap * byT) / determinant));
    }
  }
}
