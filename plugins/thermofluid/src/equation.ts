// A fluid's equation of state, ready for the WebAssembly kernel.
import type { WasmFunction } from "retort-workbench";
import type { Entry } from "./catalogue.ts";
import { MIN_PRESSURE, pack, type FluidFile } from "./pack.ts";

export const ZERO_CELSIUS = 273.15;

/** Four numbers and 18 pairs; see wasm/thermofluid/saturation.ts. */
const LANDMARK_COUNT = 40;

/** In °C, kPa, kg/m³ and g/mol. */
export interface Constants {
  M: number;
  Tcritical: number;
  Pcritical: number;
  rhocritical: number;
  Ttriple: number;
  Tmin: number;
  Tmax: number;
  Pmin: number;
  Pmax: number;
}

export interface Equation {
  entry: Entry;
  packed: Float64Array;
  landmarks: Float64Array;
  constants: Constants;
  /** The saturation pressure at `Tmin`. */
  lowestBoilingP: number;
}

export function prepareEquation(entry: Entry, file: FluidFile, survey: WasmFunction): Equation {
  const packed = pack(file, entry);
  const landmarks = new Float64Array(LANDMARK_COUNT);
  survey(packed, landmarks);
  const [criticalT, criticalP, criticalDelta, lowestBoilingP] = landmarks;
  const [{ molar_mass, Ttriple, T_max, p_max, STATES }] = file.EOS;
  const constants = {
    M: 1000 * molar_mass,
    Tcritical: criticalT - ZERO_CELSIUS,
    Pcritical: criticalP,
    rhocritical: criticalDelta * STATES.reducing.rhomolar * molar_mass,
    Ttriple: Ttriple - ZERO_CELSIUS,
    Tmin: (entry.minT ?? Ttriple) - ZERO_CELSIUS,
    Tmax: T_max - ZERO_CELSIUS,
    Pmin: MIN_PRESSURE,
    Pmax: p_max / 1000,
  };
  return { entry, packed, landmarks, constants, lowestBoilingP };
}
