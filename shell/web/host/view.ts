import { LitElement } from "lit";
import { merge, type Observable, type Subscription } from "rxjs";
import type { UiHost } from "./host.ts";

/** An element of the shell, which draws again whenever something that it watches fires. */
export abstract class View extends LitElement {
  private watching?: Subscription;

  constructor(protected readonly host: UiHost) {
    super();
  }

  protected watched(): Observable<unknown>[] {
    return [];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.watching = merge(...this.watched()).subscribe(() => this.requestUpdate());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.watching?.unsubscribe();
  }

  protected query<T extends HTMLElement>(selector: string): T | null {
    return this.renderRoot?.querySelector<T>(selector) ?? null;
  }

  protected queryAll<T extends HTMLElement>(selector: string): T[] {
    return [...this.renderRoot.querySelectorAll<T>(selector)];
  }
}
