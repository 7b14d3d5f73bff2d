import { Subject } from "rxjs";
import { messageOf } from "../errors.ts";
import { REGISTRY, Type, type RawFunction, type State } from "./c-api.ts";
import type { LuaStack } from "./stack.ts";
import type { LuaValues } from "./values.ts";

const YIELDED = 1;
const COUNT_HOOK = 8;
/** Few, because each may be a call that takes milliseconds, such as a copy of a long Vector. */
const INSTRUCTIONS_PER_CHECK = 400;
const ELEMENTS_PER_CHECK = 8192;
const POLL_MS = 50;
/** V8 optimises the interpreter on another thread, in about the time that this many instructions take. */
const WARM_UP_INSTRUCTIONS = 15_000_000;
/** An engine of this age is taken as warm, however little it has run. */
const WARM_AGE_MS = 2000;

const CANNOT_WAIT =
  "it has to wait for a file, a module or the user, which is impossible inside a callback such as a sort comparator; call it outside";

export interface RunControl {
  /** Asked about every 50 ms. Without it no hook stays set, and tight loops run at full speed. */
  shouldStop?(): boolean;
}

export interface RunOutcome {
  ok: boolean;
  /** Copies of what the function returned. */
  values: unknown[];
  error?: string;
  stopped?: boolean;
  /** Set when the code called `os.exit`. */
  exitCode?: number;
}

interface Wait {
  settled: Promise<void>;
  /** Pushes the results, or throws the failure. Unset until the promise has settled. */
  finish?: RawFunction;
}

/** Runs Lua functions one after another, each on a thread that can wait for promises and be stopped. */
export class Runner {
  /** True as a run starts, false once it has ended. */
  readonly busy$ = new Subject<boolean>();
  /** Fires whenever a run is asked whether to stop. */
  readonly pulse$ = new Subject<void>();
  /** Used by runs that bring no control of their own. */
  defaultControl: RunControl = {};

  private queue: Promise<unknown> = Promise.resolve();
  private control: RunControl = {};
  private ending?: Pick<RunOutcome, "stopped" | "exitCode">;
  private wait?: Wait;
  private nextPoll = 0;
  private work = 0;
  private readonly warmFrom = performance.now() + WARM_AGE_MS;
  private coldInstructions = WARM_UP_INSTRUCTIONS;
  /** The thread of a run that entered the interpreter before it was warm. */
  private coldThread?: State;
  private readonly hook: number;
  private readonly continuation: number;

  constructor(
    private readonly stack: LuaStack,
    private readonly values: LuaValues,
  ) {
    this.hook = stack.pointerTo((L) => this.onHook(L), "vii");
    this.continuation = stack.pointerTo((L) => stack.enter(L, () => this.finishWait(L)), "iiii");
  }

  /** Queues a call of the function that `pushTarget` pushes. */
  run(pushTarget: (L: State) => void, args: unknown[], control?: RunControl): Promise<RunOutcome> {
    const outcome = this.queue.then(async () => {
      this.control = control?.shouldStop ? control : this.defaultControl;
      this.nextPoll = performance.now() + POLL_MS;
      this.busy$.next(true);
      try {
        return await this.drive(pushTarget, args);
      } catch (error) {
        return { ok: false, values: [], error: messageOf(error) };
      } finally {
        this.control = {};
        this.ending = undefined;
        this.wait = undefined;
        this.busy$.next(false);
      }
    });
    this.queue = outcome;
    return outcome;
  }

  /** Suspends the calling Lua code until `promise` settles. A raw function returns what this returns. */
  suspend<T>(L: State, promise: PromiseLike<T>, pushResults: (L: State, value: T) => number): number {
    const wait: Wait = {
      settled: Promise.resolve(promise).then(
        (value) => {
          wait.finish = (thread) => pushResults(thread, value);
        },
        (error: unknown) => {
          wait.finish = () => {
            throw new Error(messageOf(error));
          };
        },
      ),
    };
    if (!this.stack.api.lua_isyieldable(L)) throw new Error(CANNOT_WAIT);
    this.wait = wait;
    this.stack.pushKernel(L, "WAIT");
    return this.stack.api.lua_yieldk(L, 1, 0, this.continuation);
  }

  /** Throws if the run is to stop. `work` counts elements handled, so that small calls need not read the clock. */
  checkStop(work = Infinity): void {
    this.work += work;
    if (this.work < ELEMENTS_PER_CHECK) return;
    this.work = 0;
    if (this.poll()) this.unwind(this.stack.current);
  }

  /** Ends the run for `os.exit`. */
  exit(exitCode: number): never {
    this.ending = { exitCode };
    return this.unwind(this.stack.current);
  }

