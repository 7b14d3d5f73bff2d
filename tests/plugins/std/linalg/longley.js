import assert from "node:assert/strict";
import { join } from "node:path";
import { root } from "../../../support/paths.js";

export const examples = join(root, "docs/examples");

/** NIST's certified coefficients. */
const CERTIFIED = [
  -3482258.63459582, 15.0618722713733, -0.035819179292591, -2.02022980381683, -1.03322686717359,
  -0.0511041056535807, 1829.15146461355,
];

export function assertCertified(output) {
  const fitted = [...output.matchAll(/B\d\s+(\S+)/g)].map(([, value]) => Number(value));
  assert.equal(fitted.length, CERTIFIED.length, output);
  CERTIFIED.forEach((value, i) =>
    assert.ok(Math.abs(fitted[i] / value - 1) < 1e-13, `B${i} is ${fitted[i]}`),
  );
}
