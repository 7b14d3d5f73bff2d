import type { Observable } from "rxjs";
import type { Disposable, Scope } from "./disposable.ts";
import type { FileSystem } from "./files.ts";
import type { Peer } from "./link.ts";
import type { ClassDefinition } from "./lua/classes.ts";
import type { Implementation } from "./lua/functions.ts";
import type { LuaStack } from "./lua/stack.ts";
import type { LuaReference, LuaValues } from "./lua/values.ts";
import type { App } from "./schema/apps.ts";
import type { Declaration, DeclarationInput } from "./schema/declarations.ts";
import type { Manifest } from "./schema/manifest.ts";
import type { Services } from "./token.ts";
import type { WasmFunction } from "./wasm/arguments.ts";

/** A declaration, with the plugin that it came from. */
export interface PluginDeclaration extends Declaration {
  plugin: string;
}

export interface Completion {
  name: string;
  /** The value's type, such as "function", "number" or "Vector"; or "argument", "choice" or "variable". */
  kind: string;
  summary?: string;
  /** What to type, where that is not just the name. */
  insert?: string;
  declaration?: Declaration;
}

export interface Completions {
  /** Where in the text the word being completed starts. */
  from: number;
  options: Completion[];
  /** The function whose arguments are being typed, and the name of the parameter that has been reached. */
  call?: { declaration: Declaration; parameter?: string };
}

export interface Lua {
  /**
   * Implements a declared function or method. It receives the parameters in declared order, checked and with
   * defaults filled in, after the receiver if it is a method. What it throws is raised at the user's line.
   */
  define(name: string, implementation: Implementation): Disposable;
  /** Gives a declared name a value. */
  provide(name: string, value: unknown): Disposable;
  defineClass<T extends object>(definition: ClassDefinition<T>): Disposable;
  /** Adds help for a name that no help file declares. Calls of it are not checked. */
  describe(declaration: DeclarationInput): Disposable;
  /** Offers functions to this plugin's own Lua files, as `plugin.native`. */
  expose(functions: Record<string, Implementation>): void;
  /** A copy of a global's value. The name may be dotted. */
  get(name: string): unknown;
  set(name: string, value: unknown): void;
  /** Calls a Lua function as a run of its own, once the present one has ended. Resolves to its results. */
  invoke(fn: LuaReference, ...args: unknown[]): Promise<unknown[]>;
  /** True as a run starts and false once it has ended: the place to group or send changes. */
  readonly busy$: Observable<boolean>;
  /** Fires about every 50 ms during a run that can be stopped, to send progress. A subscriber must not call Lua. */
  readonly pulse$: Observable<void>;
  /** Throws if the user has pressed Stop. Call it from long loops. */
  checkStop(): void;
  print(text: string): void;
  /** Prints a warning that names the user's line. */
  warn(message: string): void;
  /** The declarations of every usable plugin, active or not. */
  declarations(): PluginDeclaration[];
  /** What could follow the text before a cursor. No user code runs. */
  complete(text: string): Completions;
  /** Lua's C API and the value conversions, for userdata types and hot paths. */
  readonly raw: { stack: LuaStack; values: LuaValues };
}

/** What a plugin's engine module receives. Whatever is registered through it is disposed with the plugin. */
export interface PluginContext {
  readonly manifest: Manifest;
  readonly scope: Scope;
  readonly lua: Lua;
  readonly services: Services;
  readonly files: FileSystem;
  /** The plugin's UI module. Without a page, `emit` does nothing and `request` fails. */
  readonly page: Peer & { readonly attached: boolean };
  /** The exports of one of the manifest's WebAssembly modules. */
  wasm(name: string): Record<string, WasmFunction>;
  /** One of the manifest's data files. A file in a data folder is `<name>/<path>`. */
  read(name: string): Uint8Array;
  /** Whether a plugin is installed and usable. */
  has(id: string): boolean;
  /** The apps that all usable plugins declare, for the plugin that hosts them. */
  apps(): App[];
}

/** A plugin's engine module. Activation is synchronous, because Lua may need it in the middle of any call. */
export interface EngineModule {
  activate(context: PluginContext): void;
}
