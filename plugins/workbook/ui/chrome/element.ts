import { LitElement } from "lit";
import type { Subscription } from "rxjs";
import type { Controller } from "../controller.ts";

/** An element that is drawn again whenever the workbooks or the selection change. */
export class ControlledElement extends LitElement {
  private subscription?: Subscription;

  constructor(protected readonly controller: Controller) {
    super();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.subscription = this.controller.redraw$.subscribe(() => this.requestUpdate());
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.subscription?.unsubscribe();
  }

  protected run(command: string, ...args: unknown[]): void {
    this.controller.attempt(() => this.controller.context.commands.execute(`workbook.${command}`, ...args));
  }
}
