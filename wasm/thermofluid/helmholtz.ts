// The reduced Helmholtz energy α(δ, τ) and the properties that follow from it.
import { get, scratch, set } from "../lib/memory";
import { Coefficients } from "./coefficients";

/** The largest whole exponent of δ in any term, and the largest inside an exponential. */
const HIGHEST_POWER = 16;
const HIGHEST_DECAY = 6;
/** The non-analytic terms divide by δ − 1, so that line is approached, never met. */
const NEAREST_TO_SINGULAR = 1e-14;

/** α and its derivatives, each multiplied by the variables it is taken in: `dt` is δτ ∂²α/∂δ∂τ. */
export class Derivatives {
  value: f64 = 0;
  d: f64 = 0;
  dd: f64 = 0;
  t: f64 = 0;
  tt: f64 = 0;
  dt: f64 = 0;
}

/** A single-phase state. Solvers move along isotherms, so all that depends on T alone is worked out once. */
export class Helmholtz {
  T: f64 = NaN;
  delta: f64 = NaN;
  /** Without its ln δ. */
  readonly ideal: Derivatives = new Derivatives();
  readonly residual: Derivatives = new Derivatives();
  /** For each separable term: n g(τ), τ g′/g and τ² g″/g. */
  private readonly factors: usize;
  private readonly powers: usize = scratch(HIGHEST_POWER + 1);
  private readonly decays: usize = scratch(HIGHEST_DECAY + 1);

  constructor(readonly fluid: Coefficients) {
    this.factors = scratch(3 * fluid.separable.count);
  }

  setTemperature(T: f64): void {
    if (T == this.T) return;
    this.T = T;
    this.delta = NaN;
    const tau = this.fluid.reducingT / T;
    const logTau = Math.log(tau);
    this.setIdeal(tau, logTau);

    const terms = this.fluid.separable;
    for (let i = 0; i < terms.count; i++) {
      const t = terms.cell(i, 2);
      const m = terms.cell(i, 4);
      const beta = terms.cell(i, 7);
      const offset = tau - terms.cell(i, 8);
      const b = terms.cell(i, 9);
      // ln g, and τ and τ² times its first and second derivatives.
      let exponent = t * logTau;
      let first = t;
      let second = -t;
      if (m != 0) {
        const power = Math.exp(m * logTau);
        exponent -= power;
        first -= m * power;
        second -= m * (m - 1) * power;
      }
      if (b != 0) {
        const inverse = 1 / (beta * offset * offset + b);
        const factor = 2 * beta * inverse * inverse;
        exponent += inverse;
        first -= tau * factor * offset;
        second += tau * tau * factor * (4 * beta * offset * offset * inverse - 1);
      } else {
        exponent -= beta * offset * offset;
        first -= 2 * beta * offset * tau;
        second -= 2 * beta * tau * tau;
      }
      set(this.factors, 3 * i, terms.cell(i, 0) * Math.exp(exponent));
      set(this.factors, 3 * i + 1, first);
      set(this.factors, 3 * i + 2, first * first + second);
    }
  }

  setDelta(delta: f64): void {
    if (delta == this.delta) return;
    this.delta = delta;
    const powers = this.powers;
    set(powers, 0, 1);
    for (let k = 1; k <= HIGHEST_POWER; k++) set(powers, k, get(powers, k - 1) * delta);
    set(this.decays, 0, 1);
    for (let k = 1; k <= HIGHEST_DECAY; k++) set(this.decays, k, Math.exp(-get(powers, k)));

    const terms = this.fluid.separable;
    let value = 0.0;
    let byDelta = 0.0;
    let byDelta2 = 0.0;
    let byTau = 0.0;
    let byTau2 = 0.0;
    let mixed = 0.0;
    for (let i = 0; i < terms.count; i++) {
      const d = terms.cell(i, 1);
      const l = terms.cell(i, 3);
      const eta = terms.cell(i, 5);
      const decay = l * get(powers, <i32>l);
      let term = get(this.factors, 3 * i) * get(powers, <i32>d) * get(this.decays, <i32>l);
      let first = d - decay;
      let second = -d - (l - 1) * decay;
      if (eta != 0) {
        const offset = delta - terms.cell(i, 6);
        term *= Math.exp(-eta * offset * offset);
        first -= 2 * eta * offset * delta;
        second -= 2 * eta * delta * delta;
      }
      const tauFirst = get(this.factors, 3 * i + 1);
      value += term;
      byDelta += term * first;
      byDelta2 += term * (first * first + second);
      byTau += term * tauFirst;
      byTau2 += term * get(this.factors, 3 * i + 2);
      mixed += term * first * tauFirst;
    }
    const sum = this.residual;
    sum.value = value;
    sum.d = byDelta;
    sum.dd = byDelta2;
    sum.t = byTau;
    sum.tt = byTau2;
    sum.dt = mixed;
    for (let i = 0; i < this.fluid.nonAnalytic.count; i++) this.addNonAnalytic(i);
  }

  moveTo(T: f64, delta: f64): void {
    this.setTemperature(T);
    this.setDelta(delta);
  }

