import { html, nothing, render, type LitElement } from "lit";
import { X } from "lucide";
import { messageOf } from "../../../kernel/index.ts";
import { icon, type DialogButton, type DialogHandle, type DialogOptions } from "../../../kernel/ui/index.ts";
import { clamp, followDrag } from "../host/drag.ts";
import { focusedElement, focusFirstControl } from "../host/keys.ts";

/** How far each further window is set off from the last, in pixels. */
const CASCADE = 24;

/** One dialog. It is centred, and then moved by an offset, so that it stays in view as the workbench resizes. */
export class DialogWindow implements DialogHandle {
  /** Covers the workbench. A modal dialog's layer is its backdrop. */
  readonly layer = document.createElement("div");
  readonly closed: Promise<string | undefined>;
  readonly modal: boolean;

  private settle!: (value: string | undefined) => void;
  private readonly opener = focusedElement();
  private isOpen = true;
  private working = false;
  private error?: string;
  private offset = { x: 0, y: 0 };
  private placedHeight = 0;
  private readonly growth = new ResizeObserver(() => this.keepTop());

  constructor(
    private options: DialogOptions,
    private readonly stack: { raise(): void; remove(): void },
  ) {
    this.modal = options.modal ?? true;
    this.closed = new Promise((resolve) => (this.settle = resolve));
    this.layer.className = this.modal ? "dialog-layer modal" : "dialog-layer";
    this.layer.addEventListener(
      "mousedown",
      (event) => event.target === this.layer && event.preventDefault(),
    );
  }

  open(othersOpen: number): void {
    this.draw();
    this.resize(this.options);
    void this.place(CASCADE * (othersOpen % 6));
    this.stack.raise();
    this.frame.focus({ preventScroll: true });
    void this.focusContent();
  }

  update(changes: Parameters<DialogHandle["update"]>[0]): void {
    this.options = { ...this.options, ...changes };
    this.draw();
    this.resize(changes);
  }

  focus(): void {
    if (!this.isOpen) return;
    this.stack.raise();
    if (!this.frame.matches(":focus-within")) void this.focusContent();
  }

