import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { WasmModule } from "../../../kernel/wasm.ts";
import { entryNamed } from "../../../plugins/thermofluid/src/catalogue.ts";
import { prepareEquation } from "../../../plugins/thermofluid/src/equation.ts";
import { Fluid } from "../../../plugins/thermofluid/src/fluid.ts";
import { pack } from "../../../plugins/thermofluid/src/pack.ts";
import { query as ask } from "../../../plugins/thermofluid/src/query.ts";
import { createEngine, errorOf, show } from "../../support/engine.js";
import { root } from "../../support/paths.js";

const engine = await createEngine();
after(() => engine.dispose());

const built = join(root, "dist/plugins/thermofluid");
const { path, exports } = JSON.parse(readFileSync(join(built, "manifest.json"), "utf8")).wasm.states;
const readModule = () => readFileSync(join(built, path));
const kernel = new WasmModule("states", readModule, exports, () => {}).functions;

function readRows(name) {
  const text = readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");
  const [columns, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  return rows.map((cells) => Object.fromEntries(columns.map((column, i) => [column, cells[i]])));
}

function fluidFile(name) {
  return JSON.parse(readFileSync(join(root, `plugins/thermofluid/data/eos/${name}.json`), "utf8"));
}

/** The state of each `{ fluid, query }`, with the papers' zero of h and s, and the molar mass as `M`. */
async function statesOf(requests) {
  await engine.set("requests", requests);
  await show(
    engine,
    `states = {}
    for i, request in ipairs(requests) do
      local fluid = ThermoFluid.new(request.fluid, "equation")
      states[i] = fluid:get(request.query)
      states[i].M = fluid:info().M
    end`,
  );
  return engine.get("states");
}

const IN_PUBLISHED_UNITS = {
  p_MPa: ({ P }) => P / 1000,
  p_kPa: ({ P }) => P,
  T_C: ({ T }) => T,
  T_K: ({ T }) => T + 273.15,
  rho_kg_m3: ({ rho }) => rho,
  w_m_s: ({ w }) => w,
  u_kJ_kg: ({ u }) => u,
  h_kJ_kg: ({ h }) => h,
  s_kJ_kgK: ({ s }) => s,
  cp_kJ_kgK: ({ cp }) => cp,
  cv_kJ_kgK: ({ cv }) => cv,
  h_kJ_mol: ({ h, M }) => (h * M) / 1000,
  s_J_molK: ({ s, M }) => s * M,
  cp_J_molK: ({ cp, M }) => cp * M,
  cv_J_molK: ({ cv, M }) => cv * M,
};

function queryOf(row) {
  const query = {};
  if (row.T_K) query.T = row.T_K - 273.15;
  if (row.p_MPa) query.P = row.p_MPa * 1000;
  if (row.rho_kg_m3) query.v = 1 / row.rho_kg_m3;
  if (row.rho_mol_dm3) query.v = 1 / (1000 * row.rho_mol_dm3 * fluidFile(row.fluid).EOS[0].molar_mass);
  // The limit of zero density, which some papers tabulate.
  if (query.v === Infinity) query.v = 1e9;
  if (query.P === 0) query.P = 1e-9;
  if (row.state !== "single") query.x = row.state === "sat_vapour" ? 1 : 0;
  return query;
}

function lastDigitOf(text) {
  const [mantissa, exponent = 0] = text.toLowerCase().split("e");
  return 10 ** (exponent - (mantissa.split(".")[1]?.length ?? 0));
}

/** The rows whose state misses the value by more than its last digit and a relative 1e-5. */
function missesOf(rows, states) {
  return rows.flatMap((row, i) => {
    const actual = IN_PUBLISHED_UNITS[row.property](states[i]);
    const tolerance = Math.max(lastDigitOf(row.value), 1e-5 * Math.abs(row.value));
    return Math.abs(actual - row.value) <= tolerance ? [] : [`${Object.values(row)}: ${actual}`];
  });
}

/** Two papers tabulate states past the range that they claim: R134a at 460 K, and ammonia at 1,355 MPa. */
function isPastRange(row) {
  const state = `${row.fluid} ${Number(row.T_K)}`;
  return state === "R134a 460" || (state === "Ammonia 620" && Number(row.rho_mol_dm3) === 45);
}

const published = readRows("published-values.csv");

test("every published value within an equation's range is met", async () => {
  const rows = published.filter((row) => !isPastRange(row));
  const states = await statesOf(rows.map((row) => ({ fluid: row.fluid, query: queryOf(row) })));
  assert.equal(rows.length, 1115);
  assert.deepEqual(missesOf(rows, states), []);
});

test("the published values past a range are refused, and met once the range is lifted", async () => {
  assert.match(await errorOf(engine, 'ThermoFluid.new("R134a"):get{P=60, T=186.85}'), /to 181.85 °C/);
  const rows = published.filter(isPastRange);
  const states = rows.map((row) => {
    const file = fluidFile(row.fluid);
    Object.assign(file.EOS[0], { T_max: 1000, p_max: 2e9 });
    const equation = prepareEquation(entryNamed(row.fluid), file, kernel.survey);
    const { P, T, v } = queryOf(row);
    return { ...ask(new Fluid(equation, "equation", kernel.states), [P, T, v]), M: equation.constants.M };
  });
  assert.equal(rows.length, 24);
  assert.deepEqual(missesOf(rows, states), []);
});

test("saturation agrees with multiprecision solutions to 1e-10, from T and from P", async () => {
  const rows = readRows("saturation-high-precision.csv");
  assert.equal(rows.length, 45);
  for (const queryFor of [(row) => ({ T: row.T_K - 273.15 }), (row) => ({ P: row.p_Pa / 1000 })]) {
    const states = await statesOf(rows.map((row) => ({ fluid: row.fluid, query: queryFor(row) })));
    rows.forEach((row, i) => {
      const { T, P, rhof, rhog, M } = states[i];
      const actual = {
        T_K: T + 273.15,
        p_Pa: 1000 * P,
        rho_liq_mol_m3: (1000 * rhof) / M,
        rho_vap_mol_m3: (1000 * rhog) / M,
      };
      for (const [key, value] of Object.entries(actual)) {
        assert.ok(Math.abs(value / row[key] - 1) < 1e-10, `${row.fluid} ${key}: ${value}, not ${row[key]}`);
      }
    });
  }
});

test("the Helmholtz energy of water and its derivatives are those of IAPWS-95, table 6", () => {
  const actual = new Float64Array(12);
  kernel.derivatives(pack(fluidFile("Water"), entryNamed("water")), 500, 838.025, actual);
  const expected = readRows("water-helmholtz-derivatives.csv").flatMap((row) => Object.values(row).slice(3));
  assert.equal(expected.length, 12);
  expected.forEach((value, i) => assert.ok(Math.abs(actual[i] - value) < 5e-9, `${actual[i]}, not ${value}`));
});
