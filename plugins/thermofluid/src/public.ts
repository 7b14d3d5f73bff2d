// What thermofluid offers to the engine modules of plugins that depend on it.
import { token } from "retort-workbench";
import type { Reference } from "./catalogue.ts";
import type { Fluid } from "./fluid.ts";

export interface Fluids {
  readonly names: readonly string[];
  /** By any of its names. Its `states` and `saturation` work in the units of `ThermoFluid:get`. */
  open(name: string, reference?: Reference): Fluid;
}

export const Fluids = token<Fluids>("thermofluid.fluids");
