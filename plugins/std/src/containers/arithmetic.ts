import { Type, type PluginContext, type RawFunction, type State } from "retort-workbench";
import { Binary } from "../../../../wasm/std/elements/operations.ts";
import { isMatrixProduct, matrixPower, matrixProduct } from "../linalg/product.ts";
import { isNumeric, type Elements, type Numeric } from "../public.ts";
import { describe, sameSize } from "./handles.ts";
import { setFastMetamethods } from "./metatables.ts";
import type { Storage } from "./storage.ts";

type Operand = number | Numeric;

const OPERATORS = {
  __add: { operation: Binary.add, verb: "add" },
  __sub: { operation: Binary.subtract, verb: "subtract" },
  __mul: { operation: Binary.multiply, verb: "multiply" },
  __div: { operation: Binary.divide, verb: "divide" },
  __idiv: { operation: Binary.floorDivide, verb: "divide" },
  __mod: { operation: Binary.modulo, verb: "take the remainder of" },
  __pow: { operation: Binary.power, verb: "take the power of" },
};

export function defineArithmetic(context: PluginContext, storage: Storage): void {
  const { lua } = context;
  const { stack, values } = lua.raw;
  const onCopies = context.wasm("elements");
  const inPlace = context.wasm("arithmetic");

  function elementwise(operation: Binary, verb: string, a: Operand, b: Operand): Elements {
    if (operation === Binary.power && b === 2 && isNumeric(a))
      return elementwise(Binary.multiply, verb, a, a);
    const isCheap = operation <= Binary.divide && (isNumeric(a) || isNumeric(b));
    const { combine, combineWithNumber } = isCheap ? inPlace : onCopies;
    if (typeof b === "number")
      return storage.map(a, (x, out) => combineWithNumber(operation, x, b, false, out));
    if (typeof a === "number")
      return storage.map(b, (x, out) => combineWithNumber(operation, x, a, true, out));
    if (!sameSize(a, b)) throw new Error(`cannot ${verb} ${describe(a)} and ${describe(b)}`);
    const result = storage.like(a);
    combine(operation, a, b, result);
    return result;
  }

  function evaluate(operation: Binary, verb: string, a: Operand, b: Operand): Elements {
    if (typeof a === "number") return elementwise(operation, verb, a, b);
    if (operation === Binary.power && a.kind === "Matrix") return matrixPower(context, storage, a, b);
    if (typeof b === "number") return elementwise(operation, verb, a, b);
    if (operation === Binary.divide && b.kind === "Matrix") {
      throw new Error("cannot divide by a Matrix; use std.solve, or std.divide to work element by element");
    }
    if (operation !== Binary.multiply || !isMatrixProduct(a, b)) return elementwise(operation, verb, a, b);
    const isInner = a.kind === "Vector" && b.kind === "Vector" && b.shape === "col" && a.length === b.length;
    return isInner ? onCopies.dot(a, b) : matrixProduct(context, storage, a, b);
  }

  function operandAt(L: State, index: number, verb: string): Operand {
    if (stack.api.lua_type(L, index) === Type.number) return stack.api.lua_tonumberx(L, index, 0);
    const operand = storage.numericAt(L, index);
    if (operand) return operand;
    throw new Error(`cannot ${verb} values of type ${stack.typeName(L, 1)} and ${stack.typeName(L, 2)}`);
  }

  function operator(compute: (L: State) => Elements): RawFunction {
    return (L) => {
      values.push(L, stack.enter(L, compute));
      return 1;
    };
  }

  const metamethods: Record<string, RawFunction> = {
    __unm: operator((L) => elementwise(Binary.multiply, "negate", operandAt(L, 1, "negate"), -1)),
  };
  for (const [name, { operation, verb }] of Object.entries(OPERATORS)) {
    metamethods[name] = operator((L) =>
      evaluate(operation, verb, operandAt(L, 1, verb), operandAt(L, 2, verb)),
    );
  }
  setFastMetamethods(lua, storage.vectorMetatable, metamethods);
  setFastMetamethods(lua, storage.matrixMetatable, metamethods);

  const named = ({ operation, verb }: { operation: Binary; verb: string }) => {
    return (a: Operand, b: Operand) => elementwise(operation, verb, a, b);
  };
  lua.define("std.multiply", named(OPERATORS.__mul));
  lua.define("std.divide", named(OPERATORS.__div));
  lua.expose({ pow: named(OPERATORS.__pow) });
}
