import type { PluginContext } from "retort-workbench";
import { describe } from "../containers/handles.ts";
import type { Matrix, Numeric } from "../public.ts";

export function requireSquare(matrix: Matrix, name = "A"): void {
  if (matrix.rows !== matrix.cols) throw new Error(`${name} must be square, got ${describe(matrix)}`);
}

/** A factorisation of NaN or infinity means nothing, so the error says where the first one is. */
export function requireFinite(context: PluginContext, value: Numeric, name = "A"): void {
  const position = context.wasm("linalg").firstNonFinite(value);
  if (position < 0) return;
  const place =
    value.kind === "Matrix"
      ? `row ${Math.floor(position / value.cols) + 1}, column ${(position % value.cols) + 1}`
      : `element ${position + 1}`;
  throw new Error(`${name} must be finite, but has ${value.data[position]} at ${place}`);
}
