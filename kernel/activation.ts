import { appsOf } from "./apps.ts";
import type { EngineModule, Lua, PluginContext } from "./context.ts";
import { disposable, type Disposable } from "./disposable.ts";
import type { FileSystem } from "./files.ts";
import * as pluginApi from "./index.ts";
import type { Link } from "./link.ts";
import { defineClass } from "./lua/classes.ts";
import type { Implementation } from "./lua/functions.ts";
import type { LuaRuntime } from "./lua/runtime.ts";
import type { LuaReference } from "./lua/values.ts";
import { ModuleLoader } from "./modules.ts";
import { callingFiles, dataPath, readDeclarations, readJson } from "./plugin-source.ts";
import type { PluginEntry, PluginRegistry } from "./registry.ts";
import { declarationSchema, type Declaration, type DeclarationInput } from "./schema/declarations.ts";
import { signaturesSchema } from "./schema/manifest.ts";
import { validate } from "./schema/validate.ts";
import type { ServiceRegistry } from "./services.ts";
import { WasmModule } from "./wasm.ts";
import { InPlaceModule } from "./wasm/in-place.ts";
import type { Threads } from "./wasm/pool.ts";

/** The parts of the engine that a plugin's context is made from. */
export interface EngineParts {
  runtime: LuaRuntime;
  registry: PluginRegistry;
  services: ServiceRegistry;
  files: FileSystem;
  link?: Link;
  threads?: Threads;
  /** The part of `context.lua` that is the same for every plugin. */
  lua: Omit<Lua, "define" | "provide" | "defineClass" | "describe" | "expose">;
}

/** Starts one plugin: its engine module first, then its Lua files. */
export class Activation {
  private readonly modules = new Map<string, WasmModule | InPlaceModule>();
  private readonly claimed = new Set<string>();
  private readonly native: Record<string, Implementation> = {};
  private readonly context: PluginContext;
  private callable?: Declaration[];

  constructor(
    private readonly entry: PluginEntry,
    private readonly parts: EngineParts,
  ) {
    const { source, scope } = entry;
    const { stack, values, functions } = parts.runtime;
    this.context = {
      manifest: source.manifest,
      scope,
      files: parts.files,
      services: parts.services.open(source.manifest, scope),
      page: this.pagePeer(),
      wasm: (name) => this.wasmModule(name).functions,
      read: (name) => source.read(dataPath(source.manifest, name)),
      has: (id) => parts.registry.has(id),
      apps: () => parts.registry.usable.flatMap((usable) => appsOf(usable.source.manifest)),
      lua: {
        ...parts.lua,
        define: (name, implementation) => this.define(name, implementation),
        provide: (name, value) => {
          const claim = this.claim(name);
          values.callKernel("provide", name, value);
          return claim;
        },
        defineClass: (definition) => scope.add(defineClass(definition, stack, values, functions)),
        describe: (declaration) => this.describe(declaration),
        expose: (exposed) => void Object.assign(this.native, exposed),
      },
    };
  }

  run(): void {
    const { source } = this.entry;
    const { engine, lua, provides } = source.manifest;
    if (engine) {
      const loader = new ModuleLoader(
        { get: (path) => source.loadModule(path) },
        { "retort-workbench": pluginApi },
      );
      const module = loader.require(engine) as Partial<EngineModule>;
      if (typeof module.activate !== "function") throw new Error(`${engine} does not export activate`);
      const result: unknown = module.activate(this.context);
      if (result instanceof Promise)
        throw new Error("activate must not be async; let its functions return promises");
    }
    if (lua.length > 0) this.runLua();
    const missing = provides.filter((name) => !this.claimed.has(name));
    if (missing.length > 0) throw new Error(`it declares ${missing.join(", ")} without defining it`);
  }

