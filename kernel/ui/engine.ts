import type { Observable } from "rxjs";
import type { Completions, PluginDeclaration } from "../context.ts";
import type { RunResult } from "../engine.ts";
import type { Peer } from "../link.ts";

export type { RunResult };

export interface RunOptions {
  /** Runs the code as a script of this name. Without one it is prompt input, whose results are shown. */
  file?: string;
  /** Shows the code in the console as if it had been typed; a string is shown in its place. */
  echo?: boolean | string;
  /** Adds the code to the console's history; a string is added in its place. */
  history?: boolean | string;
  /** Keeps the output and the error out of the console and `output$`. The result still has them. */
  quiet?: boolean;
}

export interface UiOutput {
  stream: "stdout" | "stderr";
  text: string;
}

/**
 * The engine in its worker, and as a `Peer` this plugin's engine module. The worker answers nothing while Lua
 * computes, and open requests fail if it is restarted.
 */
export interface UiEngine extends Peer {
  /** Runs Lua after any earlier run. A Lua error, Stop and a restart all resolve with `ok` false. */
  run(code: string, options?: RunOptions): Promise<RunResult>;
  /** Stops the present run and those that wait. Code stuck outside Lua is ended by a restart. */
  stop(): void;
  /** Replaces the worker. Lua's globals are lost; what the page holds is not. */
  restart(): Promise<void>;
  /** What could follow the text before a cursor. No user code runs. */
  complete(text: string): Promise<Completions>;
  /** The declarations of every usable plugin, active or not. */
  declarations(): Promise<PluginDeclaration[]>;
  /** A copy of a global's value. The name may be dotted. A Vector arrives as a Float64Array. */
  get(name: string): Promise<unknown>;
  set(name: string, value: unknown): Promise<void>;
  readonly output$: Observable<UiOutput>;
  /** Whether Lua is running, whoever started it: the present state at once, then each change. */
  readonly busy$: Observable<boolean>;
  /**
   * Counts the worker's starts: fires at once on subscribing, then on each restart. What a subscriber emits
   * straight away reaches the engine before any later run, so this is the place to send a plugin's state.
   */
  readonly started$: Observable<number>;
}
