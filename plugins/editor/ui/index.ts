// Starts with the page, to bring back open scripts. The editor itself is fetched only when one is needed.
import type { UiContext } from "retort-workbench/ui";
import { DRAFT_PREFIX, SCRIPT_COMMANDS } from "./names.ts";

export async function activate(context: UiContext): Promise<void> {
  const { commands, storage, manifest } = context;
  let loading: Promise<Record<string, (...args: never[]) => unknown>> | undefined;
  function load() {
    loading ??= import("./commands.ts").then(({ start }) => start(context));
    // A failed fetch is tried again at the next command.
    loading.catch(() => (loading = undefined));
    return loading;
  }

  for (const { id, runs } of manifest.contributes.commands) {
    const name = id.slice("editor.".length);
    if (!runs) commands.handle(id, async (...args) => (await load())[name](...args));
    if (SCRIPT_COMMANDS.includes(name)) commands.setState(id, { enabled: false });
  }
  if ((await storage.keys()).some((key) => key.startsWith(DRAFT_PREFIX)))
    load().catch((error: Error) =>
      context.notify(`Your scripts could not be opened: ${error.message}`, { kind: "error" }),
    );
}
