import { css, html } from "lit";
import { Download, Ellipsis, FolderInput, FolderPlus, House, Pencil, Play, Trash2, Upload } from "lucide";
import { controlStyles, defineElement, icon, type MenuItem } from "../../../kernel/ui/index.ts";
import { View } from "../host/view.ts";
import * as actions from "./actions.ts";
import { typesOf } from "./page-files.ts";
import { isInside, parentOf } from "./paths.ts";
import { FileTreeView, type Row } from "./tree-view.ts";
import { chooseFromComputer, droppedFiles, upload, type Incoming } from "./upload.ts";

const MOST_MOVE_TARGETS = 40;

/** The Files panel: the working folder, and what can be done to it. */
export class FilesPanel extends View {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      .toolbar {
        flex-wrap: nowrap;
      }
      .toolbar + * {
        flex: 1;
      }
      .spacer {
        padding-left: 4px;
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
    `,
  ];

  private readonly tree: FileTreeView = new FileTreeView(this.host, {
    empty: "Drop files here. They stay on this computer, and scripts can read them.",
    onOpen: ({ path }) => this.attempt(actions.openFile(this.host, path)),
    onMenu: (row, event) => this.host.menus.show(this.menuFor(row), event),
    onKey: ({ path }, { key }) => {
      if (key === "F2") this.attempt(actions.renamePath(this.host, path));
      if (key === "Delete") this.attempt(actions.deletePath(this.host, path));
    },
    onMove: (path, folder) => this.attempt(actions.moveInto(this.host, path, folder)),
    onDropFiles: (transfer, folder) => this.attempt(this.bringIn(droppedFiles(transfer), folder)),
  });

  override focus(): void {
    if (this.host.session.folder.tree.entries.size > 1) this.tree.focus();
    else this.query("button")?.focus();
  }

  protected override watched() {
    return [this.host.session.folder.updates$];
  }

  protected override render() {
    const { host, tree } = this;
    const cwd = host.files.cwd();
    const button = (label: string, shape: typeof Upload, run: (button: Element) => void) =>
      html`<button
        class="icon-button"
        title=${label}
        aria-label=${label}
        @click=${(event: Event) => run(event.currentTarget as Element)}
      >
        ${icon(shape)}
      </button>`;
    return html`
      <div class="toolbar">
        <span class="spacer hint" title="Relative paths start at ${cwd}">
          ${cwd === "/" ? (host.session.folder.name ?? "Working folder") : cwd}
        </span>
        ${button("Upload files", Upload, () => this.attempt(this.bringIn(chooseFromComputer(), tree.currentFolder)))}
        ${button("New folder", FolderPlus, () => this.attempt(actions.newFolder(host, tree.currentFolder)))}
        ${button("File actions", Ellipsis, (at) => host.menus.show(this.menuFor(tree.selection.at(-1)), at))}
      </div>
      ${tree}
    `;
  }

  /** Reports an action's failure, or selects the path that it ends with. */
  private attempt(action: Promise<string | void>): void {
    action.then((path) => path && this.tree.reveal(path)).catch(this.host.report);
  }

  private async bringIn(incoming: Promise<Incoming[]>, folder: string): Promise<string | undefined> {
    return (await upload(this.host, await incoming, folder)).at(-1);
  }

  private menuFor(row: Row | undefined): MenuItem[] {
    const { host } = this;
    const path = row?.path ?? "/";
    const own = row?.size === undefined ? this.folderItems(path) : this.fileItems(path);
    const contributed = host.menus.contributed("files", path);
    const places = ["retort.computerFolder", "retort.browserFolder"]
      .filter((command) => host.commands.get(command))
      .map((command) => ({ command }));
    if (!row) return [...own, "separator", ...contributed, "separator", ...places];
    const targets = this.moveTargets(path);
    return [
      ...own,
      "separator",
      ...contributed,
      "separator",
      { label: "Rename…", icon: Pencil, key: "F2", run: () => this.attempt(actions.renamePath(host, path)) },
      { label: "Move to", icon: FolderInput, enabled: targets.length > 0, items: targets },
      { label: "Delete…", icon: Trash2, key: "Delete", run: () => actions.deletePath(host, path) },
      "separator",
      ...places,
    ];
  }

  private fileItems(path: string): MenuItem[] {
    const { host } = this;
    const openers = typesOf(path, host).map(({ title, icon: shape, command }) => {
      return { label: `Open as ${title}`, icon: shape, run: () => host.commands.execute(command, path) };
    });
    return [
      ...openers,
      ...(actions.isScript(path)
        ? [{ label: "Run", icon: Play, run: () => actions.runScript(host, path) }]
        : []),
      { label: "Download", icon: Download, run: () => actions.downloadPath(host, path) },
    ];
  }

  private folderItems(path: string): MenuItem[] {
    const { host } = this;
    return [
      {
        label: "Upload files…",
        icon: Upload,
        run: () => this.attempt(this.bringIn(chooseFromComputer(), path)),
      },
      { label: "New folder…", icon: FolderPlus, run: () => this.attempt(actions.newFolder(host, path)) },
      { label: "Download as zip", icon: Download, run: () => actions.downloadPath(host, path) },
      {
        label: path === "/" ? "Use the top as default folder" : "Use as default folder",
        icon: House,
        enabled: path !== host.files.cwd(),
        run: () => actions.setDefaultFolder(host, path),
      },
    ];
  }

  private moveTargets(path: string): MenuItem[] {
    return [...this.host.session.folder.tree.entries]
      .filter(([at, { content }]) => !content && at !== path && at !== parentOf(path) && !isInside(at, path))
      .map(([folder]) => folder)
      .sort()
      .slice(0, MOST_MOVE_TARGETS)
      .map((folder) => ({
        label: folder,
        run: () => this.attempt(actions.moveInto(this.host, path, folder)),
      }));
  }
}

defineElement("retort-files", FilesPanel);
