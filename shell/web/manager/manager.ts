import { css, html, LitElement, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { FileArchive, FolderOpen, Link, Trash2 } from "lucide";
import { messageOf } from "../../../kernel/index.ts";
import { hasJavaScript } from "../../../kernel/packages/files.ts";
import type { OpenedPackage } from "../../../kernel/packages/open.ts";
import { controlStyles, defineElement, icon } from "../../../kernel/ui/index.ts";
import type { UiHost } from "../host/host.ts";
import { listPlugins, nameOf, type Listing } from "./catalogue.ts";
import { install, loadChoices, setDisabled, uninstall, type Choices } from "./choices.ts";
import { askToInstall } from "./consent.ts";
import { fromFolder, fromUrl, fromZip } from "./obtain.ts";

const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    gap: 10px;
    height: 100%;
  }
  .row {
    flex-wrap: wrap;
  }
  ul {
    flex: 1;
    margin: 0;
    padding: 0;
    overflow: auto;
    border: 1px solid var(--retort-border);
    border-radius: var(--retort-radius);
    list-style: none;
  }
  li {
    display: flex;
    align-items: start;
    gap: 10px;
    padding: 8px 10px;
    border-bottom: 1px solid var(--retort-border);
  }
  li > div {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .tag {
    margin-left: 4px;
    padding: 0 6px;
    border: 1px solid var(--retort-border);
    border-radius: 9px;
    font-size: 0.85em;
  }
  .error-text {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  [role="alert"] {
    max-height: 6em;
    overflow: auto;
  }
  .pending {
    flex-wrap: nowrap;
    padding: 8px 10px;
    border-radius: var(--retort-radius);
    background: var(--retort-selection);
  }
`;

/** Hosts whose stored choices have changed since they started. */
const outdated = new WeakSet<UiHost>();

class PluginManager extends LitElement {
  static override styles = [controlStyles, styles];
  static override properties = { choices: { state: true }, failure: { state: true } };
  declare private choices: Choices;
  declare private failure?: string;

  constructor(
    private readonly host: UiHost,
    private readonly reopen: () => unknown,
    choices: Choices,
  ) {
    super();
    this.choices = choices;
  }

  override render() {
    const listings = listPlugins(this.host.session.site.plugins, this.choices);
    listings.sort((a, b) => Number(b.installed) - Number(a.installed));
    const choose = (id: string) => this.renderRoot.querySelector<HTMLInputElement>(id)!.click();
    return html`
      <div class="row">
        <button @click=${() => choose("#zip")}>${icon(FileArchive)} Install from file…</button>
        <button @click=${() => choose("#folder")}>${icon(FolderOpen)} From folder…</button>
        <button @click=${this.askForUrl}>${icon(Link)} From URL…</button>
        <input id="zip" type="file" accept=".zip" hidden @change=${this.takeFiles} />
        <input id="folder" type="file" webkitdirectory hidden @change=${this.takeFiles} />
      </div>
      ${this.failure ? html`<div class="error-text" role="alert">${this.failure}</div>` : nothing}
      <ul aria-label="Plugins">
        ${repeat(
          listings,
          ({ id, manifest }) => `${id} ${!manifest}`,
          (listing) => this.renderListing(listing),
        )}
      </ul>
      ${outdated.has(this.host) ? this.renderPending() : nothing}
    `;
  }

  private renderPending() {
    return html`<div class="row pending" role="status">
      <span class="spacer"
        >Changes apply after a restart, which clears Lua's variables and keeps your files.</span
      >
      <button class="primary" @click=${this.reopen}>Restart now</button>
    </div>`;
  }

  private renderListing({ id, manifest, installed, enabled, problem }: Listing) {
    const name = manifest ? nameOf(manifest) : id;
    const { database } = this.host.session;
    const shown =
      problem ?? (enabled && !outdated.has(this.host) ? this.host.plugins.get(id)?.error : undefined);
    return html`<li>
      <input
        type="checkbox"
        aria-label="Enable ${name}"
        .checked=${live(enabled)}
        ?disabled=${!manifest}
        @change=${() => this.change(() => setDisabled(database, id, enabled))}
      />
      <div>
        <strong>${name}</strong> <span class="hint">${manifest && `${id} ${manifest.version}`}</span>
        ${installed ? html`<span class="tag">Installed</span>` : nothing}
        ${installed && manifest && hasJavaScript(manifest) ? html`<span class="tag">JavaScript</span>` : nothing}
        <div class="hint">${manifest?.description}</div>
        ${shown ? html`<div class="error-text">${shown}</div>` : nothing}
      </div>
      ${installed ? this.renderRemove(id, name) : nothing}
    </li>`;
  }

  private renderRemove(id: string, name: string) {
    const remove = async () => {
      const options = { title: "Remove this plugin?", accept: "Remove", danger: true };
      if (await this.host.dialogs.confirm(`To use ${name} again you will need its package.`, options))
        await this.change(() => uninstall(this.host.session.database, id));
    };
    return html`<button class="icon-button" title="Remove" aria-label="Remove ${name}" @click=${remove}>
      ${icon(Trash2)}
    </button>`;
  }

  private takeFiles(event: Event): void {
    const input = event.target as HTMLInputElement;
    const files = [...input.files!];
    input.value = "";
    if (files.length === 0) return;
    void this.offer(
      input.webkitdirectory ? fromFolder(this.host, files) : fromZip(this.host, files[0], files[0].name),
    );
  }

  private async askForUrl(): Promise<void> {
    const { host } = this;
    const options = { title: "Install from URL", label: "Address of the plugin's zip file", accept: "Fetch" };
    const address = (await host.dialogs.prompt(options))?.trim();
    if (address)
      await this.offer(
        host.status.track("Fetching the plugin", ({ signal }) => fromUrl(host, address, signal)),
      );
  }

  private async offer(opening: Promise<OpenedPackage>): Promise<void> {
    const { site, database } = this.host.session;
    this.failure = undefined;
    try {
      const opened = await opening;
      const { id } = opened.manifest;
      const find = (choices: Choices) =>
        listPlugins(site.plugins, choices).find((listing) => listing.id === id);
      const { problem } = find({
        ...this.choices,
        installed: [...this.choices.installed.filter(({ manifest }) => manifest.id !== id), opened],
        disabled: this.choices.disabled.filter((other) => other !== id),
      })!;
      const offer = { manifest: opened.manifest, replaces: find(this.choices)?.manifest, problem };
      if (await askToInstall(this.host.dialogs, offer)) await this.change(() => install(database, opened));
    } catch (error) {
      this.failure = messageOf(error);
    }
  }

  private async change(store: () => Promise<void>): Promise<void> {
    try {
      await store();
      outdated.add(this.host);
      this.failure = undefined;
    } catch (error) {
      this.failure = `The change could not be kept: ${messageOf(error)}`;
    }
    this.choices = await loadChoices(this.host.session.database);
  }
}

defineElement("retort-plugin-manager", PluginManager);

/** Opens the dialog. `reopen` starts the workbench again, which reads the stored choices. */
export async function openPluginManager(host: UiHost, reopen: () => Promise<unknown>): Promise<void> {
  const { dialogs, session } = host;
  if (session.database.problem) throw new Error(`Plugins cannot be changed. ${session.database.problem}`);

  async function restart(): Promise<void> {
    await session.folder.settled();
    const options = { title: "Restart now?", accept: "Restart", danger: true };
    if (
      !host.hasUnsaved ||
      (await dialogs.confirm("Some work has not been stored yet, and would be lost.", options))
    )
      await reopen();
  }

  const content = new PluginManager(
    host,
    () => restart().catch(host.report),
    await loadChoices(session.database),
  );
  dialogs.open({
    title: "Plugins",
    content,
    buttons: [{ label: "Close" }],
    width: 620,
    height: 560,
    resizable: true,
  });
}
