import { BehaviorSubject, distinctUntilChanged, filter, map, Subject, type Observable } from "rxjs";
import { describeEnding } from "../../../kernel/ending.ts";
import type { Outcome } from "../../../kernel/engine.ts";
import { messageOf, type Completions, type PluginDeclaration } from "../../../kernel/index.ts";
import type { Grid, GridRequest, Variable } from "../../../kernel/inspection.ts";
import type { PluginStatus } from "../../../kernel/registry.ts";
import type { RunOptions, RunResult, UiOutput } from "../../../kernel/ui/index.ts";
import type { Connection } from "./connection.ts";

/** How long Stop waits for code that is stuck outside Lua before it restarts the worker. */
const STUCK_MS = 3000;
/** The most characters that a run's result keeps of its output. */
const LONGEST_RESULT = 2 ** 25;
const STOPPED: Outcome = { ok: false, error: "stopped", stopped: true };

/** Something for a console to show. */
export interface Line {
  kind: "input" | "stdout" | "stderr" | "error" | "note";
  text: string;
}

export interface ClientRunOptions extends RunOptions {
  /** Hears this run's output as it comes. */
  onOutput?(output: UiOutput): void;
  /** Runs the code as a cell, and says afterwards whether to show its last expression. */
  showsValue?(value: string): boolean;
}

interface Job {
  code: string;
  options: ClientRunOptions;
  output: string;
  afterwards: (() => void)[];
  resolve(result: RunResult): void;
}

/** The engine as the page uses it: runs in turn, their output, Stop and restart. */
export class EngineClient {
  readonly lines$ = new Subject<Line>();
  /** Code that is to be remembered in a console's history. */
  readonly history$ = new Subject<string>();
  /** The echoes of runs that are waiting for their turn. */
  readonly waiting$ = new BehaviorSubject<string[]>([]);
  /** The names of globals that the page sets. */
  readonly assignments$ = new Subject<string>();
  readonly plugins$ = new BehaviorSubject<PluginStatus[]>([]);
  readonly output$: Observable<UiOutput> = this.lines$.pipe(
    filter(({ kind }) => kind === "stdout" || kind === "stderr"),
    map(({ kind, text }) => ({ stream: kind as UiOutput["stream"], text })),
  );
  private readonly busy = new BehaviorSubject(false);
  readonly busy$ = this.busy.pipe(distinctUntilChanged());
  /** Resolves when what the engine has asked of plugins' UI modules so far has been delivered. */
  delivered: () => Promise<unknown> = async () => undefined;

  private readonly queue: Job[] = [];
  private current?: Job;
  private workerBusy = false;
  private knownDeclarations?: Promise<PluginDeclaration[]>;

  constructor(
    readonly connection: Connection,
    private readonly startup?: { file: string; code: string },
  ) {
    const { shell } = connection;
    shell.handle("plugins", (statuses: PluginStatus[]) => this.plugins$.next(statuses));
    shell.handle("output", (outputs: UiOutput[]) => outputs.forEach((output) => this.takeOutput(output)));
    shell.handle("busy", (busy: boolean) => {
      this.workerBusy = busy;
      this.publish();
    });
    connection.problems$.subscribe((text) => this.lines$.next({ kind: "error", text }));
  }

  /** Starts the worker, and resolves when the distribution's start-up script has been set going. */
  start(): Promise<void> {
    this.dropWaiting();
    this.workerBusy = false;
    this.knownDeclarations = undefined;
    const ready = this.connection.start();
    if (this.startup) void this.run(this.startup.code, { file: this.startup.file });
    this.publish();
    return ready;
  }

  async restart(): Promise<void> {
    this.lines$.next({ kind: "note", text: "The engine was restarted, so Lua's variables are gone." });
    await this.start();
  }

  run(code: string, options: ClientRunOptions = {}): Promise<RunResult> {
    if (typeof code !== "string") return Promise.reject(new TypeError("run needs Lua code as a string"));
    if (options.history) this.history$.next(options.history === true ? code : options.history);
    return new Promise((resolve) => {
      this.queue.push({ code, options, output: "", afterwards: [], resolve });
      this.advance();
    });
  }

