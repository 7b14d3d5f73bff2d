import { html, type TemplateResult } from "lit";
import { SquareDashedMousePointer } from "lucide";
import type { Subscription } from "rxjs";
import type { Disposable } from "retort-workbench";
import { icon } from "retort-workbench/ui";
import type { RangeRef, WorkbookService } from "../../../workbook/ui/public.ts";
import { textField, type TextOptions } from "./text.ts";

/** Hands each new selection of cells to the one range field that has last asked for it. */
export class SelectionFollower implements Disposable {
  private readonly subscription?: Subscription;
  private following?: { key: unknown; take(address: string, range: RangeRef): void };

  /** `changed` is called when another field, or none, starts to follow. */
  constructor(
    workbooks: WorkbookService | undefined,
    private readonly changed: () => void,
  ) {
    this.subscription = workbooks?.selection$.subscribe((range) => {
      if (range) this.following?.take(workbooks.address(range), range);
    });
  }

  follow(key: unknown, take: (address: string, range: RangeRef) => void): void {
    this.following = { key, take };
    this.changed();
  }

  follows(key: unknown): boolean {
    return this.following !== undefined && this.following.key === key;
  }

  stop(): void {
    if (!this.following) return;
    this.following = undefined;
    this.changed();
  }

  dispose(): void {
    this.subscription?.unsubscribe();
  }
}

/** A text box for an address. Start following the selection in `onFocus`. */
export function rangeField(options: TextOptions & { following?: boolean }): TemplateResult {
  return html`<span class="range ${options.following ? "following" : ""}">
    ${textField({ placeholder: "Select cells", ...options })} ${icon(SquareDashedMousePointer)}
  </span>`;
}
