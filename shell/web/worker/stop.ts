import type { StopToken } from "../protocol.ts";

function isReadable(url: string): boolean {
  const request = new XMLHttpRequest();
  request.open("GET", url, false);
  try {
    request.send();
    return request.status === 200;
  } catch {
    return false;
  }
}

/** Learns of Stop while Lua keeps the worker too busy to take a message. */
export class StopWatcher {
  private readonly spent = new WeakSet<StopToken>();
  /** False under a Content-Security-Policy that leaves blob: out of connect-src. Stop then restarts. */
  private readonly canPoll: boolean;

  constructor(
    public token: StopToken,
    probe: string,
  ) {
    this.canPoll = "url" in token && isReadable(probe);
  }

  /** The page has spent the present token, and sends the next. */
  renew(token: StopToken): void {
    this.spent.add(this.token);
    this.token = token;
  }

  isSpent(token: StopToken): boolean {
    if (this.spent.has(token)) return true;
    const spent =
      "flag" in token ? Atomics.load(token.flag, 0) !== 0 : this.canPoll && !isReadable(token.url);
    if (spent) this.spent.add(token);
    return spent;
  }
}
