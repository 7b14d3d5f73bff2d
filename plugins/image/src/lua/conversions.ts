// Colour spaces and colour differences, of numbers or of Vectors.
import { multiple } from "retort-workbench";
import { isVector, type Vector } from "../../../std/src/public.ts";
import type { Light } from "../colour/colourimeter.ts";
import { WHITES, type Adaptation, type Illuminant } from "../colour/illuminants.ts";
import type { Bindings } from "./image.ts";

type Component = number | Vector;

/** Each function's kernels, and what they take from the light. */
const STEPS: Record<string, [kernel: string, parameter: keyof Light][]> = {
  rgb2xyz: [["rgbToXyz", "matrix"]],
  xyz2rgb: [["xyzToRgb", "matrix"]],
  xyz2lab: [["xyzToLab", "white"]],
  lab2xyz: [["labToXyz", "white"]],
  rgb2lab: [
    ["rgbToXyz", "matrix"],
    ["xyzToLab", "white"],
  ],
  lab2rgb: [
    ["labToXyz", "white"],
    ["xyzToRgb", "matrix"],
  ],
};

/** The length that the Vectors share. Undefined if there are only numbers. */
function commonLength(components: Component[]): number | undefined {
  const lengths = [...new Set(components.filter(isVector).map(({ length }) => length))];
  if (lengths.length > 1) throw new Error(`the Vectors differ in length: ${lengths.join(", ")}`);
  return lengths[0];
}

function interleave(components: Component[], count: number): Float64Array {
  const triples = new Float64Array(3 * count);
  components.forEach((component, k) => {
    const values = isVector(component) ? component.data : new Float64Array(count).fill(component);
    for (let i = 0; i < count; i++) triples[3 * i + k] = values[i];
  });
  return triples;
}

/** From {L, a, b}, or a table with those keys such as `colors` and `stats` give. */
function labOf(colour: unknown): Component[] {
  const fields = colour as Record<string, unknown>;
  const given = Array.isArray(colour) ? colour : [fields.L, fields.a, fields.b];
  const components = given.map((value) => value?.mean ?? value);
  if (components.length !== 3 || !components.every((value) => typeof value === "number" || isVector(value)))
    throw new Error("a colour is {L, a, b} or {L=, a=, b=}, with numbers or Vectors");
  return components;
}

export function defineConversions({ context: { lua }, meter }: Bindings): void {
  lua.define("Image.whitepoint", (illuminant: Illuminant) => multiple(...WHITES[illuminant]));

  for (const [name, steps] of Object.entries(STEPS)) {
    lua.define(
      `Image.${name}`,
      (
        first: Component,
        second: Component,
        third: Component,
        illuminant: Illuminant,
        adaptation?: Adaptation,
      ) => {
        const length = commonLength([first, second, third]);
        const triples = interleave([first, second, third], length ?? 1);
        const light = meter.light(illuminant, adaptation);
        for (const [kernel, parameter] of steps) meter.kernels[kernel](light[parameter], triples);
        if (length === undefined) return multiple(...triples);
        return multiple(...[0, 1, 2].map((k) => new Float64Array(length).map((_, i) => triples[3 * i + k])));
      },
    );
  }

  for (const name of ["deltaE76", "deltaE2000"]) {
    lua.define(`Image.${name}`, (first: unknown, second: unknown) => {
      const colours = [first, second].map(labOf);
      const length = commonLength(colours.flat());
      const result = new Float64Array(length ?? 1);
      meter.kernels[name](...colours.map((colour) => interleave(colour, result.length)), result);
      return length === undefined ? result[0] : result;
    });
  }
}
