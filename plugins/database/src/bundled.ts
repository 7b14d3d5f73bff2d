// The databases that come with Retort, made on opening from the data of the food and thermofluid plugins.
import type { Services } from "retort-workbench";
import { FoodTables, type TableName } from "../../food/src/public.ts";
import { Fluids } from "../../thermofluid/src/public.ts";
import type { Value } from "./parameters.ts";
import type { Image } from "./sqlite.ts";

interface Table {
  name: string;
  columns: readonly string[];
  rows: Value[][];
}

const SATURATED = ["T", "P", "vf", "vg", "hf", "hg", "sf", "sg"];
const SUPERHEATED = ["P", "T", "v", "h", "s"];
/** In kPa. */
const PRESSURES = [10, 20, 50, 100, 200, 400, 600, 800, 1000, 1500, 2000, 3000, 4000, 6000, 10_000, 20_000];
const MAX_SUPERHEAT = 300;
const DIGITS = 6;

function missing(plugin: string): never {
  throw new Error(`this database needs the ${plugin} plugin, which is not installed`);
}

function foodTable(services: Services, name: string, source: TableName): Table {
  const { columns, rows } = (services.find(FoodTables) ?? missing("food")).get(source);
  // A leading zero marks an identifier.
  const isNumber = (text: string) => text === "" || /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text);
  const numeric = columns.map((column) => rows.every((row) => isNumber(row[column])));
  const cell = (text: string, col: number) => (text === "" ? null : numeric[col] ? Number(text) : text);
  return { name, columns, rows: rows.map((row) => columns.map((column, col) => cell(row[column], col))) };
}

/** The multiples of `step` between two limits. */
function steps(above: number, below: number, step: number): Float64Array {
  const first = Math.floor(above / step) + 1;
  return Float64Array.from(
    { length: Math.max(Math.ceil(below / step) - first, 0) },
    (_, i) => (first + i) * step,
  );
}

function rowsOf(values: Record<string, Float64Array>, keys: string[]): number[][] {
  return Array.from(values.T, (_, i) => keys.map((key) => Number(values[key][i].toPrecision(DIGITS))));
}

function propertyTables(fluid: ReturnType<Fluids["open"]>): Table[] {
  const { constants, entry, lowestBoilingP } = fluid.equation;
  const saturated = fluid.saturation({ key: "T", values: steps(constants.Tmin, constants.Tcritical, 5) });
  const superheated = PRESSURES.filter((P) => P > lowestBoilingP && P < constants.Pcritical).flatMap((P) => {
    const [boiling] = fluid.saturation({ key: "P", values: Float64Array.of(P) }).columns.T;
    const T = steps(boiling + 0.1, Math.min(boiling + MAX_SUPERHEAT, constants.Tmax), 10);
    const { columns } = fluid.states({ key: "P", values: T.map(() => P) }, { key: "T", values: T });
    return rowsOf(columns, SUPERHEATED);
  });
  return [
    { name: `S_${entry.ashrae}`, columns: SATURATED, rows: rowsOf(saturated.columns, SATURATED) },
    { name: `SH_${entry.ashrae}`, columns: SUPERHEATED, rows: superheated },
  ];
}

function fluidTables(services: Services): Table[] {
  const catalogue = services.find(Fluids) ?? missing("thermofluid");
  const fluids = catalogue.names.map((name) => catalogue.open(name));
  const rows = fluids.map(({ equation: { entry }, reference }) => {
    const { name, ashrae, iupac, source } = entry;
    return [name, ashrae, iupac, `S_${ashrae}`, `SH_${ashrae}`, reference, source];
  });
  const columns = ["name", "ashrae", "iupac", "saturated", "superheated", "reference", "source"];
  return [{ name: "MainTable", columns, rows }, ...fluids.flatMap(propertyTables)];
}

const MAKERS: Record<string, (services: Services) => Table[]> = {
  thermofluids: fluidTables,
  usdanalsr28: (services) => [foodTable(services, "Foods", "sr28")],
  microorganisms: (services) => [
    foodTable(services, "GrowthLimits", "growth-limits"),
    foodTable(services, "ThermalResistance", "thermal-resistance"),
  ],
};

/** The tables of the database that a path such as "databases/ThermoFluids.db" stands for, if any. */
export function bundledTables(path: string, services: Services): Table[] | undefined {
  const name = /[/\\]databases[/\\](\w+)\.db$/i.exec(path)?.[1].toLowerCase() ?? "";
  return Object.hasOwn(MAKERS, name) ? MAKERS[name](services) : undefined;
}

/** Fills an empty database and makes it read-only. */
export function fill(image: Image, tables: Table[]): Image {
  image.run("BEGIN");
  for (const { name, columns, rows } of tables) {
    const typeOf = (col: number) => (rows.some((row) => typeof row[col] === "number") ? "NUMERIC" : "TEXT");
    image.run(
      `CREATE TABLE "${name}" (${columns.map((column, col) => `"${column}" ${typeOf(col)}`).join()})`,
    );
    const insert = `INSERT INTO "${name}" VALUES (${columns.map(() => "?").join()})`;
    for (const row of rows) image.run(insert, { bind: () => row });
  }
  image.run("COMMIT; PRAGMA query_only = ON");
  return image;
}
