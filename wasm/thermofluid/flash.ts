// Finds the state that two properties fix, in any region.
import { Bracket } from "./bracket";
import { Coefficients } from "./coefficients";
import { Helmholtz } from "./helmholtz";
import { END_TOLERANCE, Isobar, Isotherm, moveToPressure, Property, scaleOf, valueOf } from "./paths";
import { Saturation } from "./saturation";

/** Positive outcomes are the order of `PHASES` in plugins/thermofluid/src/fluid.ts. */
export enum Outcome {
  OutOfRange = -1,
  NoSaturation = -2,
  /** P and T are on the saturation line, where they do not fix the state. */
  Saturated = -3,
  Compressed = 0,
  SaturatedLiquid,
  Wet,
  SaturatedVapour,
  Superheated,
  Supercritical,
}

/** Limits are typed in rounded form, so a relative excess this small counts as on the limit. */
const LIMIT_TOLERANCE = 1e-8;
const SATURATION_TOLERANCE = 1e-11;

/** NaN if the value is outside the limits. */
function within(value: f64, low: f64, high: f64): f64 {
  const isInside = value >= low * (1 - LIMIT_TOLERANCE) && value <= high * (1 + LIMIT_TOLERANCE);
  return isInside ? min(max(value, low), high) : NaN;
}

/** After a success, `quality` is NaN and `state` holds a single phase, or else `saturation` holds two. */
export class Flash {
  readonly state: Helmholtz;
  readonly saturation: Saturation;
  P: f64 = NaN;
  quality: f64 = NaN;

  constructor(
    private readonly fluid: Coefficients,
    landmarks: usize,
  ) {
    this.state = new Helmholtz(fluid);
    this.saturation = new Saturation(fluid, landmarks);
  }

  /** `first` is P or T, and `second` comes later in the order of properties. */
  solve(first: Property, a: f64, second: Property, b: f64): Outcome {
    const fluid = this.fluid;
    this.quality = NaN;
    if (second == Property.X) return this.withQuality(first, a, b);
    a = first == Property.P ? within(a, fluid.minP, fluid.maxP) : within(a, fluid.minT, fluid.maxT);
    if (!isFinite(a) || !isFinite(b)) return Outcome.OutOfRange;
    if (first == Property.T) return this.onIsotherm(a, second, b);
    this.P = a;
    return second == Property.T ? this.atPressureAndTemperature(b) : this.onIsobar(second, b);
  }

  private withQuality(property: Property, value: f64, quality: f64): Outcome {
    const saturation = this.saturation;
    if (property == Property.P) {
      this.P = within(value, saturation.lowestP, saturation.criticalP);
      if (isNaN(this.P)) return Outcome.NoSaturation;
      saturation.atPressure(this.P);
    } else {
      const T = within(value, this.fluid.minT, saturation.criticalT);
      if (isNaN(T)) return Outcome.NoSaturation;
      saturation.atTemperature(T);
      this.P = saturation.P;
    }
    return this.twoPhase(quality);
  }

  private atPressureAndTemperature(T: f64): Outcome {
    const saturation = this.saturation;
    T = within(T, this.fluid.minT, this.fluid.maxT);
    if (isNaN(T)) return Outcome.OutOfRange;
    const path = new Isobar(this.state, Property.V, NaN, this.P, saturation);
    if (T < saturation.criticalT) {
      saturation.atTemperature(T);
      if (abs(this.P / saturation.P - 1) < SATURATION_TOLERANCE) return Outcome.Saturated;
      path.isLiquid = this.P > saturation.P;
    }
    if (path.isLiquid && this.P > this.fluid.highestPressure(T) * (1 + LIMIT_TOLERANCE)) {
      return Outcome.OutOfRange;
    }
    path.moveTo(T);
    return this.singlePhase();
  }

