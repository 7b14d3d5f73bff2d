import { BehaviorSubject, Subject, type Subscription } from "rxjs";
import { messageOf, type Peer } from "../../../kernel/index.ts";
import { Link, type LinkMessage } from "../../../kernel/link.ts";
import type { WorkingFolder } from "../files/working-folder.ts";
import { SHELL, type FolderUpdate, type PluginLocation, type Start, type StopToken } from "../protocol.ts";
import { scriptUrl } from "./fetching.ts";
import { blobToken, newToken, spend } from "./stop-signal.ts";

/** Each worker numbers its requests from 1. Adding its generation times this keeps late replies from the next. */
const GENERATION_STEP = 2 ** 32;

export interface ConnectionOptions {
  /** The URL of the folder that holds worker.js and lua.wasm. */
  runtimeUrl: string;
  plugins: PluginLocation[];
  folder: WorkingFolder;
}

/** A worker's own script must be of the page's origin, but what it imports need not be. */
function workerUrl(script: URL): string {
  return script.origin === self.origin ? script.href : scriptUrl(`importScripts(${JSON.stringify(script)})`);
}

/** The worker and the link to it. The link and its handlers outlive any one worker. */
export class Connection {
  /** Counts the workers that have been started. */
  readonly started$ = new BehaviorSubject(0);
  /** Failures for which nobody is waiting. */
  readonly problems$ = new Subject<string>();
  /** Readies a plugin's UI module for a message. */
  prepare: (id: string) => Promise<unknown> | void = () => undefined;
  /** Resolves when the present worker can run Lua. */
  ready!: Promise<void>;

  readonly link = new Link({
    post: (message, transfer) => this.post(message, transfer),
    prepare: (address) => (address === SHELL ? undefined : this.prepare(address)),
    report: (address, error) => this.problems$.next(`${address}: ${messageOf(error)}`),
  });
  readonly shell: Peer = this.link.peer(SHELL);

  private worker?: Worker;
  /** Why there is no worker. */
  private ending = "the engine has not started";
  private generation = 0;
  private token!: StopToken;
  private folderSerial = 0;
  private readonly probe = blobToken().url;
  private readonly workerUrl: string;
  private readonly helperUrl: string;
  /** The threads that share the work of the engine's WebAssembly. */
  private readonly helpers = new Map<number, Worker>();
  private readonly folderUpdates: Subscription;

  constructor(private readonly options: ConnectionOptions) {
    this.workerUrl = workerUrl(new URL("worker.js", options.runtimeUrl));
    this.helperUrl = workerUrl(new URL("helper.js", options.runtimeUrl));

    const { folder } = options;
    this.shell.handle("problem", (message: string) => this.problems$.next(message));
    this.shell.handle("failed", (cause: string) => this.end(`the engine could not start: ${cause}`));
    this.shell.handle("startHelper", ({ id, port }: { id: number; port: MessagePort }) =>
      this.startHelper(id, port),
    );
    this.shell.handle("endHelper", (id: number) => this.endHelper(id));
    this.shell.handle("folder", ({ changes, serial }: FolderUpdate) => {
      this.folderSerial = serial;
      folder.accept(changes);
    });
    this.folderUpdates = folder.updates$.subscribe(({ changes }) => {
      const { defaultFolder } = folder.tree;
      this.shell.emit("folder", { changes, serial: this.folderSerial, defaultFolder });
    });
  }

  /** Starts a worker, in place of any other. */
  start(): Promise<void> {
    this.end("the engine was restarted");
    const { runtimeUrl, plugins, folder } = this.options;
    const worker = new Worker(this.workerUrl, { name: "Retort engine" });
    this.worker = worker;
    this.generation++;
    this.folderSerial = 0;
    this.token = newToken();
    worker.addEventListener("message", ({ data }) => worker === this.worker && this.receive(data));
    worker.addEventListener("error", (event) => worker === this.worker && this.onError(event));
    worker.postMessage({
      luaWasm: new URL("lua.wasm", runtimeUrl).href,
      plugins,
      entries: [...folder.tree.entries].map(([path, entry]) => ({ path, entry })),
      defaultFolder: folder.tree.defaultFolder,
      token: this.token,
      probe: this.probe,
    } satisfies Start);
    this.ready = this.shell.request("ping");
    this.started$.next(this.generation);
    return this.ready;
  }

  /** Signals Stop, and resolves when the worker is free to answer. */
  interrupt(): Promise<void> {
    spend(this.token);
    this.token = newToken();
    return this.shell.request("stop", this.token);
  }

  dispose(): void {
    this.end("the engine has been closed");
    this.folderUpdates.unsubscribe();
    URL.revokeObjectURL(this.probe);
    URL.revokeObjectURL(this.workerUrl);
    URL.revokeObjectURL(this.helperUrl);
  }

  private startHelper(id: number, port: MessagePort): void {
    const helper = new Worker(this.helperUrl, { name: "Retort helper" });
    // One that cannot start takes no tasks, so nothing is lost.
    helper.addEventListener("error", (event) => event.preventDefault());
    helper.postMessage(undefined, [port]);
    this.helpers.set(id, helper);
  }

  private endHelper(id: number): void {
    this.helpers.get(id)?.terminate();
    this.helpers.delete(id);
  }

  private end(reason: string): void {
    if (this.worker) spend(this.token);
    this.worker?.terminate();
    this.worker = undefined;
    for (const id of this.helpers.keys()) this.endHelper(id);
    this.ending = reason;
    this.link.abandon(reason);
  }

  private onError(event: ErrorEvent): void {
    // Otherwise it would reach the host page's own error handlers.
    event.preventDefault();
    if (!event.message || /importScripts.*worker\.js/.test(event.message))
      this.end("the engine could not start: its worker did not load");
    else this.problems$.next(event.message);
  }

  private receive(message: LinkMessage): void {
    if ("to" in message && message.id !== undefined) message.id += this.generation * GENERATION_STEP;
    this.link.receive(message);
  }

  private post(message: LinkMessage, transfer: object[] = []): void {
    if ("reply" in message) {
      const reply = message.reply - this.generation * GENERATION_STEP;
      if (reply > 0) this.worker?.postMessage({ ...message, reply });
    } else if (this.worker) {
      this.worker.postMessage(message, transfer as Transferable[]);
    } else if (message.id !== undefined) {
      throw new Error(this.ending);
    }
  }
}
