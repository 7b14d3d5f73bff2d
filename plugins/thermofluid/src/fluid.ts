// A fluid with a chosen zero of enthalpy and entropy, and the states that it can be asked for.
import type { WasmFunction } from "retort-workbench";
import type { Reference } from "./catalogue.ts";
import { ZERO_CELSIUS, type Equation } from "./equation.ts";

// These three orders are the kernel's.
export const INPUTS = ["P", "T", "v", "u", "h", "s", "x"] as const;
const OUTPUTS = ["P", "T", "v", "u", "h", "s", "cp", "cv", "w", "x"] as const;
const PHASES = [
  "compressed liquid",
  "saturated liquid",
  "wet",
  "saturated vapour",
  "superheated vapour",
  "supercritical",
];
const ROW_LENGTH = OUTPUTS.length + 1;
const NO_SATURATION = -2;
const ON_SATURATION_LINE = -3;

/** States in one call of the kernel, between which Stop is noticed. */
const CHUNK = 512;

const UNITS = { P: " kPa", T: " °C", v: " m³/kg", u: " kJ/kg", h: " kJ/kg", s: " kJ/(kg K)", x: "" };

/** Each convention gives saturated liquid, at a temperature or a pressure, its h and s. */
const REFERENCES = {
  IIR: { key: "T", value: 0, h: 200, s: 1 },
  ASHRAE: { key: "T", value: -40, h: 0, s: 0 },
  NBP: { key: "P", value: 101.325, h: 0, s: 0 },
} as const;

export type Input = (typeof INPUTS)[number];

/** A property, with its value in each of the states asked for. */
export interface Given {
  key: Input;
  values: Float64Array;
}

/** A property that a state does not have is NaN. */
export interface States {
  columns: Record<string, Float64Array>;
  phases: string[];
}

/** P and T are on the saturation line, where they do not fix a state. */
export class SaturatedError extends Error {}

function shown(value: number, digits = 6): string {
  return String(Number(value.toPrecision(digits)));
}

export class Fluid {
  private readonly packed: Float64Array;

  constructor(
    readonly equation: Equation,
    readonly reference: Reference,
    private readonly kernel: WasmFunction,
  ) {
    this.packed = equation.packed.slice();
    if (reference !== "equation") this.shiftZero(REFERENCES[reference]);
  }

  /** `first` is P or T, and `second` comes after it in INPUTS. */
  states(first: Given, second: Given): States {
    const count = first.values.length;
    const rows = new Float64Array(Math.min(count, CHUNK) * ROW_LENGTH);
    const lists = OUTPUTS.map(() => new Float64Array(count));
    const phases: string[] = [];
    for (let start = 0; start < count; start += CHUNK) {
      const [a, b] = [first, second].map(({ key, values }) => {
        const chunk = values.subarray(start, start + CHUNK);
        return key === "T" ? chunk.map((celsius) => celsius + ZERO_CELSIUS) : chunk;
      });
      const { landmarks } = this.equation;
      this.kernel(this.packed, landmarks, INPUTS.indexOf(first.key), a, INPUTS.indexOf(second.key), b, rows);
      for (let i = 0; i < a.length; i++) {
        const outcome = rows[i * ROW_LENGTH];
        if (outcome < 0) throw this.failure(outcome, first, second, start + i);
        phases.push(PHASES[outcome]);
        for (let j = 0; j < lists.length; j++) lists[j][start + i] = rows[i * ROW_LENGTH + 1 + j];
      }
    }
    const columns: States["columns"] = Object.fromEntries(OUTPUTS.map((key, j) => [key, lists[j]]));
    columns.T = columns.T.map((kelvin) => kelvin - ZERO_CELSIUS);
    // What was given comes back as it was typed, without the solver's rounding.
    for (const { key, values } of [first, second]) columns[key] = values;
    columns.rho = columns.v.map((v) => 1 / v);
    return { columns, phases };
  }

  /** Saturated liquid and vapour at each pressure or temperature, under keys that end in f and g. */
  saturation(given: Given): States {
    const [liquid, vapour] = [0, 1].map((x) => {
      return this.states(given, { key: "x", values: given.values.map(() => x) }).columns;
    });
    const columns: States["columns"] = { P: liquid.P, T: liquid.T };
    for (const key of ["v", "rho", "u", "h", "s", "cp", "cv", "w"]) {
      columns[`${key}f`] = liquid[key];
      columns[`${key}g`] = vapour[key];
    }
    for (const key of ["h", "s"]) columns[`${key}fg`] = vapour[key].map((value, i) => value - liquid[key][i]);
    return { columns, phases: Array.from(given.values, () => "saturated") };
  }

  private shiftZero({ key, value, h, s }: (typeof REFERENCES)[keyof typeof REFERENCES]): void {
    const { constants, lowestBoilingP, entry } = this.equation;
    const [low, high] =
      key === "T" ? [constants.Tmin, constants.Tcritical] : [lowestBoilingP, constants.Pcritical];
    if (value < low || value > high) {
      throw new Error(
        `the ${this.reference} zero is saturated liquid at ${value}${UNITS[key]}, which ${entry.name} does not have`,
      );
    }
    const { hf, sf } = this.saturation({ key, values: Float64Array.of(value) }).columns;
    this.packed.set([h - hf[0], s - sf[0]]);
  }

  private failure(outcome: number, first: Given, second: Given, index: number): Error {
    const { constants, lowestBoilingP, entry } = this.equation;
    const { Tmin, Tmax, Pmin, Pmax, Tcritical, Pcritical } = constants;
    const quote = ({ key, values }: Given) => `${key} = ${shown(values[index], 10)}${UNITS[key]}`;
    const where = first.values.length > 1 ? ` (element ${index + 1})` : "";
    const pair = `${quote(first)} with ${quote(second)}${where}`;
    if (outcome === ON_SATURATION_LINE) {
      return new SaturatedError(`${pair} is on the saturation line; give x in place of one of them`);
    }
    if (outcome === NO_SATURATION) {
      const [low, high] = first.key === "T" ? [Tmin, Tcritical] : [lowestBoilingP, Pcritical];
      const range = `${shown(low, 9)} to ${shown(high, 9)}${UNITS[first.key]}`;
      return new Error(`${entry.name} is not saturated at ${quote(first)}${where}; it boils from ${range}`);
    }
    const range = `${shown(Tmin)} to ${shown(Tmax)} °C and ${Pmin} to ${shown(Pmax)} kPa`;
    const solid = entry.melting ? ", where it is not solid" : "";
    return new Error(`${pair} is outside the range of the equation for ${entry.name}: ${range}${solid}`);
  }
}
