import { html, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { live } from "lit/directives/live.js";
import type { ControlOptions } from "./options.ts";

export interface Option {
  value: string;
  label: string;
}

interface ToggleOptions extends ControlOptions {
  title: string;
  checked: boolean;
  /** Makes it a radio button. The name must be unique in the workbench. */
  group?: string;
  onChange(checked: boolean): void;
}

export function toggle(options: ToggleOptions): TemplateResult {
  return html`<label class="toggle" title=${ifDefined(options.tip)}>
    <input
      type=${options.group ? "radio" : "checkbox"}
      id=${ifDefined(options.id)}
      name=${ifDefined(options.group)}
      aria-label=${ifDefined(options.label)}
      aria-describedby=${ifDefined(options.describedBy)}
      ?disabled=${options.disabled}
      .checked=${live(options.checked)}
      @change=${(event: Event) => options.onChange((event.target as HTMLInputElement).checked)}
    />
    <span>${options.title}</span>
  </label>`;
}

interface ChoiceOptions extends ControlOptions {
  options: readonly Option[];
  value: string | undefined;
  onChange(value: string): void;
}

function select(options: ChoiceOptions, rows?: number): TemplateResult {
  const needsBlank = !rows && !options.options.some(({ value }) => value === options.value);
  const choose = ({ target }: Event) => {
    const { value } = target as HTMLSelectElement | HTMLOptionElement;
    if (value !== options.value) options.onChange(value);
  };
  // A list tells of a click only as the button comes up, and being drawn again meanwhile would undo it.
  const onPress = (event: Event) => rows && event.target instanceof HTMLOptionElement && choose(event);
  return html`<select
    id=${ifDefined(options.id)}
    class=${rows ? "field list" : "field"}
    size=${ifDefined(rows)}
    .style=${`--rows: ${rows ?? 1}`}
    title=${ifDefined(options.tip)}
    aria-label=${ifDefined(options.label)}
    aria-describedby=${ifDefined(options.describedBy)}
    aria-invalid=${options.invalid ? "true" : "false"}
    ?disabled=${options.disabled}
    @change=${choose}
    @mousedown=${onPress}
  >
    ${needsBlank ? html`<option hidden .selected=${live(true)}></option>` : ""}
    ${options.options.map(
      ({ value, label }) =>
        html`<option
          value=${value}
          title=${ifDefined(rows ? label : undefined)}
          .selected=${live(value === options.value)}
        >
          ${label}
        </option>`,
    )}
  </select>`;
}

/** A drop-down list. */
export function choice(options: ChoiceOptions): TemplateResult {
  return select(options);
}

/** A list that shows several rows at once. */
export function list(options: ChoiceOptions & { rows?: number }): TemplateResult {
  return select(options, Math.max(options.rows ?? 8, 2));
}

export function radios(options: ChoiceOptions & { group: string }): TemplateResult {
  const { group, disabled } = options;
  return html`<div class="radios" role="radiogroup" aria-label=${ifDefined(options.label)}>
    ${options.options.map(({ value, label }) =>
      toggle({
        title: label,
        group,
        disabled,
        checked: value === options.value,
        onChange: () => options.onChange(value),
      }),
    )}
  </div>`;
}
