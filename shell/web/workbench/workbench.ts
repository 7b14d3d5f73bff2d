import { css } from "lit";
import type { Disposable } from "../../../kernel/index.ts";
import type { PanelArea } from "../../../kernel/ui/index.ts";
import { openFile } from "../files/actions.ts";
import { droppedFiles, upload } from "../files/upload.ts";
import { UiHost } from "../host/host.ts";
import type { Session } from "../session/session.ts";
import { addBuiltIns, SHELL_ID, type Controls } from "./built-ins.ts";
import { Dock } from "./dock.ts";
import { prefetchWhenIdle } from "./prefetch.ts";
import { isStrayTable } from "./pasted-table.ts";
import { Ribbon } from "./ribbon.ts";
import { StatusBar } from "./status-bar.ts";

/** More than this many dropped files are only copied in. */
const MOST_OPENED_BY_DROP = 12;

/** The whole application for one session: ribbon, dock and status bar. */
export class Workbench implements Disposable {
  readonly host: UiHost;
  readonly element = Object.assign(document.createElement("div"), { className: "workbench", tabIndex: -1 });
  private readonly ribbon: Ribbon;
  private readonly dock: Dock;
  private readonly statusBar: StatusBar;

  constructor(
    readonly session: Session,
    controls: Pick<Controls, "chooseTheme" | "reload" | "reset">,
  ) {
    const host = new UiHost(session);
    this.host = host;
    this.ribbon = new Ribbon(host);
    this.dock = new Dock(host);
    this.statusBar = new StatusBar(host);
    addBuiltIns(host, { ...controls, dock: this.dock, focusNext: (direction) => this.focusNext(direction) });

    const { element } = this;
    const parts = [this.ribbon, this.dock, this.statusBar];
    element.append(...parts, host.overlays.element);
    host.overlays.modal$.subscribe((modal) => parts.forEach((part) => (part.inert = modal)));
    element.addEventListener("keydown", (event) => this.onKey(event));
    this.acceptDrops();
    element.addEventListener("paste", (event) => this.onPaste(event), { capture: true });
  }

  async start(): Promise<void> {
    this.host.scope.add(prefetchWhenIdle(this.session));
    await this.host.start();
    this.statusBar.started$.next(true);
  }

  /** Opens the panels that a `panels` attribute names; without one, those that were open last time. */
  showPanels(attribute: string | null): void {
    const ids = attribute?.split(/[\s,]+/).map((name) => (name.includes(".") ? name : `${SHELL_ID}.${name}`));
    this.dock.restore(ids);
  }

  showRibbon(shown: boolean): void {
    this.ribbon.hidden = !shown;
  }

  /** Gives the keyboard to the console, or else to the first panel. */
  focus(): void {
    const visible = this.dock.visiblePanels;
    const panel = visible.find(({ id }) => id === "retort.console") ?? visible[0];
    if (panel) void this.host.panels.show(panel);
  }

  dispose(): void {
    this.element.remove();
    try {
      this.host.dispose();
    } finally {
      this.session.dispose();
    }
  }

  private focusNext(direction: 1 | -1): void {
    const { panels } = this.host;
    const areas = this.dock.visiblePanels.map(({ area }) => area);
    const stops: (PanelArea | "ribbon")[] = this.ribbon.hidden ? areas : ["ribbon", ...areas];
    const here = this.ribbon.matches(":focus-within")
      ? "ribbon"
      : panels.get(panels.active$.value ?? "")?.area;
    const next = stops.at(((here ? stops.indexOf(here) : 0) + direction) % stops.length);
    if (next === "ribbon") this.ribbon.focus();
    else if (next) void panels.show(panels.frontOf(next)!);
  }

  private onKey(event: KeyboardEvent): void {
    const { commands, panels, overlays } = this.host;
    if (event.defaultPrevented || event.isComposing || !event.key) return;
    const path = event.composedPath();
    const frame = path.find((node) => node instanceof HTMLElement && node.matches(".panel-frame"));
    const inDialog = path.includes(overlays.element);
    const panel = inDialog ? undefined : ((frame as HTMLElement)?.dataset.panel ?? panels.active$.value);
    const command = commands.forKey(event, panel);
    if (!command || (overlays.modal$.value && command.id !== "retort.stop") || isTyping(event)) return;
    event.preventDefault();
    commands.invoke(command.id);
  }

  private acceptDrops(): void {
    const { element, host } = this;
    const carriesFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes("Files") ?? false;
    element.addEventListener("dragover", (event) => {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      element.classList.add("dropping");
    });
    for (const type of ["dragleave", "drop"])
      element.addEventListener(type, () => element.classList.remove("dropping"), { capture: true });
    element.addEventListener("drop", (event) => {
      if (event.defaultPrevented || !carriesFiles(event)) return;
      event.preventDefault();
      this.openDropped(event.dataTransfer!).catch(host.report);
    });
  }

  /** A pasted file, such as a screenshot, is treated as a dropped one. Text, which may come with a picture of itself, is not. */
  private onPaste(event: ClipboardEvent): void {
    const { clipboardData: data } = event;
    const { commands, overlays, pasteTable, report } = this.host;
    if (!data || overlays.modal$.value) return;
    if (data.files.length > 0 && !data.types.includes("text/plain")) this.openDropped(data).catch(report);
    else if (pasteTable && isStrayTable(event))
      commands.invoke(pasteTable, { text: data.getData("text/plain"), html: data.getData("text/html") });
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  private async openDropped(transfer: DataTransfer): Promise<void> {
    const { host } = this;
    const incoming = await droppedFiles(transfer);
    const paths = await upload(host, incoming);
    if (paths.length > MOST_OPENED_BY_DROP || incoming.some(({ name }) => name.includes("/")))
      host.overlays.notify(`Copied ${paths.length} files into the working folder.`, { kind: "success" });
    else for (const path of paths) await openFile(host, path).catch(host.report);
  }
}

/** Whether a key belongs to the text field that has the keyboard: a plain key, or one of its editing shortcuts. */
function isTyping(event: KeyboardEvent): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  if (!target.isContentEditable && !target.matches("input, textarea")) return false;
  const hasModifier = event.ctrlKey || event.metaKey || event.altKey;
  if (!hasModifier) return !/^F\d+$/.test(event.key);
  const editing = event.shiftKey
    ? /^(z|arrow.*|home|end)$/i
    : /^([acvxyz]|arrow.*|home|end|backspace|delete)$/i;
  return !event.altKey && editing.test(event.key);
}

export const workbenchStyles = css`
  .workbench {
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    outline: none;
  }
  .workbench > :nth-child(2) {
    flex: 1;
  }
  .workbench > [hidden] + * {
    margin-top: 6px;
  }
  .workbench.dropping::after {
    content: "";
    position: absolute;
    inset: 2px;
    border: 2px dashed var(--retort-accent-text);
    border-radius: 8px;
    background: color-mix(in srgb, var(--retort-accent) 7%, transparent);
    pointer-events: none;
  }
  .panel-frame {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow: auto;
    outline: none;
    isolation: isolate;
  }
  .panel-placeholder {
    margin: auto;
    padding: 20px;
    color: var(--retort-muted);
  }
`;