  close(value?: string): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.growth.disconnect();
    const hadFocus = this.modal || this.frame.matches(":focus-within");
    this.layer.remove();
    this.stack.remove();
    if (hadFocus) this.opener?.focus({ preventScroll: true });
    this.settle(value);
  }

  dispose(): void {
    this.close();
  }

  private get frame(): HTMLElement {
    return this.layer.firstElementChild as HTMLElement;
  }

  /** The promises of the content's elements that have yet to draw themselves. */
  private get drawing(): Promise<unknown>[] {
    const elements = [...this.frame.querySelectorAll(".dialog-body *")];
    return elements.flatMap((it) => (it as LitElement).updateComplete ?? []);
  }

  private async place(step: number): Promise<void> {
    await Promise.allSettled(this.drawing);
    const toEdge = (this.layer.clientWidth - this.frame.offsetWidth) / 2 - CASCADE;
    if (this.options.aside) this.moveTo(Math.max(toEdge - step, 0), step);
    else if (!this.modal) this.moveTo(step, step);
    if (!this.modal && this.isOpen) this.growth.observe(this.frame);
  }

  /** Content that grows or shrinks must not move the controls under the pointer, unless room runs out below. */
  private keepTop(): void {
    const { offsetHeight } = this.frame;
    const [{ x, y }, shift] = [this.offset, (offsetHeight - this.placedHeight) / 2];
    const lowest = Math.max((this.layer.clientHeight - offsetHeight) / 2, y - shift);
    if (shift !== 0) this.moveTo(x, Math.min(y + shift, lowest));
  }

  private async focusContent(): Promise<void> {
    const body = this.frame.querySelector(".dialog-body")!;
    const { drawing } = this;
    if (drawing.length > 0) await Promise.allSettled(drawing);
    if (!this.isOpen || body.matches(":focus-within") || focusFirstControl(body)) return;
    (this.frame.querySelector<HTMLElement>("[data-primary]:enabled") ?? this.frame).focus({
      preventScroll: true,
    });
  }

  private resize({ width, height }: Pick<DialogOptions, "width" | "height">): void {
    if (width) this.frame.style.width = `${width}px`;
    if (height) this.frame.style.height = `${height}px`;
  }

  /** The title bar always stays within reach. */
  private moveTo(x: number, y: number): void {
    const { clientWidth, clientHeight } = this.layer;
    const above = (clientHeight - this.frame.offsetHeight) / 2;
    this.placedHeight = this.frame.offsetHeight;
    this.offset = {
      x: clamp(x, -clientWidth / 2, clientWidth / 2),
      y: clamp(y, -above, clientHeight - above - 40),
    };
    // Not a transform, which would trap the content's fixed-position popups.
    this.frame.style.left = `${Math.round(this.offset.x)}px`;
    this.frame.style.top = `${Math.round(this.offset.y)}px`;
  }

  private startMove(event: PointerEvent): void {
    if ((event.target as Element).closest("button")) return;
    const { x, y } = this.offset;
    followDrag(event, (dx, dy) => this.moveTo(x + dx, y + dy));
  }

  private startResize(event: PointerEvent): void {
    const { x, y } = this.offset;
    const { offsetWidth, offsetHeight } = this.frame;
    followDrag(event, (dx, dy) => {
      this.resize({ width: Math.max(240, offsetWidth + dx), height: Math.max(140, offsetHeight + dy) });
      this.moveTo(
        x + (this.frame.offsetWidth - offsetWidth) / 2,
        y + (this.frame.offsetHeight - offsetHeight) / 2,
      );
    });
  }

  private async dismiss(): Promise<void> {
    if (!this.options.canClose || (await this.options.canClose())) this.close();
  }

  private async press(button: DialogButton): Promise<void> {
    // A button that only closes is heard even while another's work goes on.
    if ((this.working && button.run) || button.disabled) return;
    this.working = true;
    this.error = undefined;
    try {
      if ((await button.run?.()) !== false) this.close(button.value ?? button.label);
    } catch (error) {
      this.error = messageOf(error);
    }
    this.working = false;
    this.draw();
  }

  private onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.isComposing) return;
    const primary = this.options.buttons?.find((button) => button.primary);
    const target = event.composedPath()[0] as HTMLElement;
    const takesEnter = target.isContentEditable || target.matches("button, a, textarea, summary");
    if (event.key === "Escape") void this.dismiss();
    else if (event.key === "Enter" && primary && !takesEnter) void this.press(primary);
    else return;
    event.preventDefault();
  }

  private draw(): void {
    const { title, content, buttons = [], resizable, padded = true } = this.options;
    const drawButton = (button: DialogButton) => html`
      <button
        class=${button.danger ? "danger" : button.primary ? "primary" : ""}
        ?data-primary=${button.primary}
        ?disabled=${button.disabled}
        @click=${() => this.press(button)}
      >
        ${button.label}
      </button>
    `;
    render(
      html`<div
        class="dialog-frame"
        role="dialog"
        aria-label=${title}
        aria-modal=${this.modal}
        tabindex="-1"
        @keydown=${this.onKey}
        @pointerdown=${() => this.stack.raise()}
      >
        <div class="dialog-title" @pointerdown=${this.startMove}>
          <h2>${title}</h2>
          <button class="icon-button" aria-label="Close dialog" @click=${this.dismiss}>${icon(X)}</button>
        </div>
        <div class="dialog-body ${padded ? "padded" : ""}">${content}</div>
        ${this.error ? html`<div class="dialog-error error-text" role="alert">${this.error}</div>` : nothing}
        ${buttons.length > 0 ? html`<div class="dialog-buttons">${buttons.map(drawButton)}</div>` : nothing}
        ${resizable ? html`<div class="dialog-grip" @pointerdown=${this.startResize}></div>` : nothing}
      </div>`,
      this.layer,
      { host: this },
    );
  }
}