  /** Makes a request after every run asked for so far, and before any that is asked for later. */
  whenIdle<T>(request: (engine: EngineClient) => Promise<T>): Promise<T> {
    return new Promise((resolve) => {
      const ask = () => resolve(request(this));
      const last = this.queue.at(-1) ?? this.current;
      if (last) last.afterwards.push(ask);
      else ask();
    });
  }

  stop(): void {
    this.dropWaiting();
    void this.interruptOrRestart();
  }

  get(name: string): Promise<unknown> {
    return this.connection.shell.request("get", name);
  }

  async set(name: string, value: unknown): Promise<void> {
    await this.connection.shell.request("set", { name, value });
    this.assignments$.next(name);
  }

  /** A busy worker cannot answer, so the page then completes from the declarations alone. */
  async complete(text: string): Promise<Completions> {
    const declarations = await this.declarations();
    if (!this.busy.value) return this.connection.shell.request("complete", text);
    return (await import("../../../kernel/completion.ts")).complete(text, declarations);
  }

  declarations(): Promise<PluginDeclaration[]> {
    return (this.knownDeclarations ??= this.connection.shell.request("declarations"));
  }

  variables(): Promise<Variable[]> {
    return this.connection.shell.request("variables");
  }

  grid(request: GridRequest): Promise<Grid> {
    return this.connection.shell.request("grid", request);
  }

  dispose(): void {
    this.dropWaiting();
    this.connection.dispose();
    this.lines$.complete();
    this.busy.complete();
  }

  private async interruptOrRestart(): Promise<void> {
    const { ready } = this.connection;
    let timer: ReturnType<typeof setTimeout> | undefined;
    // It fails only if the worker has ended, which is as good as stopping.
    const answered = this.connection.interrupt().catch(() => undefined);
    await ready.catch(() => undefined);
    const stuck = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, STUCK_MS, true)));
    const isStuck = await Promise.race([answered, stuck]);
    clearTimeout(timer);
    if (!isStuck) return;
    this.lines$.next({ kind: "note", text: "The code did not answer Stop." });
    await this.restart().catch((error: unknown) =>
      this.lines$.next({ kind: "error", text: messageOf(error) }),
    );
  }

  private dropWaiting(): void {
    for (const job of this.queue.splice(0)) finish(job, STOPPED);
    this.publish();
  }

  private advance(): void {
    if (!this.current) {
      this.current = this.queue.shift();
      if (this.current) void this.execute(this.current);
    }
    this.publish();
  }

  private async execute(job: Job): Promise<void> {
    const { code, options } = job;
    const echo = echoOf(job);
    if (echo) this.lines$.next({ kind: "input", text: echo });
    const generation = this.connection.started$.value;
    const { value, ...outcome } = await this.connection.shell
      .request<Outcome>("run", { code, file: options.file, cell: options.showsValue !== undefined })
      .catch((error: unknown): Outcome => {
        return { ok: false, error: messageOf(error), stopped: this.connection.started$.value !== generation };
      });
    await this.delivered();
    if (value && options.showsValue?.(value)) this.takeOutput({ stream: "stdout", text: value });
    if (!options.quiet) this.showEnding(outcome, generation);
    this.current = undefined;
    finish(job, outcome);
    this.advance();
  }

  private showEnding(outcome: Outcome, generation: number): void {
    const { stopped, error } = outcome;
    const text = describeEnding(outcome);
    if (!stopped && error !== undefined) this.lines$.next({ kind: "error", text });
    else if (stopped && generation === this.connection.started$.value)
      this.lines$.next({ kind: "note", text });
  }

  private takeOutput(output: UiOutput): void {
    const job = this.current;
    if (job && job.output.length < LONGEST_RESULT)
      job.output += output.text.slice(0, LONGEST_RESULT - job.output.length);
    job?.options.onOutput?.(output);
    if (!job?.options.quiet) this.lines$.next({ kind: output.stream, text: output.text });
  }

  private publish(): void {
    const waiting = this.queue.flatMap((job) => echoOf(job) ?? []);
    if (waiting.length + this.waiting$.value.length > 0) this.waiting$.next(waiting);
    this.busy.next(this.workerBusy || this.current !== undefined);
  }
}

function finish({ resolve, output, afterwards }: Job, outcome: Outcome): void {
  resolve({ ...outcome, output });
  for (const ask of afterwards) ask();
}

function echoOf({ code, options: { echo } }: Job): string | undefined {
  return echo === true ? code : echo || undefined;
}
