import { html } from "lit";
import { FileCode } from "lucide";
import { icon, type UiContext } from "retort-workbench/ui";

const KEY = "recent";
const VERSION = 1;
const MOST = 10;

/** The scripts that were last opened or saved. */
export class RecentScripts {
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly context: UiContext) {}

  /** The list is a convenience, so a failure to store it is not reported. */
  add(path: string): void {
    const store = async () => {
      const paths = [...new Set([path, ...(await this.existing())])].slice(0, MOST);
      await this.context.storage.set(KEY, { version: VERSION, paths });
    };
    this.queue = this.queue.then(store).catch(() => undefined);
  }

  /** Resolves to the path that the user picks. */
  async choose(): Promise<string | undefined> {
    await this.queue;
    const paths = await this.existing();
    const buttons = paths.map(
      (path) =>
        html`<button class="quiet" .style=${"justify-content: start"} @click=${() => dialog.close(path)}>
          ${icon(FileCode)} ${path}
        </button>`,
    );
    const dialog = this.context.dialogs.open({
      title: "Recent scripts",
      width: 420,
      content:
        paths.length > 0
          ? html`<div class="stack" .style=${"gap: 0"}>${buttons}</div>`
          : "No script has been opened yet.",
      buttons: [{ label: "Cancel" }],
    });
    const chosen = await dialog.closed;
    return paths.find((path) => path === chosen);
  }

  private async existing(): Promise<string[]> {
    const { storage, files } = this.context;
    const stored = await storage.get<{ version: number; paths: string[] }>(KEY);
    const paths = stored?.version === VERSION ? stored.paths : [];
    const found = await Promise.all(paths.map((path) => files.stat(path)));
    return paths.filter((_, i) => found[i]);
  }
}
