// The four functions of every family, on arrays. The engine module has checked the parameters a, b and c.
import { get, set } from "../../lib/memory";
import { Distribution } from "./distribution";
import { Beta, ENDLESS_DF, FisherF, StudentT } from "./families/beta";
import { Binomial, NegativeBinomial, Poisson } from "./families/counts";
import { Exponential, Uniform, Weibull } from "./families/elementary";
import { Gamma } from "./families/gamma";
import { Hypergeometric } from "./families/hypergeometric";
import { LogNormal, Normal } from "./families/normal";
import { SignedRank } from "./families/signed-rank";
import { StudentizedRange } from "./families/studentized-range";
import { Family } from "./family";
import { normalProbabilities } from "./normal-lanes";
import { checkStop } from "../../lib/stop";

const DRAWS_BETWEEN_STOPS = 8192;

function create(family: Family, a: f64, b: f64, c: f64): Distribution {
  switch (family) {
    case Family.unif:
      return new Uniform(a, b);
    case Family.norm:
      return new Normal(a, b);
    case Family.lnorm:
      return new LogNormal(a, b);
    case Family.exp:
      return new Exponential(a);
    case Family.weibull:
      return new Weibull(a, b);
    case Family.gamma:
      return new Gamma(a, b, c);
    case Family.chisq:
      return new Gamma(a / 2, 1, 2);
    case Family.beta:
      return new Beta(a, b);
    case Family.t:
      return a > ENDLESS_DF ? <Distribution>new Normal(0, 1) : <Distribution>new StudentT(a);
    case Family.f:
      return new FisherF(a, b);
    case Family.tukey:
      return new StudentizedRange(a, b);
    case Family.binom:
      return new Binomial(a, b);
    case Family.pois:
      return new Poisson(a);
    case Family.geom:
      return new NegativeBinomial(1, a);
    case Family.nbinom:
      return new NegativeBinomial(a, b);
    case Family.hyper:
      return new Hypergeometric(a, b, c);
    default:
      return new SignedRank(a);
  }
}

export function densities(
  x: usize,
  out: usize,
  count: i32,
  family: Family,
  a: f64,
  b: f64,
  c: f64,
  log: bool,
): void {
  const distribution = create(family, a, b, c);
  for (let i = 0; i < count; i++) set(out, i, distribution.density(get(x, i), log));
}

export function probabilities(
  x: usize,
  out: usize,
  count: i32,
  family: Family,
  a: f64,
  b: f64,
  c: f64,
  lower: bool,
  log: bool,
): void {
  if (family == Family.norm && !log) return normalProbabilities(x, out, count, a, b, lower);
  const distribution = create(family, a, b, c);
  for (let i = 0; i < count; i++) set(out, i, distribution.probability(get(x, i), lower, log));
}

export function quantiles(
  p: usize,
  out: usize,
  count: i32,
  family: Family,
  a: f64,
  b: f64,
  c: f64,
  lower: bool,
  log: bool,
): void {
  const distribution = create(family, a, b, c);
  for (let i = 0; i < count; i++) set(out, i, distribution.quantile(get(p, i), lower, log));
}

export function variates(state: usize, out: usize, count: i32, family: Family, a: f64, b: f64, c: f64): void {
  const distribution = create(family, a, b, c);
  for (let i = 0; i < count; i++) {
    set(out, i, distribution.draw(state));
    if (i % DRAWS_BETWEEN_STOPS == DRAWS_BETWEEN_STOPS - 1) checkStop();
  }
}
