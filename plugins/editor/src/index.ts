import type { LuaReference, PluginContext } from "retort-workbench";

type Tools = Record<"check" | "writeBytecode" | "modules" | "forget", LuaReference>;

/** Lets the page call lua/compiler.lua. These calls are not runs, so the workbench does not look busy. */
export function activate({ lua, page, files }: PluginContext): void {
  let tools: Tools;
  lua.expose({ offer: (offered: Tools) => void (tools = offered) });

  page.handle("check", (source: string) => tools.check.call(source)[0]);
  page.handle("compile", ({ source, name, target }: Record<string, string>) => {
    return tools.writeBytecode.call(source, name, target)[0];
  });

  let lastRefresh = 0;
  // A module may use another, so when one has changed they are all run again.
  page.handle("refreshModules", () => {
    const modules = Object.entries(tools.modules.call()[0] as Record<string, string>);
    const hasChanged = modules.some(([, file]) => (files.stat(file)?.modified ?? 0) >= lastRefresh);
    lastRefresh = Date.now();
    if (hasChanged) for (const [name] of modules) tools.forget.call(name);
  });
}
