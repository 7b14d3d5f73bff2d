import assert from "node:assert/strict";
import { test } from "node:test";
import { retort } from "../../../support/cli.js";
import { assertCertified, examples } from "./longley.js";

test("retort run fits Longley's data to NIST's certified values", () => {
  const { status, stdout, stderr } = retort(["run", "longley.lua"], { cwd: examples });
  assert.equal(status, 0, stderr);
  assertCertified(stdout);
});
