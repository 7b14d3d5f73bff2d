import type { LitElement } from "lit";
import { focusFirstControl } from "../host/keys.ts";
import type { Panel, PanelRegistry } from "../host/panels.ts";

/**
 * The frames that hold panels' elements. They are the dock's light children and reach their areas through slots,
 * so that moving a panel never disconnects its element or loses its state.
 */
export class PanelFrames {
  private readonly frames = new Map<Panel, HTMLElement>();

  constructor(
    private readonly dock: HTMLElement,
    private readonly panels: PanelRegistry,
  ) {}

  sync(): void {
    for (const [panel, frame] of this.frames) {
      if (this.panels.get(panel.id) === panel) continue;
      frame.remove();
      this.frames.delete(panel);
    }
    for (const panel of new Set([...this.frames.keys(), ...this.panels.opened])) {
      const frame = this.frames.get(panel) ?? this.add(panel);
      Object.assign(frame, { hidden: !panel.visible$.value, ariaLabel: panel.title });
      if (frame.slot !== panel.area) frame.slot = panel.area;
      if (panel.element && panel.element.parentNode !== frame) frame.replaceChildren(panel.element);
      else if (!panel.element) frame.firstElementChild!.textContent = panel.failure ?? "Loading…";
    }
  }

  /** Gives the keyboard to a panel's element, or its first control, or else its frame. */
  async focus(panel: Panel): Promise<void> {
    const frame = this.frames.get(panel);
    await (panel.element as LitElement | undefined)?.updateComplete;
    if (!frame || frame.matches(":focus-within")) return;
    panel.element?.focus();
    await Promise.resolve();
    if (!frame.matches(":focus-within") && !focusFirstControl(frame)) frame.focus({ preventScroll: true });
  }

  private add(panel: Panel): HTMLElement {
    const frame = Object.assign(document.createElement("div"), {
      className: "panel-frame",
      role: "tabpanel",
      tabIndex: -1,
    });
    frame.dataset.panel = panel.id;
    frame.append(Object.assign(document.createElement("p"), { className: "panel-placeholder" }));
    for (const type of ["focusin", "pointerdown"])
      frame.addEventListener(type, () => this.panels.setActive(panel.id), { capture: true });
    this.frames.set(panel, frame);
    this.dock.append(frame);
    return frame;
  }
}
