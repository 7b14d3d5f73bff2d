// Runs Retort's statistics on numbers from JavaScript, with results in the shapes that exact.js gives.
import { show } from "../../../support/engine.js";

async function results(engine, code) {
  await show(engine, `results = Vector.new((function() ${code} end)())`);
  return [...engine.get("results")];
}

/** Sets the global `x` to a Vector, or for several columns to a Matrix. */
async function setFactors(engine, columns) {
  engine.set("x", Float64Array.from(columns.flat()));
  if (columns.length > 1)
    await show(engine, `x = std.trans(std.reshape(x, ${columns.length}, ${columns[0].length}))`);
}

export async function summary(engine, values) {
  engine.set("y", Float64Array.from(values));
  const [mean, stdev] = await results(engine, "return {std.mean(y), std.stdev(y)}");
  return { mean, stdev };
}

export async function anova(engine, groups) {
  engine.set(
    "groups",
    groups.map((group) => Float64Array.from(group)),
  );
  const code = "local _, t = std.anova(groups) return {t.SS_Treatment, t.SS_Error, t.Fvalue}";
  const [between, within, f] = await results(engine, code);
  return { between, within, f };
}

export async function regression(engine, { y, columns, degree = 1, intercept = true }) {
  engine.set("y", Float64Array.from(y));
  await setFactors(engine, columns);
  await show(engine, `s = std.lm.summary(std.lm{y, x, intercept = ${intercept}, degree = ${degree}})`);
  const { CoefStats, SE, R2 } = engine.get("s");
  return {
    coefficients: CoefStats.map((c) => c.coeff),
    errors: CoefStats.map((c) => c.SE),
    sigma: SE,
    r2: R2,
  };
}

/** The coefficients from the lowest power, without a fixed intercept of zero. */
export async function polyfit(engine, { y, columns, degree = 1, intercept = true }) {
  engine.set("y", Float64Array.from(y));
  await setFactors(engine, columns);
  const coefficients = await results(engine, `return std.polyfit(x, y, ${degree}, ${intercept ? "nil" : 0})`);
  return coefficients.reverse().slice(intercept ? 0 : 1);
}

/** `model` is a Lua expression in x and b. */
export async function nlinfit(engine, { model, y, columns, start }) {
  engine.set("y", Float64Array.from(y));
  engine.set("b0", Float64Array.from(start));
  await setFactors(engine, columns);
  await show(engine, `b, t = std.nlinfit{f = function(x, b) return ${model} end, x = x, y = y, b0 = b0}`);
  return {
    coefficients: [...engine.get("b")],
    errors: [...engine.get("t.SE")],
    iterations: engine.get("t.iterations"),
  };
}
