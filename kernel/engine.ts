import { Subject, type Observable } from "rxjs";
import { Activation, type EngineParts } from "./activation.ts";
import { complete, liveState } from "./completion.ts";
import type { Completions, PluginDeclaration } from "./context.ts";
import type { Grid, GridRequest, Variable } from "./inspection.ts";
import type { Link } from "./link.ts";
import type { RunControl, RunOutcome } from "./lua/runner.ts";
import { LuaRuntime } from "./lua/runtime.ts";
import type { OutputStream, System } from "./lua/system.ts";
import type { LuaReference } from "./lua/values.ts";
import { startVm, type Vm } from "./lua/vm.ts";
import type { PluginSource } from "./plugin-source.ts";
import { PluginRegistry, type PluginEntry, type PluginStatus } from "./registry.ts";
import { ServiceRegistry } from "./services.ts";
import type { Threads } from "./wasm/pool.ts";

/** What a shell supplies to start an engine. */
export interface EngineOptions extends System {
  /** The path or URL of the Lua VM's WebAssembly. */
  luaWasm: string;
  plugins: readonly PluginSource[];
  /** The connection to the page, if there is one. */
  link?: Link;
  /** Stops the runs that plugins start, such as a button's callback. */
  control?: RunControl;
  /** Threads for the WebAssembly modules that ask for them. */
  threads?: Threads;
}

export interface ExecuteOptions extends RunControl {
  /** A file's name runs the code as that script. Without one it is prompt input, whose results are shown. */
  file?: string;
  /** The script's `...`. */
  args?: string[];
  /** Runs the code as a notebook does a cell, whose last expression becomes the outcome's `value`. */
  cell?: boolean;
}

export interface Output {
  stream: OutputStream;
  text: string;
  /** As Lua wrote them, and good only while the event is being delivered. */
  bytes: Uint8Array;
}

export interface Outcome extends Omit<RunOutcome, "values"> {
  /** If the run failed or was stopped inside script files: each `file:line` that it had reached, innermost first. */
  trace?: string[];
  /** The last expression of a `cell`, as the prompt would show it. */
  value?: string;
}

export interface RunResult extends Outcome {
  /** What the prompt would show, apart from the error. */
  output: string;
}

/** A Lua state with its plugins. */
export class Engine {
  readonly output$: Observable<Output>;
  readonly plugins$: Observable<PluginStatus[]>;
  /** True as a run starts, whoever started it, and false once it has ended. */
  readonly busy$: Observable<boolean>;

  private readonly output = new Subject<Output>();
  private readonly decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  private readonly runtime: LuaRuntime;
  private readonly registry: PluginRegistry;
  private lastRun: Promise<unknown> = Promise.resolve();
  private disposed = false;

  static async create(options: EngineOptions): Promise<Engine> {
    const engine = new Engine(await startVm(options.luaWasm), options);
    const startsWithEngine = (entry: PluginEntry) => entry.source.manifest.startup;
    await engine.registry.prefetch(startsWithEngine);
    for (const entry of engine.registry.usable.filter(startsWithEngine))
      engine.activateQuietly(entry.source.manifest.id);
    return engine;
  }

  private constructor(vm: Vm, options: EngineOptions) {
    this.runtime = new LuaRuntime(vm, options, (stream, bytes) => {
      this.output.next({ stream, bytes, text: this.decoder.decode(bytes, { stream: true }) });
    });
    const { runner, values } = this.runtime;
    runner.defaultControl = options.control ?? {};
    runner.busy$.subscribe((busy) => busy || this.disposed || values.callKernel("flushFiles"));

    this.registry = new PluginRegistry(options.plugins, (entry) => new Activation(entry, parts).run());
    const parts: EngineParts = {
      runtime: this.runtime,
      registry: this.registry,
      services: new ServiceRegistry((id) => this.registry.activate(id)),
      files: options.files,
      link: options.link,
      threads: options.threads,
      lua: this.sharedLuaApi(),
    };
    for (const { source } of this.registry.usable) {
      const { id, provides } = source.manifest;
      const activate = (quietly?: boolean) => void (quietly ? this.activateQuietly(id) : this.activate(id));
      values.callKernel("promise", provides, activate);
    }
    this.output$ = this.output.asObservable();
    this.plugins$ = this.registry.status$.asObservable();
    this.busy$ = runner.busy$.asObservable();
  }

  /** Runs code after any earlier run has ended. Its output goes to `output$`. */
  execute(code: string | Uint8Array, options: ExecuteOptions = {}): Promise<Outcome> {
    return this.inTurn(() => this.executeNow(code, options));
  }

