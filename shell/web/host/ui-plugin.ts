import { messageOf, Scope, type Manifest } from "../../../kernel/index.ts";
import { ModuleLoader, type ModuleDefinition } from "../../../kernel/modules.ts";
import type { UiContext, UiModule } from "../../../kernel/ui/index.ts";
import type { PluginFiles } from "../session/plugin-files.ts";
import { LENT_MODULES } from "./lent.ts";

async function importModule(files: PluginFiles, entry: string): Promise<UiModule> {
  const definitions = new Map<string, ModuleDefinition>();
  const source = {
    get: (path: string) => definitions.get(path)!,
    async fetch(path: string) {
      if (!definitions.has(path)) definitions.set(path, await files.loadModule(path));
      return definitions.get(path)!;
    },
  };
  const module = (await new ModuleLoader(source, LENT_MODULES).import(entry)) as Partial<UiModule>;
  if (typeof module.activate !== "function") throw new Error(`${entry} does not export activate`);
  return module as UiModule;
}

/** A plugin's half in the page. */
export class UiPlugin {
  readonly scope = new Scope();
  /** Makers of its services, by key. */
  readonly services = new Map<string, () => unknown>();
  state: "inactive" | "active" | "failed" = "inactive";
  error?: string;
  private activation?: Promise<void>;

  constructor(
    readonly files: PluginFiles,
    private readonly makeContext: (plugin: UiPlugin) => UiContext,
  ) {}

  get manifest(): Manifest {
    return this.files.location.manifest;
  }

  /** Returns nothing once there is nothing to wait for. A failure is final, and is raised at each call. */
  activate(): Promise<void> | void {
    const { ui } = this.manifest;
    if (ui && this.state !== "active") return (this.activation ??= this.start(ui));
  }

  private async start(entry: string): Promise<void> {
    try {
      const module = await importModule(this.files, entry);
      await module.activate(this.makeContext(this));
      this.state = "active";
    } catch (error) {
      this.state = "failed";
      this.error = `The plugin "${this.manifest.id}" could not start: ${messageOf(error)}`;
      this.scope.dispose();
      throw new Error(this.error, { cause: error });
    }
  }
}
