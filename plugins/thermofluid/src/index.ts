import type { PluginContext } from "retort-workbench";
import { CATALOGUE, entryNamed, type Entry, type Reference } from "./catalogue.ts";
import { prepareEquation, type Equation } from "./equation.ts";
import { Fluid } from "./fluid.ts";
import { Fluids } from "./public.ts";
import { query, type Argument } from "./query.ts";

export function activate({ lua, services, wasm, read }: PluginContext): void {
  const kernel = wasm("states");
  const equations = new Map<Entry, Equation>();
  const names = CATALOGUE.map(({ name }) => name);

  function equationOf(entry: Entry): Equation {
    if (!equations.has(entry)) {
      const file = JSON.parse(new TextDecoder().decode(read(`data/eos/${entry.file}.json`)));
      equations.set(entry, prepareEquation(entry, file, kernel.survey));
    }
    return equations.get(entry)!;
  }

  function open(name: string, reference?: Reference): Fluid {
    const entry = entryNamed(name);
    return new Fluid(equationOf(entry), reference ?? entry.reference ?? "IIR", kernel.states);
  }

  function info({ equation, reference }: Fluid): Record<string, unknown> {
    const { name, ashrae, iupac, source } = equation.entry;
    return { name, ashrae, iupac, source, reference, ...equation.constants };
  }

  lua.defineClass({
    name: "ThermoFluid",
    class: Fluid,
    metamethods: { __tostring: (fluid: Fluid) => `ThermoFluid: ${fluid.equation.entry.name}` },
  });
  lua.define("ThermoFluid.new", open);
  lua.define("ThermoFluid.names", () => names);
  lua.define("ThermoFluid:get", (fluid: Fluid, ...args: Argument[]) => query(fluid, args));
  lua.define("ThermoFluid:info", info);
  services.provide(Fluids, () => ({ names, open }));
}
