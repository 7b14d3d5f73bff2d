import { checkStop } from "../../../lib/stop";

/** A few milliseconds of arithmetic. */
const OPERATIONS_BETWEEN_CHECKS: f64 = 2e7;

let operations: f64 = 0;

/** Counts arithmetic, and now and then lets Stop end the call. */
export function spend(count: f64): void {
  operations += count;
  if (operations < OPERATIONS_BETWEEN_CHECKS) return;
  operations = 0;
  checkStop();
}
