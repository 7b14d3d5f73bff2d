import type { PluginContext } from "retort-workbench";
import { defineArithmetic } from "./containers/arithmetic.ts";
import { defineArrayStorage } from "./containers/array.ts";
import { defineComparisons } from "./containers/comparisons.ts";
import { defineConstructors } from "./containers/constructors.ts";
import { defineIndexing } from "./containers/indexing.ts";
import { defineMatrixMethods } from "./containers/matrix.ts";
import { Storage } from "./containers/storage.ts";
import { defineVectorMethods } from "./containers/vector.ts";
import { defineFitting } from "./fitting/index.ts";
import { defineLinalg } from "./linalg/index.ts";
import { exposeMaths } from "./maths.ts";
import { Containers } from "./public.ts";
import { defineRandom } from "./random.ts";
import { defineSignals } from "./signals.ts";
import { defineSpecialFunctions } from "./special/index.ts";

const PARTS = [
  defineArrayStorage,
  defineIndexing,
  defineArithmetic,
  defineConstructors,
  defineVectorMethods,
  defineMatrixMethods,
  defineComparisons,
  defineRandom,
  exposeMaths,
  defineSignals,
  defineLinalg,
  defineFitting,
  defineSpecialFunctions,
];

export function activate(context: PluginContext): void {
  const storage = new Storage(context);
  context.services.provide(Containers, () => storage);
  context.lua.expose({
    cwd: () => context.files.cwd(),
    home: () => context.files.home(),
    seconds: () => performance.now() / 1000,
  });
  for (const define of PARTS) define(context, storage);
}
