// The counts whose tails are incomplete gamma or beta functions.
import { dd } from "../../../lib/double-double";
import { binomialPeak, poissonPeak } from "../../../lib/special/gamma";
import { Discrete } from "../discrete";
import { binomialExponent, IncompleteBeta } from "../tails/incomplete-beta";
import { locateGamma, poissonExponent } from "../tails/incomplete-gamma";
import { scaled, tail } from "../tails/tail";
import { binomialMass, drawBinomial, drawGamma, drawPoisson } from "../variates";

export class Poisson extends Discrete {
  constructor(mean: f64) {
    super();
    this.mean = mean;
    this.sd = sqrt(mean);
    if (mean == 0) this.greatest = 0;
  }

  densityAt(count: f64, log: bool): f64 {
    return scaled(poissonPeak(count), poissonExponent(count, dd(1), this.mean), log);
  }

  locate(count: f64): void {
    locateGamma(count + 1, poissonPeak(count + 1), dd(1), this.mean);
    tail.isLower = !tail.isLower;
  }

  draw(state: usize): f64 {
    return drawPoisson(state, this.mean);
  }
}

export class Binomial extends Discrete {
  private shapes: IncompleteBeta = new IncompleteBeta(1, 1);

  constructor(
    private size: f64,
    private chance: f64,
  ) {
    super();
    this.least = chance == 1 ? size : 0;
    this.greatest = chance == 0 ? 0 : size;
    this.mean = size * chance;
    this.sd = sqrt(size * chance * (1 - chance));
  }

  densityAt(count: f64, log: bool): f64 {
    return binomialMass(count, this.size, this.chance, log);
  }

  locate(count: f64): void {
    this.shapes.reshape(count + 1, this.size - count);
    this.shapes.locate(this.chance);
    tail.isLower = !tail.isLower;
  }

  draw(state: usize): f64 {
    return drawBinomial(state, this.size, this.chance);
  }
}

/** The failures before `size` successes. With a size of 1 it is the geometric distribution. */
export class NegativeBinomial extends Discrete {
  private shapes: IncompleteBeta = new IncompleteBeta(1, 1);

  constructor(
    private size: f64,
    private chance: f64,
  ) {
    super();
    if (chance == 1) this.greatest = 0;
    this.mean = (size * (1 - chance)) / chance;
    this.sd = sqrt(size * (1 - chance)) / chance;
  }

  densityAt(count: f64, log: bool): f64 {
    const size = this.size;
    if (count == 0) return log ? size * Math.log(this.chance) : Math.pow(this.chance, size);
    return scaled(
      binomialPeak(size, count) * (size / (size + count)),
      binomialExponent(size, count, this.chance),
      log,
    );
  }

  locate(count: f64): void {
    this.shapes.reshape(this.size, count + 1);
    this.shapes.locate(this.chance);
  }

  draw(state: usize): f64 {
    return drawPoisson(state, (drawGamma(state, this.size) * (1 - this.chance)) / this.chance);
  }
}