  private poll(): boolean {
    if (!this.ending && this.control.shouldStop && performance.now() >= this.nextPoll) {
      this.pulse$.next();
      if (this.control.shouldStop()) this.ending = { stopped: true };
      this.nextPoll = performance.now() + POLL_MS;
    }
    return this.ending !== undefined;
  }

  /** From here the hook raises on every instruction, which no `pcall` can outlast. */
  private unwind(L: State): never {
    if (L !== this.stack.main) this.stack.api.lua_sethook(L, this.hook, COUNT_HOOK, 1);
    throw new Error("stopped");
  }

  private onHook(L: State): number {
    const { api } = this.stack;
    if (!this.poll()) {
      if (api.lua_gethookcount(L) === 1) api.lua_sethook(L, this.hook, COUNT_HOOK, INSTRUCTIONS_PER_CHECK);
      return L === this.coldThread ? this.warmUp(L) : this.dropNeedlessHook(L);
    }
    api.lua_sethook(L, this.hook, COUNT_HOOK, 1);
    this.stack.pushText(L, "stopped");
    return api.lua_error(L);
  }

  /** A call keeps the code that it started in, which at first is half as fast. Yielding makes the call anew. */
  private warmUp(L: State): number {
    this.coldInstructions -= INSTRUCTIONS_PER_CHECK;
    if (this.coldInstructions > 0) return 0;
    const { api } = this.stack;
    this.coldThread = undefined;
    this.dropNeedlessHook(L);
    return api.lua_isyieldable(L) ? api.lua_yieldk(L, 0, 0, 0) : 0;
  }

  private dropNeedlessHook(L: State): number {
    if (!this.control.shouldStop) this.stack.api.lua_sethook(L, 0, 0, 0);
    return 0;
  }

  /** Lets a coroutine's parent follow it out at once, even in a run that has no hook. */
  propagateEnding(): void {
    if (this.ending) this.unwind(this.stack.current);
  }

  private finishWait(L: State): number {
    const finish = this.wait?.finish;
    this.wait = undefined;
    this.propagateEnding();
    if (!finish) throw new Error(CANNOT_WAIT);
    return finish(L);
  }

  private async drive(pushTarget: (L: State) => void, args: unknown[]): Promise<RunOutcome> {
    const { api, main, resultCell } = this.stack;
    const { thread, anchor } = this.prepareThread(pushTarget, args);
    try {
      let status = api.lua_resume(thread, 0, args.length + 1, resultCell);
      while (status === YIELDED) {
        this.stack.pop(thread, this.stack.words[resultCell >> 2]);
        await this.waitOrStop();
        status = api.lua_resume(thread, 0, 0, resultCell);
      }
      if (this.ending) {
        const { stopped, exitCode } = this.ending;
        return { ok: exitCode === 0, values: [], ...this.ending, error: stopped ? "stopped" : undefined };
      }
      if (status !== 0) return { ok: false, values: [], error: this.stack.errorText(thread) };
      if (!api.lua_toboolean(thread, 1))
        return { ok: false, values: [], error: this.stack.errorText(thread) };
      return { ok: true, values: this.takeResults(thread) };
    } finally {
      api.luaL_unref(main, REGISTRY, anchor);
    }
  }

  private prepareThread(pushTarget: (L: State) => void, args: unknown[]): { thread: State; anchor: number } {
    const { api } = this.stack;
    return this.stack.protect((L) => {
      const thread = api.lua_newthread(L);
      this.stack.reserve(L, args.length + 6);
      this.stack.reserve(thread, args.length + 2);
      this.stack.pushKernel(L, "guarded");
      pushTarget(L);
      for (const arg of args) this.values.push(L, arg, true);
      api.lua_xmove(L, thread, args.length + 2);
      const isCold = this.coldInstructions > 0 && performance.now() < this.warmFrom;
      this.coldThread = isCold ? thread : undefined;
      if (this.control.shouldStop || isCold)
        api.lua_sethook(thread, this.hook, COUNT_HOOK, INSTRUCTIONS_PER_CHECK);
      return { thread, anchor: api.luaL_ref(L, REGISTRY) };
    }, this.stack.main);
  }

  private takeResults(thread: State): unknown[] {
    const { api } = this.stack;
    if (api.lua_type(thread, 2) === Type.none) return [];
    return this.stack.protect((L) => {
      const count = api.lua_gettop(thread) - 1;
      this.stack.reserve(L, count + 6);
      api.lua_xmove(thread, L, count);
      return this.values.readAll(L, 1, true);
    }, this.stack.main);
  }

  private async waitOrStop(): Promise<void> {
    const { wait } = this;
    if (!wait) return;
    let timer: ReturnType<typeof setInterval> | undefined;
    const stopped = new Promise<void>((resolve) => {
      if (this.control.shouldStop) timer = setInterval(() => this.poll() && resolve(), POLL_MS);
    });
    await Promise.race([wait.settled, stopped]);
    clearInterval(timer);
  }
}
