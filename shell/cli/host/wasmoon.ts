// Stands in for wasmoon in the Node bundle. Importing a CommonJS file parses it three times, and requiring it once.
import { createRequire } from "node:module";

export const { LuaWasm } = createRequire(import.meta.url)("wasmoon") as typeof import("wasmoon");
