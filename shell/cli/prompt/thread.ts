import { join } from "node:path";
import { Worker } from "node:worker_threads";
import type { Outcome } from "../../../kernel/engine.ts";
import { messageOf, type Completions, type Peer } from "../../../kernel/index.ts";
import { Link } from "../../../kernel/link.ts";
import type { CreateOptions } from "../host/engine.ts";
import { packageFolder } from "../host/paths.ts";
import { write } from "../stdio.ts";

/** The status of a program ended by Ctrl+C. */
const INTERRUPTED = 130;

/** The prompt's engine. It has a thread of its own so that Ctrl+C is heard while Lua runs. */
export class EngineThread {
  busy = false;
  /** The distribution's title, if it has one. */
  title?: string;
  private readonly stopFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker = new Worker(join(packageFolder, "dist", "prompt-worker.js"));
  private readonly peer: Peer;

  static async start(options: CreateOptions): Promise<EngineThread> {
    const thread = new EngineThread();
    try {
      thread.title = await thread.peer.request("start", { options, stopFlag: thread.stopFlag });
    } catch (error) {
      await thread.worker.terminate();
      throw error;
    }
    return thread;
  }

  private constructor() {
    const link = new Link({
      post: (message) => this.worker.postMessage(message),
      prepare: () => undefined,
      report: (_, error) => write("stderr", `${messageOf(error)}\n`),
    });
    this.worker.on("message", (message) => link.receive(message));
    this.worker.on("error", (error) => link.abandon(messageOf(error)));
    this.worker.on("exit", (status) => link.abandon(`the engine ended with status ${status}`));
    this.peer = link.peer("prompt");
  }

  execute(code: string): Promise<Outcome> {
    this.busy = true;
    Atomics.store(this.stopFlag, 0, 0);
    return this.peer.request<Outcome>("execute", code).finally(() => (this.busy = false));
  }

  needsMore(code: string): Promise<boolean> {
    return this.peer.request("needsMore", code);
  }

  complete(text: string): Promise<Completions> {
    return this.peer.request("complete", text);
  }

  /** Asks the run to stop. A second request ends the process, for code that is stuck outside Lua. */
  stop(): void {
    if (Atomics.exchange(this.stopFlag, 0, 1) === 1) process.exit(INTERRUPTED);
  }

  async close(): Promise<void> {
    if (this.worker.threadId >= 0) await this.peer.request("dispose");
    await this.worker.terminate();
  }
}
