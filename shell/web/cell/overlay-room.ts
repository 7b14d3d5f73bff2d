import { disposable, type Disposable } from "../../../kernel/index.ts";
import type { Overlays } from "../overlays/overlays.ts";

const DIALOG_ROOM = "460px";
const NOTICE_ROOM = "160px";

export function hasDialog({ element }: Overlays): boolean {
  return element.shadowRoot!.querySelector(".dialog-layer") !== null;
}

/** Puts an engine's dialogs and notices in a cell, which grows to hold them. `parts` are inert under a modal one. */
export function holdOverlays(overlays: Overlays, stage: HTMLElement, parts: HTMLElement[]): Disposable {
  const root = overlays.element.shadowRoot!;
  function fit(): void {
    const isHere = overlays.element.parentNode === stage;
    const room = hasDialog(overlays) ? DIALOG_ROOM : root.querySelector(".notice") ? NOTICE_ROOM : "";
    stage.style.minHeight = isHere ? room : "";
    for (const part of parts) part.inert = isHere && overlays.modal$.value;
  }
  const observer = new MutationObserver(fit);
  observer.observe(root, { childList: true, subtree: true });
  observer.observe(stage, { childList: true });
  const modality = overlays.modal$.subscribe(fit);
  return disposable(() => {
    observer.disconnect();
    modality.unsubscribe();
    if (overlays.element.parentNode === stage) overlays.element.remove();
    fit();
  });
}
