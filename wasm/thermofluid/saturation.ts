// Liquid and vapour in equilibrium, from the lowest temperature to the critical point.
import { get, set } from "../lib/memory";
import { Bracket } from "./bracket";
import { Coefficients } from "./coefficients";
import { Helmholtz } from "./helmholtz";

// Near the critical point the ancillaries are too rough a start for Newton's method. `survey` walks up the
// saturation line instead, halving θ = 1 − T/Tc at each of these nodes, and later solutions start from them.
const FIRST_THETA = 0.02;
const NODE_COUNT = 18;
const MOST_STEPS = 50;

/** The layout of what `survey` finds. Each node holds δ − δc of the liquid and of the vapour. */
enum Landmark {
  CriticalT,
  CriticalP,
  CriticalDelta,
  LowestP,
  Nodes,
}

export class Saturation {
  readonly liquid: Helmholtz;
  readonly vapour: Helmholtz;

  constructor(
    private readonly fluid: Coefficients,
    private readonly landmarks: usize,
  ) {
    this.liquid = new Helmholtz(fluid);
    this.vapour = new Helmholtz(fluid);
  }

  get criticalT(): f64 {
    return get(this.landmarks, Landmark.CriticalT);
  }

  get criticalP(): f64 {
    return get(this.landmarks, Landmark.CriticalP);
  }

  get criticalDelta(): f64 {
    return get(this.landmarks, Landmark.CriticalDelta);
  }

  get lowestP(): f64 {
    return get(this.landmarks, Landmark.LowestP);
  }

  get T(): f64 {
    return this.vapour.T;
  }

  /** The vapour's: at low pressures the liquid's is lost in rounding. */
  get P(): f64 {
    return this.vapour.P;
  }

  /** T is at most the critical temperature. */
  atTemperature(T: f64): void {
    if (T == this.T) return;
    const theta = 1 - T / this.criticalT;
    if (theta >= FIRST_THETA) {
      this.equilibrate(T, this.fluid.liquidEstimate.delta(T), this.fluid.vapourEstimate.delta(T));
      return;
    }
    const position = Math.log2(FIRST_THETA / theta);
    const last = NODE_COUNT - 1;
    if (position < last) {
      const node = <i32>position;
      this.equilibrate(T, this.between(node, position, 0), this.between(node, position, 1));
      return;
    }
    // Beyond the last node, 1.5e-7 from the critical point, rounding swamps the equilibrium conditions. There the
    // dome is a parabola about a straight diameter.
    const fraction = Math.pow(2, last - position);
    const centre = this.criticalDelta + (fraction * (this.offset(last, 0) + this.offset(last, 1))) / 2;
    const half = (Math.sqrt(fraction) * (this.offset(last, 0) - this.offset(last, 1))) / 2;
    this.liquid.moveTo(T, centre + half);
    this.vapour.moveTo(T, centre - half);
  }

  /** P is between the lowest and the critical pressure. */
  atPressure(P: f64): void {
    const minT = this.fluid.minT;
    const criticalT = this.criticalT;
    // ln P is nearly linear in 1/T, and Clapeyron's equation gives its slope.
    const share = Math.log(P / this.criticalP) / Math.log(this.lowestP / this.criticalP);
    const root = new Bracket(minT, criticalT, 1 / (share / minT + (1 - share) / criticalT));
    if (P >= this.criticalP) {
      this.atTemperature(criticalT);
      return;
    }
    let slope: f64;
    do {
      this.atTemperature(root.x);
      slope = (this.vapour.s - this.liquid.s) / ((this.vapour.v - this.liquid.v) * this.P);
    } while (root.advance(Math.log(this.P / P), slope));
  }

