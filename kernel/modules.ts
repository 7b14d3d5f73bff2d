/**
 * One file of a built plugin's JavaScript. The form is CommonJS wrapped in a function, so that the engine can
 * load it synchronously, a package can be run from memory, and the host can lend its own libraries.
 */
export interface ModuleDefinition {
  /** The files beside this one that it requires as it starts. */
  imports: string[];
  factory(
    require: (specifier: string) => unknown,
    module: { exports: unknown },
    exports: unknown,
    importLater: (specifier: string) => Promise<unknown>,
  ): void;
}

export interface ModuleSource {
  /** The definition of the file at a path in the plugin. */
  get(path: string): ModuleDefinition;
  /** Makes `get` possible for a path, where files cannot be loaded synchronously. */
  fetch?(path: string): Promise<ModuleDefinition>;
}

/** Runs the JavaScript of one plugin, each file once. */
export class ModuleLoader {
  private readonly modules = new Map<string, { exports: unknown }>();

  /** @param lent Modules of the host, by the name that plugins import them with. */
  constructor(
    private readonly source: ModuleSource,
    private readonly lent: Record<string, unknown>,
  ) {}

  require(path: string): unknown {
    const known = this.modules.get(path);
    if (known) return known.exports;

    const module = { exports: {} };
    this.modules.set(path, module);
    try {
      this.source.get(path).factory(
        (specifier) =>
          specifier.startsWith("./") ? this.require(beside(path, specifier)) : this.borrow(specifier),
        module,
        module.exports,
        (specifier) => this.import(beside(path, specifier)),
      );
    } catch (error) {
      this.modules.delete(path);
      throw error;
    }
    return module.exports;
  }

  async import(path: string): Promise<unknown> {
    await this.fetchAll(path, new Set());
    return this.require(path);
  }

  private async fetchAll(path: string, seen: Set<string>): Promise<void> {
    if (!this.source.fetch || seen.has(path)) return;
    seen.add(path);
    const { imports } = await this.source.fetch(path);
    await Promise.all(imports.map((specifier) => this.fetchAll(beside(path, specifier), seen)));
  }

  private borrow(specifier: string): unknown {
    if (!Object.hasOwn(this.lent, specifier))
      throw new Error(`the module "${specifier}" is not available here`);
    return this.lent[specifier];
  }
}

function beside(path: string, specifier: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1) + specifier.slice("./".length);
}
