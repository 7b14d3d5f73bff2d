// Functions of sampled data: differences, areas, interpolation and Fourier transforms.
import { multiple, type PluginContext } from "retort-workbench";
import { Method, Outside } from "../../../wasm/std/signals/operations.ts";
import { orientation } from "./containers/handles.ts";
import type { Storage } from "./containers/storage.ts";
import type { Numeric, Vector } from "./public.ts";

function checkSamples(x: Vector, y: Vector | undefined, fewest: number): void {
  if (y && x.length !== y.length) {
    throw new Error(`the two Vectors must be of one size, got ${x.length} and ${y.length}`);
  }
  if (x.length < fewest)
    throw new Error(`needs at least ${fewest} point${fewest > 1 ? "s" : ""}, got ${x.length}`);
}

export function defineSignals({ lua, wasm }: PluginContext, storage: Storage): void {
  const { fourier, interpolate, differences, derivative, runningArea } = wasm("signals");

  function transform(real: Vector, imaginary: Vector | undefined, inverse: boolean) {
    checkSamples(real, imaginary, 1);
    const parts = [storage.clone(real), storage.vector(real.length, orientation(real))];
    if (imaginary) parts[1].data.set(imaginary.data);
    fourier(parts[0], parts[1], inverse);
    return multiple(...parts);
  }
  lua.define("std.fft", (real: Vector, imaginary?: Vector) => transform(real, imaginary, false));
  lua.define("std.ifft", (real: Vector, imaginary?: Vector) => transform(real, imaginary, true));

  lua.define(
    "std.interp1",
    (
      x: Vector,
      y: Vector,
      at: number | Numeric,
      method: keyof typeof Method,
      outside: keyof typeof Outside,
    ) => {
      checkSamples(x, y, 2);
      return storage.map(at, (points, values) => {
        values.set(points);
        const refused = interpolate(Method[method], Outside[outside], x, y, values);
        if (refused < 0) return;
        throw new Error(
          `${points[refused]} lies outside the range of x; set outside to "nan", "clamp" or "extrapolate" to allow it`,
        );
      });
    },
  );

  lua.define("std.diff", (x: Vector, y?: Vector) => {
    checkSamples(x, y, 2);
    const result = storage.unsetVector(y ? x.length : x.length - 1, orientation(x));
    if (!y) {
      differences(x, result);
      return result;
    }
    const repeated = x.data.findIndex((value, i, all) => i > 0 && value === all[i - 1]);
    if (repeated > 0)
      throw new Error(`x is the same at ${repeated} and ${repeated + 1}, so there is no slope`);
    derivative(x, y, result);
    return result;
  });

  lua.expose({
    runningArea(x: Vector, y: Vector) {
      checkSamples(x, y, 1);
      const areas = storage.unsetVector(x.length);
      runningArea(x, y, areas);
      return areas;
    },
  });
}
