// Controls that are bound to a field of a chart or series, and change it at once.
import { html, noChange, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { isoText, parseIsoDate } from "../../../workbook/ui/public.ts";
import { valueAt, type Patch } from "../../src/model/store.ts";

export interface NumberOptions {
  min?: number;
  max?: number;
  step?: number;
  /** What is used while the field is unset. A field that has this also gets a Reset button. */
  automatic?: number | string;
  /** What is shown while the field is unset, if it cannot be reset. */
  fallback?: number;
  /** The field holds a fraction, shown as a percentage. */
  percent?: boolean;
}

export interface Choice {
  value: string | number;
  label: string;
  /** Why it cannot be chosen. */
  problem?: string;
}

/** Every change goes through `change`, which returns what is wrong with it if it is refused. */
export interface Binding {
  target: object;
  change(patch: Patch): string | undefined;
  report(path: string, problem: string | undefined): void;
  /** The field whose last entry was refused. */
  refused?: string;
  /** The field whose text is left as it was typed, since "1." and "0.0" may be on their way to other numbers. */
  typing?: string;
  type(path: string): void;
  leave(): void;
}

function inputOf(event: Event): HTMLInputElement {
  return event.target as HTMLInputElement;
}

export class Fields {
  /** @param disabled Disables all the controls that this makes. */
  constructor(
    private readonly binding: Binding,
    private readonly disabled = false,
  ) {}

  /** The same fields, disabled unless a condition holds. */
  onlyIf(condition: unknown): Fields {
    return new Fields(this.binding, this.disabled || !condition);
  }

  get<T>(path: string): T | undefined {
    return valueAt(this.binding.target, path) as T | undefined;
  }

  set(path: string, value: unknown): void {
    this.binding.report(path, this.binding.change({ [path]: value }));
  }

  number(label: string, path: string, options: NumberOptions = {}): TemplateResult {
    const { min, max, step = "any", automatic, fallback, percent } = options;
    const stored = this.get<number>(path) ?? fallback;
    const value = percent && stored !== undefined ? Math.round(stored * 100) : stored;
    const enter = (event: Event) => {
      this.binding.type(path);
      const { value: text, valueAsNumber: number, validity } = inputOf(event);
      if (text === "" && !validity.badInput && automatic !== undefined) return this.set(path, undefined);
      if (number >= (min ?? -Infinity) && number <= (max ?? Infinity))
        return this.set(path, percent ? number / 100 : number);
      return this.binding.report(
        path,
        `${label} must be a number${max === undefined ? "" : ` from ${min} to ${max}`}.`,
      );
    };
    const input = html`<input
      id=${path}
      type="number"
      min=${min ?? nothing}
      max=${max ?? nothing}
      step=${step}
      placeholder=${automatic ?? nothing}
      .value=${this.binding.typing === path ? noChange : live(String(value ?? ""))}
      aria-invalid=${this.binding.refused === path}
      ?disabled=${this.disabled}
      @input=${enter}
      @blur=${() => this.binding.leave()}
    />`;
    return this.row(label, path, input, automatic !== undefined);
  }

  /** A serial number, written as a date or a time. */
  date(label: string, path: string, automatic: string): TemplateResult {
    const stored = this.get<number>(path);
    const shown = stored === undefined ? "" : (isoText(stored) ?? String(stored));
    const enter = (event: Event) => {
      this.binding.type(path);
      const text = inputOf(event).value.trim();
      const date = parseIsoDate(text);
      if (date || text === "") return this.set(path, date?.value);
      return this.binding.report(path, `${label} must be written like 2024-03-01 or 14:30.`);
    };
    const input = html`<input
      id=${path}
      placeholder=${automatic}
      .value=${this.binding.typing === path ? noChange : live(shown)}
      aria-invalid=${this.binding.refused === path}
      ?disabled=${this.disabled}
      @input=${enter}
      @blur=${() => this.binding.leave()}
    />`;
    return this.row(label, path, input, true);
  }

  text(label: string, path: string, placeholder = ""): TemplateResult {
    const input = html`<input
      id=${path}
      placeholder=${placeholder}
      .value=${live(this.get<string>(path) ?? "")}
      ?disabled=${this.disabled}
      @input=${(event: Event) => this.set(path, inputOf(event).value || undefined)}
    />`;
    return this.row(label, path, input);
  }

  color(label: string, path: string, automatic: string): TemplateResult {
    const input = html`<input
      id=${path}
      type="color"
      .value=${live(this.get<string>(path) ?? automatic)}
      ?disabled=${this.disabled}
      @input=${(event: Event) => this.set(path, inputOf(event).value)}
    />`;
    return this.row(label, path, input, true);
  }

  choice(
    label: string,
    path: string,
    choices: Choice[] | Record<string, string>,
    fallback?: string,
  ): TemplateResult {
    const list: Choice[] = Array.isArray(choices)
      ? choices
      : Object.entries(choices).map(([value, text]) => ({ value, label: text }));
    const chosen = this.get(path) ?? fallback;
    const options = list.map(
      ({ value, label: text, problem }) =>
        html`<option
          .selected=${live(value === chosen)}
          ?disabled=${Boolean(problem)}
          title=${problem ?? nothing}
        >
          ${text}
        </option>`,
    );
    const choose = (event: Event) =>
      this.set(path, list[(event.target as HTMLSelectElement).selectedIndex].value);
    return this.row(
      label,
      path,
      html`<select id=${path} ?disabled=${this.disabled} @change=${choose}>
        ${options}
      </select>`,
    );
  }

  radios(label: string, path: string, choices: Choice[]): TemplateResult {
    const buttons = choices.map(
      ({ value, label: text, problem }) =>
        html`<label title=${problem ?? nothing} class=${problem ? "hint" : ""}>
          <input
            type="radio"
            name=${path}
            .checked=${live(value === this.get(path))}
            ?disabled=${this.disabled || Boolean(problem)}
            @change=${() => this.set(path, value)}
          />${text}
        </label>`,
    );
    return html`<div class="wide radios" role="radiogroup" aria-label=${label}>${buttons}</div>`;
  }

  check(label: string, path: string, fallback = false): TemplateResult {
    return html`<label class="wide">
      <input
        type="checkbox"
        .checked=${live(this.get<boolean>(path) ?? fallback)}
        ?disabled=${this.disabled}
        @change=${(event: Event) => this.set(path, inputOf(event).checked)}
      />${label}
    </label>`;
  }

  private row(label: string, path: string, control: TemplateResult, resets = false): TemplateResult {
    const isSet = this.get(path) !== undefined || this.binding.refused === path;
    const reset = html`<button
      type="button"
      aria-label=${`Reset ${label.toLowerCase()}`}
      ?disabled=${this.disabled || !isSet}
      @click=${() => this.set(path, undefined)}
    >
      Reset
    </button>`;
    return html`<label for=${path}>${label}</label>
      <div class="row">${control}${resets ? reset : nothing}</div>`;
  }
}
