import assert from "node:assert/strict";
import { retort } from "../support/cli.js";
import { bestOf } from "./timing.js";

export default async function* measure() {
  const value = await bestOf(10, () => assert.equal(retort(["-e", "std.sum{40, 2}"]).stdout, "42\n"));
  yield { name: "From process start to the first result", value, unit: "ms", atMost: 310 };
}
