import { html, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { live } from "lit/directives/live.js";
import type { Content } from "retort-workbench/ui";
import type { ControlOptions } from "./options.ts";

export interface TextOptions extends ControlOptions {
  value: string;
  placeholder?: string;
  readonly?: boolean;
  multiline?: boolean;
  type?: "text" | "password" | "search";
  /** "number" aligns figures; "warning" marks a value that is doubtful but accepted. */
  classes?: string;
  onInput?(value: string): void;
  onFocus?(): void;
}

export function textField(options: TextOptions): TemplateResult {
  const onInput = (event: Event) => options.onInput?.((event.target as HTMLInputElement).value);
  const onFocus = () => options.onFocus?.();
  if (options.multiline) {
    return html`<textarea
      id=${ifDefined(options.id)}
      class="field ${options.classes}"
      title=${ifDefined(options.tip)}
      placeholder=${ifDefined(options.placeholder)}
      aria-label=${ifDefined(options.label)}
      aria-describedby=${ifDefined(options.describedBy)}
      aria-invalid=${options.invalid ? "true" : "false"}
      ?disabled=${options.disabled}
      ?readonly=${options.readonly}
      .value=${live(options.value)}
      @input=${onInput}
      @focus=${onFocus}
    ></textarea>`;
  }
  return html`<input
    type=${options.type ?? "text"}
    id=${ifDefined(options.id)}
    class="field ${options.classes}"
    title=${ifDefined(options.tip)}
    placeholder=${ifDefined(options.placeholder)}
    aria-label=${ifDefined(options.label)}
    aria-describedby=${ifDefined(options.describedBy)}
    aria-invalid=${options.invalid ? "true" : "false"}
    autocomplete="off"
    spellcheck="false"
    ?disabled=${options.disabled}
    ?readonly=${options.readonly}
    .value=${live(options.value)}
    @input=${onInput}
    @focus=${onFocus}
  />`;
}

/** A text box, because a native number input hides what was typed when it is no number. */
export function numberField(options: TextOptions): TemplateResult {
  return textField({ ...options, classes: `number ${options.classes ?? ""}` });
}

/** The finite number that a text spells, with a decimal point. */
export function parseNumber(text: string): number | undefined {
  const plain = text.trim().replace("−", "-");
  const isDecimal = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain);
  return isDecimal && Number.isFinite(Number(plain)) ? Number(plain) : undefined;
}

export function button(
  options: ControlOptions & { title: Content; primary?: boolean; onClick(): void },
): TemplateResult {
  return html`<button
    type="button"
    id=${ifDefined(options.id)}
    class=${options.primary ? "primary" : ""}
    title=${ifDefined(options.tip)}
    aria-label=${ifDefined(options.label)}
    ?disabled=${options.disabled}
    @click=${() => options.onClick()}
  >
    ${options.title}
  </button>`;
}
