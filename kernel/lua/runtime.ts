import { REGISTRY } from "./c-api.ts";
import { LuaFunctions } from "./functions.ts";
import { Runner } from "./runner.ts";
import completion from "./scripts/completion.lua";
import coroutines from "./scripts/coroutines.lua";
import environment from "./scripts/environment.lua";
import errors from "./scripts/errors.lua";
import guesses from "./scripts/guesses.lua";
import inspection from "./scripts/inspection.lua";
import io from "./scripts/io.lua";
import loading from "./scripts/loading.lua";
import names from "./scripts/names.lua";
import plugins from "./scripts/plugins.lua";
import prompt from "./scripts/prompt.lua";
import types from "./scripts/types.lua";
import { LuaStack } from "./stack.ts";
import { systemFunctions, type OutputStream, type System } from "./system.ts";
import { LuaValues } from "./values.ts";
import type { Vm } from "./vm.ts";

/** In the order that they run. Each is called with the kernel's shared table and the system functions. */
const SCRIPTS = {
  errors,
  coroutines,
  io,
  loading,
  types,
  names,
  plugins,
  prompt,
  completion,
  guesses,
  inspection,
  environment,
};

/** One Lua state, with the kernel's own scripts loaded and the parts of the bridge joined up. */
export class LuaRuntime {
  readonly stack: LuaStack;
  readonly values: LuaValues;
  readonly runner: Runner;
  readonly functions: LuaFunctions;

  constructor(vm: Vm, system: System, write: (stream: OutputStream, bytes: Uint8Array) => void) {
    const stack = new LuaStack(vm);
    this.stack = stack;
    this.values = new LuaValues(stack);
    this.runner = new Runner(stack, this.values);
    this.functions = new LuaFunctions(stack, this.values, this.runner);

    const { api } = stack;
    stack.protect((L) => {
      api.lua_createtable(L, 0, 0);
      api.lua_pushvalue(L, 1);
      api.lua_setfield(L, REGISTRY, stack.cString("retort"));
      this.values.push(L, systemFunctions(system, write, this.functions, this.runner));
      for (const [name, source] of Object.entries(SCRIPTS)) {
        stack.pushChunk(L, new TextEncoder().encode(source), `=[kernel]/${name}.lua`);
        api.lua_pushvalue(L, 1);
        api.lua_pushvalue(L, 2);
        api.lua_callk(L, 2, 0, 0, 0);
      }
    });
  }

  /** Runs the finalizers of what is left, which flushes open files. */
  close(): void {
    this.values.close();
    this.stack.api.lua_close(this.stack.main);
  }
}