  /** Fills in the landmarks. The critical point is the equation's own, which may differ a little from its paper's. */
  survey(): void {
    const state = this.liquid;
    const root = new Bracket(0.99 * this.fluid.reducingT, 1.01 * this.fluid.reducingT, NaN);
    do {
      state.setTemperature(root.x);
      this.moveToSoftest(state);
    } while (root.advance(state.stiffness, 0));
    set(this.landmarks, Landmark.CriticalT, state.T);
    set(this.landmarks, Landmark.CriticalP, state.P);
    set(this.landmarks, Landmark.CriticalDelta, state.delta);

    this.atTemperature(this.fluid.minT);
    set(this.landmarks, Landmark.LowestP, this.P);

    for (let node = 0; node < NODE_COUNT; node++) {
      const T = this.criticalT * (1 - FIRST_THETA / <f64>(1 << node));
      if (node < 2) {
        this.equilibrate(T, this.fluid.liquidEstimate.delta(T), this.fluid.vapourEstimate.delta(T));
      } else {
        this.equilibrate(T, this.between(node - 2, node, 0), this.between(node - 2, node, 1));
      }
      set(this.landmarks, Landmark.Nodes + 2 * node, this.liquid.delta - this.criticalDelta);
      set(this.landmarks, Landmark.Nodes + 2 * node + 1, this.vapour.delta - this.criticalDelta);
    }
  }

  /** Finds the least stiffness on a near-critical isotherm: a scan, as it may have two dips, then bisection. */
  private moveToSoftest(state: Helmholtz): void {
    const spacing = 0.01;
    let best = 1.0;
    let least = Infinity;
    for (let delta = 0.8; delta < 1.2; delta += spacing) {
      state.setDelta(delta);
      if (state.stiffness < least) {
        least = state.stiffness;
        best = delta;
      }
    }
    const root = new Bracket(best - spacing, best + spacing, best);
    let rise: f64;
    do {
      state.setDelta(root.x + 1e-4);
      rise = state.stiffness;
      state.setDelta(root.x - 1e-4);
      rise -= state.stiffness;
    } while (root.advance(rise, 0));
    state.setDelta(root.x);
  }

  /** `side` is 0 for the liquid and 1 for the vapour. */
  private offset(node: i32, side: i32): f64 {
    return get(this.landmarks, Landmark.Nodes + 2 * node + side);
  }

  /** δ by the power law through a node and the next. */
  private between(node: i32, position: f64, side: i32): f64 {
    const first = this.offset(node, side);
    return this.criticalDelta + first * Math.pow(this.offset(node + 1, side) / first, position - node);
  }

  /** Newton's method for equal pressures and Gibbs energies. */
  private equilibrate(T: f64, liquidDelta: f64, vapourDelta: f64): void {
    const liquid = this.liquid;
    const vapour = this.vapour;
    liquid.moveTo(T, liquidDelta);
    vapour.moveTo(T, vapourDelta);
    let lastSize = Infinity;
    for (let step = 0; step < MOST_STEPS; step++) {
      const pressureGap = vapour.delta * vapour.compressibility - liquid.delta * liquid.compressibility;
      const residualGap =
        liquid.residual.value + liquid.residual.d - vapour.residual.value - vapour.residual.d;
      const gibbsGap = residualGap + Math.log(liquid.delta / vapour.delta);
      const vapourRise = (gibbsGap + pressureGap / liquid.delta) / (1 / vapour.delta - 1 / liquid.delta);
      const liquidStep = (vapourRise + pressureGap) / liquid.stiffness;
      const vapourStep = vapourRise / (vapour.stiffness * vapour.delta);

      // Close to the critical point the steps stop shrinking once they are all rounding.
      const size = max(abs(liquidStep / liquid.delta), abs(vapourStep));
      const width = 1 - vapour.delta / liquid.delta;
      if (size < 1e-14 || (size >= lastSize && size < 0.05 * width)) return;
      lastSize = size;
      liquid.setDelta(liquid.delta + liquidStep);
      vapour.setDelta(vapour.delta * Math.exp(vapourStep));
    }
    throw new Error("the saturation state did not converge in 50 iterations");
  }
}
