import { css, html, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { ChevronDown, ChevronRight, File as FileIcon, Folder, FolderOpen } from "lucide";
import { auditTime } from "rxjs";
import { controlStyles, defineElement, icon } from "../../../kernel/ui/index.ts";
import type { UiHost } from "../host/host.ts";
import { stepInList } from "../host/keys.ts";
import { View } from "../host/view.ts";
import { typesOf } from "./page-files.ts";
import { nameOf, parentOf } from "./paths.ts";

/** Rows drawn at first, and added as the user scrolls near the end. */
const PAGE = 300;
const DRAGGED_PATH = "application/x-retort-path";
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

export interface Row {
  path: string;
  depth: number;
  /** Undefined for a folder. */
  size?: number;
}

export interface TreeBehaviour {
  /** What is shown when there are no rows. */
  empty: string;
  showsFile?(path: string): boolean;
  multiple?: boolean;
  onSelect?(row: Row): void;
  onOpen(row: Row): void;
  onMenu?(row: Row | undefined, event: MouseEvent): void;
  onKey?(row: Row, event: KeyboardEvent): void;
  /** Lets rows be dragged into folders. */
  onMove?(path: string, folder: string): void;
  onDropFiles?(transfer: DataTransfer, folder: string): void;
}

export function formatSize(bytes: number): string {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(bytes, 1)) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${["B", "kB", "MB", "GB"][power]}`;
}

/** The working folder as a tree, for the Files panel and the pickers. */
export class FileTreeView extends View {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-height: 0;
      }
      .scroller {
        display: flex;
        flex: 1;
        flex-direction: column;
        padding: 4px;
        overflow: auto;
      }
      [role="treeitem"] {
        display: flex;
        align-items: center;
        gap: 5px;
        height: 25px;
        padding: 0 6px 0 calc(2px + var(--depth) * 14px);
        border-radius: var(--retort-radius);
        white-space: nowrap;
        user-select: none;
      }
      [role="treeitem"]:hover {
        background: var(--retort-hover);
      }
      [role="treeitem"][aria-selected="true"] {
        background: var(--retort-selection);
      }
      .twisty {
        --icon-size: 14px;
        display: flex;
        flex: 0 0 14px;
      }
      .icon {
        color: var(--retort-muted);
      }
      .name {
        flex: 1;
        overflow: hidden;
        text-overflow: ellipsis;
      }
    `,
  ];

  /** The row that has the keyboard is last. */
  private selected: string[] = [];
  private readonly expanded = new Set<string>();
  private rows: Row[] = [];
  private drawn = PAGE;

  constructor(
    host: UiHost,
    private readonly behaviour: TreeBehaviour,
  ) {
    super(host);
    this.reveal(host.files.cwd());
  }

  get selection(): Row[] {
    return this.rows.filter(({ path }) => this.selected.includes(path));
  }

  /** The selected folder, or the one that holds the selected file, or else the default folder. */
  get currentFolder(): string {
    const row = this.selection.at(-1);
    return row ? folderOf(row) : this.host.files.cwd();
  }

  /** Opens the folders down to a path, and selects it. */
  reveal(path: string): void {
    for (let folder = path; folder !== "/"; folder = parentOf(folder)) this.expanded.add(folder);
    this.selected = [path];
    this.requestUpdate();
  }

  override focus(): void {
    void this.updateComplete.then(() => this.query("[tabindex='0']")?.focus());
  }

  protected override watched() {
    return [this.host.session.folder.updates$.pipe(auditTime(30))];
  }

  protected override willUpdate(): void {
    const children = new Map<string, Omit<Row, "depth">[]>();
    for (const [path, { content }] of this.host.session.folder.tree.entries) {
      if (path === "/" || (content && this.behaviour.showsFile?.(path) === false)) continue;
      const siblings = children.get(parentOf(path)) ?? [];
      children.set(parentOf(path), siblings);
      siblings.push({ path, size: content?.size });
    }
    const rowsIn = (folder: string, depth: number): Row[] =>
      (children.get(folder) ?? [])
        .sort((a, b) => Number(a.size !== undefined) - Number(b.size !== undefined) || byName(a.path, b.path))
        .flatMap((row) => [
          { ...row, depth },
          ...(this.expanded.has(row.path) ? rowsIn(row.path, depth + 1) : []),
        ]);
    this.rows = rowsIn("/", 0);
  }

  protected override render() {
    const current = Math.max(
      0,
      this.rows.findIndex(({ path }) => path === this.selected.at(-1)),
    );
    const rows = repeat(
      this.rows.slice(0, Math.max(this.drawn, current + 2)),
      ({ path }) => path,
      (row, i) => this.drawRow(row, i === current),
    );
    const tree = html`<div
      role="tree"
      aria-label="Working folder"
      aria-multiselectable=${!!this.behaviour.multiple}
    >
      ${rows}
    </div>`;
    return html`<div
      class="scroller"
      @scroll=${this.onScroll}
      @click=${(event: Event) => event.target === event.currentTarget && this.reveal("/")}
      @contextmenu=${(event: MouseEvent) => event.defaultPrevented || this.behaviour.onMenu?.(undefined, event)}
      @dragover=${(event: DragEvent) => event.dataTransfer?.types.includes(DRAGGED_PATH) && event.preventDefault()}
      @drop=${(event: DragEvent) => this.onDrop(event, "/")}
    >
      ${this.rows.length > 0 ? tree : html`<div class="empty">${this.behaviour.empty}</div>`}
    </div>`;
  }

  private drawRow(row: Row, isCurrent: boolean) {
    const { path, depth, size } = row;
    const isFolder = size === undefined;
    const isOpen = this.expanded.has(path);
    const folderIcon = isOpen ? FolderOpen : Folder;
    const note = isFolder ? path === this.host.files.cwd() && "default" : formatSize(size);
    return html`<div
      role="treeitem"
      .style=${`--depth: ${depth}`}
      tabindex=${isCurrent ? 0 : -1}
      title=${path}
      aria-level=${depth + 1}
      aria-selected=${this.selected.includes(path)}
      aria-expanded=${isFolder ? isOpen : nothing}
      draggable=${this.behaviour.onMove ? "true" : "false"}
      @click=${(event: MouseEvent) => this.onClick(row, event)}
      @dblclick=${() => isFolder || this.behaviour.onOpen(row)}
      @keydown=${(event: KeyboardEvent) => this.onKey(row, event)}
      @contextmenu=${(event: MouseEvent) => {
        this.select(row);
        this.behaviour.onMenu?.(row, event);
      }}
      @dragstart=${(event: DragEvent) => event.dataTransfer?.setData(DRAGGED_PATH, path)}
      @drop=${(event: DragEvent) => this.onDrop(event, folderOf(row))}
    >
      <span class="twisty">${isFolder ? icon(isOpen ? ChevronDown : ChevronRight) : nothing}</span>
      ${icon(isFolder ? folderIcon : (typesOf(path, this.host)[0]?.icon ?? FileIcon))}
      <span class="name">${nameOf(path)}</span>
      <span class="hint">${note || nothing}</span>
    </div>`;
  }

  private select(row: Row, extend = false): void {
    const others = extend && this.behaviour.multiple ? this.selected.filter((path) => path !== row.path) : [];
    this.selected = [...others, row.path];
    this.requestUpdate();
    this.behaviour.onSelect?.(row);
  }

  private toggle({ path }: Row): void {
    if (!this.expanded.delete(path)) this.expanded.add(path);
    this.requestUpdate();
  }

  private onClick(row: Row, { ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    this.select(row, ctrlKey || metaKey || shiftKey);
    if (row.size === undefined) this.toggle(row);
  }

  private onKey(row: Row, event: KeyboardEvent): void {
    const { key } = event;
    const isFolder = row.size === undefined;
    const step = stepInList(key, this.rows.indexOf(row), this.rows.length, "y");
    const parent =
      key === "ArrowLeft" ? this.rows.find(({ path }) => path === parentOf(row.path)) : undefined;
    const next = step === undefined ? parent : this.rows[step];
    const toggles = ["Enter", " ", this.expanded.has(row.path) ? "ArrowLeft" : "ArrowRight"].includes(key);
    if (isFolder && toggles) {
      this.select(row);
      this.toggle(row);
    } else if (next) {
      this.select(next, event.shiftKey);
      this.focus();
    } else if (key === " " || key === "Enter") {
      this.select(row, this.selected.includes(row.path));
      if (key === "Enter") this.behaviour.onOpen(row);
    } else {
      return this.behaviour.onKey?.(row, event);
    }
    event.preventDefault();
  }

  private onDrop(event: DragEvent, folder: string): void {
    const { dataTransfer } = event;
    const { onMove, onDropFiles } = this.behaviour;
    if (event.defaultPrevented || !dataTransfer) return;
    if (onMove && dataTransfer.types.includes(DRAGGED_PATH))
      onMove(dataTransfer.getData(DRAGGED_PATH), folder);
    else if (onDropFiles && dataTransfer.types.includes("Files")) onDropFiles(dataTransfer, folder);
    else return;
    event.preventDefault();
  }

  private onScroll({ target }: Event): void {
    const { scrollTop, clientHeight, scrollHeight } = target as HTMLElement;
    if (this.drawn >= this.rows.length || scrollTop + 2 * clientHeight < scrollHeight) return;
    this.drawn += PAGE;
    this.requestUpdate();
  }
}

function folderOf({ path, size }: Row): string {
  return size === undefined ? path : parentOf(path);
}

defineElement("retort-file-tree", FileTreeView);
