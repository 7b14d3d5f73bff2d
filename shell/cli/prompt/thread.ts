import { join } from "node:path";
import { MessageChannel, Worker, type MessagePort } from "node:worker_threads";
import type { Outcome } from "../../../kernel/engine.ts";
import { messageOf, type Completions, type Peer } from "../../../kernel/index.ts";
import { Link } from "../../../kernel/link.ts";
import type { CreateOptions } from "../host/engine.ts";
import { packageFolder } from "../host/paths.ts";
import { write } from "../stdio.ts";

/** The status of a program ended by Ctrl+C. */
const INTERRUPTED = 130;
/** How long a run has to stop before another Ctrl+C ends the process. */
const GRACE_MS = 2000;

/** What lets the worker hear of Ctrl+C, and wait for a line, in the middle of a run. */
export interface Channels {
  stopFlag: Int32Array;
  /** Raised once a line has been posted to `linePort`. */
  lineFlag: Int32Array;
  linePort: MessagePort;
}

export interface PromptOutcome extends Outcome {
  /** The output since the last line end. */
  openLine: string;
}

const sharedFlag = () => new Int32Array(new SharedArrayBuffer(4));

/** The prompt's engine. It has a thread of its own so that Ctrl+C is heard while Lua runs. */
export class EngineThread {
  busy = false;
  /** The distribution's title, if it has one. */
  title?: string;
  /** Supplies `io.read`. It is told what Lua has written on the present line. */
  readLine?: (question: string) => Promise<string | undefined>;

  private readonly stopFlag = sharedFlag();
  private readonly worker: Worker;
  private readonly peer: Peer;
  private stoppedAt?: number;

  static async start(options: CreateOptions): Promise<EngineThread> {
    const thread = new EngineThread();
    try {
      thread.title = await thread.peer.request("start", options);
    } catch (error) {
      await thread.worker.terminate();
      throw error;
    }
    return thread;
  }

  private constructor() {
    const { port1, port2 } = new MessageChannel();
    const channels: Channels = { stopFlag: this.stopFlag, lineFlag: sharedFlag(), linePort: port2 };
    const script = join(packageFolder, "dist", "prompt-worker.js");
    this.worker = new Worker(script, { workerData: channels, transferList: [port2] });
    const link = new Link({
      post: (message) => this.worker.postMessage(message),
      prepare: () => undefined,
      report: (_, error) => write("stderr", `${messageOf(error)}\n`),
    });
    this.worker.on("message", (message) => link.receive(message));
    this.worker.on("error", (error) => link.abandon(messageOf(error)));
    this.worker.on("exit", (status) => link.abandon(`the engine ended with status ${status}`));
    this.peer = link.peer("prompt");
    this.peer.handle("readLine", async (question: string) => {
      port1.postMessage(await this.readLine?.(question));
      Atomics.store(channels.lineFlag, 0, 1);
      Atomics.notify(channels.lineFlag, 0);
    });
  }

  execute(code: string): Promise<PromptOutcome> {
    this.busy = true;
    this.stoppedAt = undefined;
    Atomics.store(this.stopFlag, 0, 0);
    return this.peer.request<PromptOutcome>("execute", code).finally(() => (this.busy = false));
  }

  needsMore(code: string): Promise<boolean> {
    return this.peer.request("needsMore", code);
  }

  complete(text: string): Promise<Completions> {
    return this.peer.request("complete", text);
  }

  /** Asks the run to stop. If it is stuck outside Lua, a later request ends the process. */
  stop(): void {
    this.stoppedAt ??= performance.now();
    if (performance.now() - this.stoppedAt > GRACE_MS) process.exit(INTERRUPTED);
    Atomics.store(this.stopFlag, 0, 1);
  }

  async close(): Promise<void> {
    if (this.worker.threadId >= 0) await this.peer.request("dispose");
    await this.worker.terminate();
  }
}