  private setIdeal(tau: f64, logTau: f64): void {
    const fluid = this.fluid;
    const sum = this.ideal;
    sum.value = fluid.logTau * logTau;
    sum.t = fluid.logTau;
    sum.tt = -fluid.logTau;
    for (let i = 0; i < fluid.idealPowers.count; i++) {
      const t = fluid.idealPowers.cell(i, 1);
      const term = fluid.idealPowers.cell(i, 0) * Math.exp(t * logTau);
      sum.value += term;
      sum.t += t * term;
      sum.tt += t * (t - 1) * term;
    }
    for (let i = 0; i < fluid.einstein.count; i++) {
      const n = fluid.einstein.cell(i, 0);
      const x = fluid.einstein.cell(i, 1) * tau;
      const decay = Math.exp(-x);
      const ratio = x / (1 - decay);
      sum.value += n * Math.log(1 - decay);
      sum.t += n * ratio * decay;
      sum.tt -= n * ratio * ratio * decay;
    }
  }

  /** n Δ^b δ ψ, which shapes the critical region of water and carbon dioxide. */
  private addNonAnalytic(i: i32): void {
    const terms = this.fluid.nonAnalytic;
    const delta = this.delta;
    const tau = this.fluid.reducingT / this.T;
    const a = terms.cell(i, 1);
    const b = terms.cell(i, 2);
    const k = 1 / terms.cell(i, 3);
    const C = terms.cell(i, 6);
    const D = terms.cell(i, 7);
    const x = delta == 1 ? NEAREST_TO_SINGULAR : delta - 1;
    const y = tau - 1;
    const logPsi = -C * x * x - D * y * y;
    if (logPsi < -60) return;

    const bend = terms.cell(i, 4) * Math.pow(abs(x), k);
    const width = terms.cell(i, 5) * Math.pow(x * x, a);
    const theta = bend - y;
    const thetaD = (k * bend) / x;
    const distance = theta * theta + width;
    // Derivatives of Δ, over Δ.
    const byD = (2 * theta * thetaD + (2 * a * width) / x) / distance;
    const curvature = (2 * theta * k * (k - 1) * bend + 2 * a * (2 * a - 1) * width) / (x * x);
    const byDD = (2 * thetaD * thetaD + curvature) / distance;
    const byT = (-2 * theta) / distance;
    // Derivatives of the term's logarithm.
    const logD = b * byD + 1 / delta - 2 * C * x;
    const logT = b * byT - 2 * D * y;
    const logDD = b * (byDD - byD * byD) - 1 / (delta * delta) - 2 * C;
    const logTT = b * (2 / distance - byT * byT) - 2 * D;
    const logDT = b * ((-2 * thetaD) / distance - byD * byT);

    const term = terms.cell(i, 0) * delta * Math.exp(b * Math.log(distance) + logPsi);
    const sum = this.residual;
    sum.value += term;
    sum.d += term * delta * logD;
    sum.dd += term * delta * delta * (logD * logD + logDD);
    sum.t += term * tau * logT;
    sum.tt += term * tau * tau * (logT * logT + logTT);
    sum.dt += term * delta * tau * (logD * logT + logDT);
  }

  /** The pressure of an ideal gas at δ = 1. */
  get pressureScale(): f64 {
    return this.fluid.reducingDensity * this.fluid.gasConstant * this.T;
  }

  /** (∂p/∂ρ) at constant T, over RT. It is positive where the fluid is stable. */
  get stiffness(): f64 {
    return 1 + 2 * this.residual.d + this.residual.dd;
  }

  /** (∂p/∂T) at constant ρ, over ρR. */
  get thermalPressure(): f64 {
    return 1 + this.residual.d - this.residual.dt;
  }

  /** p / (ρRT) */
  get compressibility(): f64 {
    return 1 + this.residual.d;
  }

  get P(): f64 {
    return this.pressureScale * this.delta * this.compressibility;
  }

  get v(): f64 {
    return 1 / (this.delta * this.fluid.reducingDensity);
  }

  get u(): f64 {
    return this.fluid.gasConstant * this.T * (this.ideal.t + this.residual.t) + this.fluid.enthalpyShift;
  }

  get h(): f64 {
    return this.u + this.fluid.gasConstant * this.T * this.compressibility;
  }

  get s(): f64 {
    const alpha = this.ideal.value + Math.log(this.delta) + this.residual.value;
    return this.fluid.gasConstant * (this.ideal.t + this.residual.t - alpha) + this.fluid.entropyShift;
  }

  get cv(): f64 {
    return -this.fluid.gasConstant * (this.ideal.tt + this.residual.tt);
  }

  /** Infinite at the critical point, where rounding may leave the stiffness on either side of zero. */
  get cp(): f64 {
    const thermal = this.thermalPressure;
    return this.cv + (this.fluid.gasConstant * thermal * thermal) / max(this.stiffness, 0);
  }

  get speedOfSound(): f64 {
    const R = this.fluid.gasConstant;
    const thermal = this.thermalPressure;
    return Math.sqrt(1000 * R * this.T * (max(this.stiffness, 0) + (R * thermal * thermal) / this.cv));
  }
}
