// Lays out a fluid's data file for wasm/thermofluid/coefficients.ts, per kilogram and in kPa.
import type { Entry } from "./catalogue.ts";

/** In kPa. The equations have no lower limit, but a search needs one. */
export const MIN_PRESSURE = 1e-12;

/** Coefficients by name; those of a sum are parallel arrays. */
type Term = { type: string } & Record<string, number | number[]>;

interface Ancillary {
  type: string;
  T_r: number;
  reducing_value: number;
  using_tau_r: boolean;
  n: number[];
  t: number[];
}

/** The parts of a file in data/eos/ that are used. Its units are SI and molar. */
export interface FluidFile {
  EOS: {
    STATES: { reducing: { T: number; rhomolar: number } };
    Ttriple: number;
    T_max: number;
    p_max: number;
    gas_constant: number;
    molar_mass: number;
    alpha0: Term[];
    alphar: Term[];
  }[];
  ANCILLARIES: { rhoL: Ancillary; rhoV: Ancillary };
}

type Row = Record<string, number>;

/** One row for each member of a sum. */
function rowsOf(term: Term): Row[] {
  const entries = Object.entries(term);
  const length = Math.max(...entries.map(([, value]) => (Array.isArray(value) ? value.length : 1)));
  return Array.from({ length }, (_, i) =>
    Object.fromEntries(entries.map(([key, value]) => [key, Array.isArray(value) ? value[i] : value])),
  ) as Row[];
}

/** Every kind of ideal term is a sum of ln τ, powers of τ and Planck-Einstein terms. */
class IdealPart {
  logTau = 0;
  readonly einstein: number[][] = [];
  /** Factors by exponent. */
  private readonly factors = new Map<number, number>();

  constructor(terms: Term[]) {
    for (const term of terms) {
      for (const row of rowsOf(term)) this.add(term.type.replace("IdealGasHelmholtz", ""), row);
    }
  }

  get powers(): number[][] {
    return [...this.factors].map(([t, n]) => [n, t]);
  }

  private addPower(n: number, t: number): void {
    this.factors.set(t, (this.factors.get(t) ?? 0) + n);
  }

  private add(type: string, { a, a1, a2, n, t, v, c, cp_over_R, T0, Tc, Tcrit }: Row): void {
    switch (type) {
      case "Lead":
      case "EnthalpyEntropyOffset":
        this.addPower(a1, 0);
        this.addPower(a2, 1);
        break;
      case "LogTau":
        this.logTau += a;
        break;
      case "Power":
        this.addPower(n, t);
        break;
      case "PlanckEinstein":
        this.einstein.push([n, t]);
        break;
      case "PlanckEinsteinFunctionT":
        this.einstein.push([n, v / Tcrit]);
        break;
      case "CP0Constant":
        this.logTau += cp_over_R;
        this.addPower(cp_over_R * (1 - Math.log(Tc / T0)), 0);
        this.addPower((-cp_over_R * T0) / Tc, 1);
        break;
      case "CP0PolyT":
        this.addPower((-c * Tc ** t) / (t * (t + 1)), -t);
        this.addPower((-c * T0 ** (t + 1)) / ((t + 1) * Tc), 1);
        this.addPower((c * T0 ** t) / t, 0);
        break;
      default:
        throw new Error(`unknown kind of ideal term: ${type}`);
    }
  }
}

function separableRows(term: Term): number[][] {
  // The Gao terms store eta with the opposite sign.
  const sign = term.type.endsWith("GaoB") ? -1 : 1;
  return rowsOf(term).map(({ n, d, t, l = 0, m = 0, eta = 0, epsilon = 0, beta = 0, gamma = 0, b = 0 }) => {
    return [n, d, t, l, m, sign * eta, epsilon, beta, gamma, b];
  });
}

function isNonAnalytic(term: Term): boolean {
  return term.type.endsWith("NonAnalytic");
}

function counted(rows: number[][]): number[] {
  return [rows.length, ...rows.flat()];
}

function ancillary(fit: Ancillary, reducingDensity: number): number[] {
  const isExponential = fit.type !== "rhoLnoexp";
  const dividesByT = isExponential && fit.using_tau_r;
  return [
    ...counted([[fit.T_r, fit.reducing_value / reducingDensity, Number(isExponential), Number(dividesByT)]]),
    ...counted(fit.n.map((n, i) => [n, fit.t[i]])),
  ];
}

/** The first two numbers shift the zeros of h and s. They start at nothing. */
export function pack(file: FluidFile, entry: Entry): Float64Array {
  const [equation] = file.EOS;
  const { T, rhomolar } = equation.STATES.reducing;
  const ideal = new IdealPart(equation.alpha0);
  const nonAnalytic = equation.alphar.filter(isNonAnalytic).flatMap(rowsOf);
  return Float64Array.from([
    0,
    0,
    equation.gas_constant / equation.molar_mass / 1000,
    T,
    rhomolar * equation.molar_mass,
    entry.minT ?? equation.Ttriple,
    equation.T_max,
    MIN_PRESSURE,
    equation.p_max / 1000,
    ideal.logTau,
    ...counted(ideal.powers),
    ...counted(ideal.einstein),
    ...counted(equation.alphar.filter((term) => !isNonAnalytic(term)).flatMap(separableRows)),
    ...counted(nonAnalytic.map(({ n, a, b, beta, A, B, C, D }) => [n, a, b, beta, A, B, C, D])),
    ...counted(entry.melting ?? []),
    ...ancillary(file.ANCILLARIES.rhoL, rhomolar),
    ...ancillary(file.ANCILLARIES.rhoV, rhomolar),
  ]);
}