  /** Where two states fit, as with v in water near 4 °C, this gives the warmer. */
  private onIsobar(property: Property, target: f64): Outcome {
    const saturation = this.saturation;
    const path = new Isobar(this.state, property, target, this.P, saturation);
    let warmest = this.fluid.maxT;
    let coldest = this.fluid.minT;
    path.isLiquid = this.P >= saturation.lowestP;
    if (path.isLiquid && this.P < saturation.criticalP) {
      saturation.atPressure(this.P);
      const quality = this.qualityOf(property, target);
      if (quality >= 0 && quality <= 1) return this.twoPhase(quality);
      path.isLiquid = quality < 0;
      if (path.isLiquid) warmest = saturation.T;
      else coldest = saturation.T;
    }
    if (path.isLiquid) coldest = min(this.freezingPoint(), warmest);
    if (!path.find(warmest, coldest)) return Outcome.OutOfRange;
    path.polish();
    return this.singlePhase();
  }

  /** Where several states fit, as a wet one and a compressed one do with h, this gives the lowest pressure. */
  private onIsotherm(T: f64, property: Property, target: f64): Outcome {
    const state = this.state;
    const saturation = this.saturation;
    const path = new Isotherm(state, property, target);
    state.setTemperature(T);
    let thinnest = this.fluid.minP / state.pressureScale;
    let lowestP = this.fluid.minP;
    if (T < saturation.criticalT) {
      saturation.atTemperature(T);
      const quality = this.qualityOf(property, target);
      this.P = saturation.P;
      if (quality >= 0 && quality <= 1) return this.twoPhase(quality);
      if (quality > 1 && path.find(thinnest, saturation.vapour.delta)) {
        this.P = state.P;
        return this.singlePhase();
      }
      thinnest = saturation.liquid.delta;
      lowestP = saturation.P;
    }
    const highestP = max(this.fluid.highestPressure(T), lowestP);
    moveToPressure(state, highestP, T < saturation.criticalT ? thinnest : 0, Infinity);
    if (!path.find(thinnest, state.delta)) return Outcome.OutOfRange;
    this.P = min(max(state.P, lowestP), highestP);
    return this.singlePhase();
  }

  /** The lowest temperature of the liquid at this pressure. */
  private freezingPoint(): f64 {
    const fluid = this.fluid;
    if (this.P <= fluid.highestPressure(fluid.minT)) return fluid.minT;
    const root = new Bracket(fluid.minT, fluid.maxT, NaN);
    let isFrozen: bool;
    do {
      isFrozen = this.P > fluid.highestPressure(root.x);
    } while (root.advance(isFrozen ? -1 : 1, 0));
    return root.x;
  }

  /** Outside 0 to 1 if the value is outside the dome. */
  private qualityOf(property: Property, target: f64): f64 {
    const liquid = this.saturation.liquid;
    const vapour = this.saturation.vapour;
    const aboveLiquid = target - valueOf(liquid, property);
    const belowVapour = valueOf(vapour, property) - target;
    if (abs(aboveLiquid) <= END_TOLERANCE * scaleOf(liquid, property)) return 0;
    if (abs(belowVapour) <= END_TOLERANCE * scaleOf(vapour, property)) return 1;
    return aboveLiquid / (valueOf(vapour, property) - valueOf(liquid, property));
  }

  private twoPhase(quality: f64): Outcome {
    this.quality = quality;
    if (quality == 0) return Outcome.SaturatedLiquid;
    return quality == 1 ? Outcome.SaturatedVapour : Outcome.Wet;
  }

  private singlePhase(): Outcome {
    const state = this.state;
    const saturation = this.saturation;
    if (!(state.cv > 0)) return Outcome.OutOfRange;
    if (state.T >= saturation.criticalT) {
      return this.P >= saturation.criticalP ? Outcome.Supercritical : Outcome.Superheated;
    }
    return state.delta > saturation.criticalDelta ? Outcome.Compressed : Outcome.Superheated;
  }
}