  /** As `execute`, and also gathers the output. */
  run(code: string, options: ExecuteOptions = {}): Promise<RunResult> {
    return this.inTurn(async () => {
      const pieces: string[] = [];
      const subscription = this.output$.subscribe(({ text }) => pieces.push(text));
      const outcome = await this.executeNow(code, options).finally(() => subscription.unsubscribe());
      return { ...outcome, output: pieces.join("") };
    });
  }

  /** A copy of a global's value. The name may be dotted. */
  get(name: string): unknown {
    return this.values.callKernel("getGlobal", name)[0];
  }

  set(name: string, value: unknown): void {
    const { values } = this;
    const { stack } = this.runtime;
    stack.protect((L) => {
      stack.pushKernel(L, "setGlobal");
      values.push(L, name);
      values.push(L, value, true);
      stack.api.lua_callk(L, 2, 0, 0, 0);
    }, stack.main);
  }

  /** Whether prompt input is unfinished, so that another line should be read. */
  needsMore(code: string): boolean {
    return this.values.callKernel("needsMore", code)[0] === true;
  }

  complete(text: string): Completions {
    return complete(text, this.declarations(), liveState(this.values));
  }

  /** The globals that the user has made. No user code runs. */
  variables(): Variable[] {
    return this.values.callKernel("variables")[0] as Variable[];
  }

  /** Some cells of a global table or container. No user code runs. */
  grid(request: GridRequest): Grid {
    return this.values.callKernel("grid", request)[0] as Grid;
  }

  /** The declarations of every usable plugin, active or not. */
  declarations(): PluginDeclaration[] {
    return this.registry.usable.flatMap((entry) => {
      const plugin = entry.source.manifest.id;
      try {
        const all = [...this.registry.declarationsOf(entry), ...entry.described];
        return all.map((declaration) => ({ ...declaration, plugin }));
      } catch {
        // Activation meets the same fault, and reports it as the plugin's.
        this.activateQuietly(plugin);
        return [];
      }
    });
  }

  /** Activates a plugin. False if it is not installed; throws if it has failed. */
  activate(id: string): boolean {
    const { stack } = this.runtime;
    return stack.enter(stack.main, () => this.registry.activate(id));
  }

  dispose(): void {
    if (this.disposed) return;
    this.values.callKernel("flushFiles");
    try {
      this.registry.dispose();
    } finally {
      this.disposed = true;
      this.runtime.close();
      this.output.complete();
    }
  }

  private get values() {
    if (this.disposed) throw new Error("the engine has been disposed");
    return this.runtime.values;
  }

  private activateQuietly(id: string): void {
    try {
      this.activate(id);
    } catch {
      // Reported through plugins$, and raised again wherever one of its names is used.
    }
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.lastRun.then(work);
    this.lastRun = result.catch(() => undefined);
    return result;
  }

  private async executeNow(
    code: string | Uint8Array,
    { file, args = [], cell, shouldStop }: ExecuteOptions,
  ): Promise<Outcome> {
    if (typeof code === "string") {
      const words = new Set(code.match(/\w+/g));
      const isNamed = (name: string) => name.split(".").every((part) => words.has(part));
      await this.registry.prefetch(({ source }) => source.manifest.provides.some(isNamed));
    }
    if (this.disposed) throw new Error("the engine has been disposed");
    const { runner, stack, values } = this.runtime;
    const entry = file !== undefined ? "runScript" : cell ? "runCell" : "runInput";
    const { values: results, ...outcome } = await runner.run(
      (L) => stack.pushKernel(L, entry),
      [code, file === undefined ? "=input" : `@${file}`, ...args],
      { shouldStop },
    );
    if (typeof results[0] === "string") return { ...outcome, value: results[0] };
    const trace = outcome.error === undefined || this.disposed ? [] : values.callKernel("lastTrace");
    return trace.length > 0 ? { ...outcome, trace: trace as string[] } : outcome;
  }

  private sharedLuaApi(): EngineParts["lua"] {
    const { stack, values, runner } = this.runtime;
    const write = (stream: OutputStream, text: string) => {
      this.output.next({ stream, text, bytes: new TextEncoder().encode(text) });
    };
    return {
      raw: { stack, values },
      busy$: runner.busy$.asObservable(),
      pulse$: runner.pulse$.asObservable(),
      get: (name) => this.get(name),
      set: (name, value) => this.set(name, value),
      checkStop: () => runner.checkStop(),
      print: (text) => write("stdout", `${text}\n`),
      warn: (message) =>
        write("stderr", `WARNING: ${values.call((L) => stack.pushKernel(L, "locate"), [message])[0]}\n`),
      declarations: () => this.declarations(),
      complete: (text) => this.complete(text),
      async invoke(fn: LuaReference, ...args: unknown[]) {
        const outcome = await runner.run((L) => values.push(L, fn), args);
        if (!outcome.ok) throw new Error(outcome.error ?? "the script exited");
        return outcome.values;
      },
    };
  }
}
