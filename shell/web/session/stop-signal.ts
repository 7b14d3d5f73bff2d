import type { StopToken } from "../protocol.ts";

/** A URL that a worker can read until it is revoked. */
export function blobToken(): { url: string } {
  return { url: URL.createObjectURL(new Blob(["live"])) };
}

export function newToken(): StopToken {
  return crossOriginIsolated ? { flag: new Int32Array(new SharedArrayBuffer(4)) } : blobToken();
}

/** Tells a busy worker to stop. */
export function spend(token: StopToken): void {
  if ("flag" in token) Atomics.store(token.flag, 0, 1);
  else URL.revokeObjectURL(token.url);
}
