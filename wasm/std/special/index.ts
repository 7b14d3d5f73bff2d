import { get, set } from "../../lib/memory";
import { beta, gamma, logGamma } from "../../lib/special/gamma";
import { erf, erfc } from "../../lib/special/normal";
import { besselJ } from "./bessel";
import { Special } from "./operations";

function valueOf(operation: Special, x: f64, parameter: f64): f64 {
  switch (operation) {
    case Special.gamma:
      return gamma(x);
    case Special.gammaln:
      return logGamma(x);
    case Special.beta:
      return beta(x, parameter);
    case Special.besselj:
      return besselJ(x, parameter);
    case Special.erf:
      return erf(x);
    default:
      return erfc(x);
  }
}

export function apply(operation: Special, parameter: f64, x: usize, out: usize, count: i32): void {
  for (let i = 0; i < count; i++) set(out, i, valueOf(operation, get(x, i), parameter));
}
