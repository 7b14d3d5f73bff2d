import { Scope, type Disposable } from "../../../kernel/index.ts";
import type { Panel, PanelRegistry } from "../host/panels.ts";

/** The element of a cell that holds plugins' panels. */
export type PanelShelf = HTMLElement;

/** Shows each panel that a plugin opens, such as a chart, under the cell that asked for it. */
export class PanelPlacement implements Disposable {
  private readonly frames = new Map<Panel, HTMLElement>();
  private readonly scope = new Scope();

  constructor(
    private readonly panels: PanelRegistry,
    currentShelf: () => PanelShelf | undefined,
  ) {
    this.scope.add(panels.reveal$.subscribe(({ panel }) => this.place(panel, currentShelf())));
    this.scope.add(panels.changes$.subscribe(() => this.sync()));
  }

  /** Closes the panels on a shelf, as the user would. */
  async clear(shelf: PanelShelf): Promise<void> {
    for (const [panel, frame] of this.frames) if (frame.parentNode === shelf) await this.panels.close(panel);
  }

  dispose(): void {
    this.scope.dispose();
    for (const frame of this.frames.values()) frame.remove();
  }

  private place(panel: Panel, shelf: PanelShelf | undefined): void {
    if (!shelf || !this.panels.opened.includes(panel)) return;
    const frame = this.frames.get(panel) ?? this.frameFor(panel);
    this.frames.set(panel, frame);
    if (frame.parentNode !== shelf) shelf.append(frame);
    this.sync();
  }

  private frameFor(panel: Panel): HTMLElement {
    const frame = Object.assign(document.createElement("div"), { className: "panel", role: "group" });
    frame.dataset.panel = panel.id;
    frame.append(panel.element ?? panel.failure ?? "");
    for (const type of ["focusin", "pointerdown"])
      frame.addEventListener(type, () => this.panels.setActive(panel.id), { capture: true });
    return frame;
  }

  private sync(): void {
    for (const [panel, frame] of this.frames) {
      if (!this.panels.opened.includes(panel)) {
        frame.remove();
        this.frames.delete(panel);
        continue;
      }
      frame.ariaLabel = panel.title;
      // The registry thinks in tabs, of which only one shows. Here they all do.
      if (!panel.visible$.value) panel.visible$.next(true);
    }
  }
}