  private runLua(): void {
    const { source } = this.entry;
    const { functions, values } = this.parts.runtime;
    const { page, read, has, lua } = this.context;
    const hold = (fn: Implementation) => functions.hold(functions.plain(fn));
    const holdAll = (all: Record<string, Implementation>) =>
      Object.fromEntries(Object.entries(all).map(([name, fn]) => [name, hold(fn)]));
    // Data for the page outlives the call, so it must not point into Lua's memory.
    const sender = (send: (name: string, data: unknown) => unknown) =>
      functions.hold((L) => {
        const [name, data] = values.readAll(L, 1, true);
        return functions.plain(() => send(String(name), data))(L);
      });

    const host = {
      id: source.manifest.id,
      ...holdAll({
        define: (name: string, fn: LuaReference) => void this.define(name, fn),
        claim: (name: string) => void this.claim(name),
        wasm: (name: string) => this.wasmForLua(name),
        read,
        has,
        activateAppHost: () => this.activateAppHost(),
      }),
      native: holdAll(this.native),
      page: {
        attached: page.attached,
        emit: sender(page.emit),
        request: sender(page.request),
        handle: hold((name: string, fn: LuaReference) => {
          page.handle(name, async (data) => (await lua.invoke(fn, data))[0]);
        }),
      },
    };
    const files = source.manifest.lua.map((path) => {
      return { path, name: path.replace(/^(.*\/)?lua\/|\.lua$/g, ""), source: source.read(path) };
    });
    values.callKernel("runPlugin", host, files);
  }

  private define(name: string, implementation: Implementation | LuaReference | undefined): Disposable {
    const { source } = this.entry;
    this.callable ??= readDeclarations(source, callingFiles(source.manifest));
    const declaration = this.callable.find((declared) => declared.name === name);
    if (!declaration) throw new Error(`${name} is not declared in the plugin's help files`);
    if (!implementation) throw new Error(`${name} is defined without a function`);
    const { functions, values } = this.parts.runtime;
    const claim = this.claim(name);
    values.callKernel("provideFunction", name, functions.declared(declaration, implementation));
    return claim;
  }

  private activateAppHost(): void {
    const { registry } = this.parts;
    const host = registry.usable.find(({ source }) => source.manifest.contributes.appHost);
    if (host) registry.activate(host.source.manifest.id);
  }

  private describe(given: DeclarationInput): Disposable {
    const { described, scope } = this.entry;
    const declaration = validate(declarationSchema, { ...given, helpOnly: true }, given.name);
    described.add(declaration);
    return scope.add(disposable(() => described.delete(declaration)));
  }

  /** Records that the plugin has given a name its value, and arranges to take it back. */
  private claim(name: string): Disposable {
    if (!name.includes(":") && !this.context.manifest.provides.includes(name)) {
      throw new Error(`${name} is not among the names that the manifest provides`);
    }
    if (this.claimed.has(name)) throw new Error(`${name} is defined twice`);
    this.claimed.add(name);
    return this.entry.scope.add(
      disposable(() => {
        this.claimed.delete(name);
        this.parts.runtime.values.callKernel("provide", name);
      }),
    );
  }

  private wasmModule(name: string): WasmModule | InPlaceModule {
    if (!this.modules.has(name)) this.modules.set(name, this.openWasm(name));
    return this.modules.get(name)!;
  }

  private openWasm(name: string): WasmModule | InPlaceModule {
    const { source, scope } = this.entry;
    const { id, wasm, engine } = source.manifest;
    if (!wasm[name]) throw new Error(`the manifest has no WebAssembly module named "${name}"`);
    const { path, exports, threads, inPlace } = wasm[name];
    const signatures =
      typeof exports === "string" ? validate(signaturesSchema, readJson(source, exports), exports) : exports;
    const { runner, stack } = this.parts.runtime;
    const common = [
      `${id}/${name}`,
      () => source.read(path),
      signatures,
      (work: number) => runner.checkStop(work),
    ] as const;
    if (!inPlace) return scope.add(new WasmModule(...common, threads ? this.parts.threads : undefined));
    if (!engine) throw new Error(`only a plugin with an engine module may set "inPlace", as "${name}" does`);
    return new InPlaceModule(...common, stack.memory);
  }

  private wasmForLua(name: string): Record<string, LuaReference> {
    const { functions } = this.parts.runtime;
    const module = this.wasmModule(name);
    const entries = Object.entries(module.signatures).map(([exported, signature]) => {
      return [exported, functions.hold(functions.wasm(module.functions[exported], signature))];
    });
    return Object.fromEntries(entries);
  }

  private pagePeer(): PluginContext["page"] {
    const peer = this.parts.link?.peer(this.entry.source.manifest.id);
    if (peer) {
      return {
        ...peer,
        attached: true,
        handle: (name, handler) => this.entry.scope.add(peer.handle(name, handler)),
      };
    }
    return {
      attached: false,
      handle: () => disposable(() => undefined),
      emit: () => undefined,
      request: () => Promise.reject(new Error("this needs the workbench's page, and there is none here")),
    };
  }
}
