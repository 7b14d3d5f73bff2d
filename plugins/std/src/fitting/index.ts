import type { PluginContext } from "retort-workbench";
import type { Storage } from "../containers/storage.ts";
import type { Elements, Vector } from "../public.ts";

export function defineFitting(context: PluginContext, storage: Storage): void {
  const { lua } = context;
  const wasm = context.wasm("fitting");

  function checkValues(values: Vector, name: string, positive: boolean): void {
    const position = wasm.findOutside(values, positive ? 0 : -Infinity);
    if (position === 0) return;
    const value = values.data[position - 1];
    const entry = `entry ${position} of ${name}`;
    if (Number.isNaN(value)) throw new Error(`${entry} is NaN; std.dropnan drops incomplete rows`);
    if (!Number.isFinite(value)) throw new Error(`${entry} is infinite`);
    throw new Error(`${entry} is ${value}, but this fit takes its logarithm and needs values above zero`);
  }

  function checkPoints(x: Vector, y: Vector, logarithmic: { x?: boolean; y?: boolean } = {}): void {
    if (x.length !== y.length) throw new Error(`x has ${x.length} values, but y has ${y.length}`);
    if (x.length === 0) throw new Error("x and y are empty");
    checkValues(x, "x", logarithmic.x ?? false);
    checkValues(y, "y", logarithmic.y ?? false);
  }

  function fit(x: Vector, y: Vector, degree: number, intercept?: number): Float64Array {
    const fixed = intercept !== undefined;
    const coefficients = new Float64Array(degree + 1);
    if (wasm.fitPolynomial(x, y, fixed, intercept ?? 0, coefficients)) return coefficients;
    throw new Error(
      fixed
        ? `this fit needs ${degree} or more different x values other than zero`
        : `this fit needs ${degree + 1} or more different x values`,
    );
  }

  /** The logarithms, less that of the first value, which comes second. */
  function logarithms(values: Vector): [Vector, number] {
    const shifted = storage.like(values);
    const reference = values.data[0];
    wasm.logRatios(values, reference, shifted);
    return [shifted, Math.log(reference)];
  }

  function leadingFactor(logarithm: number): number {
    const factor = Math.exp(logarithm);
    if (factor > 0 && factor < Infinity) return factor;
    throw new Error(
      `the coefficient a is exp(${logarithm.toPrecision(6)}), which no double holds; rescale x`,
    );
  }

  lua.define("std.polyfit", (x: Vector, y: Vector, degree: number, intercept?: number) => {
    checkPoints(x, y);
    return fit(x, y, degree, intercept);
  });

  lua.define("std.polyval", (coefficients: Vector, points: Elements) => {
    if (coefficients.length === 0) throw new Error("v holds no coefficients");
    return storage.map(points, (input, output) => wasm.evaluatePolynomial(coefficients, input, output));
  });

  lua.define("std.expfit", (x: Vector, y: Vector) => {
    checkPoints(x, y, { y: true });
    const [logY, yShift] = logarithms(y);
    const [rate, constant] = fit(x, logY, 1);
    return Float64Array.of(leadingFactor(constant + yShift), rate);
  });

  lua.define("std.logfit", (x: Vector, y: Vector) => {
    checkPoints(x, y, { x: true });
    const [logX, xShift] = logarithms(x);
    const [slope, constant] = fit(logX, y, 1);
    return Float64Array.of(slope, constant - slope * xShift);
  });

  lua.define("std.powfit", (x: Vector, y: Vector) => {
    checkPoints(x, y, { x: true, y: true });
    const [logX, xShift] = logarithms(x);
    const [logY, yShift] = logarithms(y);
    const [power, constant] = fit(logX, logY, 1);
    return Float64Array.of(leadingFactor(constant + yShift - power * xShift), power);
  });
}
