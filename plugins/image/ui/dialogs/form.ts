// Small dialogs of native controls, whose own constraints do the checking.
import { html, nothing, render, type TemplateResult } from "lit";
import type { Dialogs } from "retort-workbench/ui";

export type Values = Record<string, string>;

interface FormOptions {
  title: string;
  fields: TemplateResult;
  accept?: string;
  /** Hears of each change that leaves the form valid. */
  changed?(values: Values): void;
}

interface Limits {
  min?: number;
  max?: number;
  step?: number;
  optional?: boolean;
}

function labelled(label: string, name: string, control: TemplateResult): TemplateResult {
  return html`<label for="image-${name}">${label}</label>${control}`;
}

export function numberField(
  label: string,
  name: string,
  value: number | "",
  { min, max, step, optional }: Limits,
): TemplateResult {
  return labelled(
    label,
    name,
    html`<input
      id="image-${name}"
      name=${name}
      type="number"
      value=${value}
      min=${min ?? nothing}
      max=${max ?? nothing}
      step=${step ?? "any"}
      ?required=${!optional}
    />`,
  );
}

export function textField(
  label: string,
  name: string,
  value: string,
  type: "text" | "color" = "text",
): TemplateResult {
  return labelled(
    label,
    name,
    html`<input
      id="image-${name}"
      name=${name}
      type=${type}
      value=${value}
      required
      maxlength="20"
      autocomplete="off"
    />`,
  );
}

export function choiceField(
  label: string,
  name: string,
  value: string,
  choices: Record<string, string>,
): TemplateResult {
  const options = Object.entries(choices).map(
    ([key, text]) => html`<option value=${key} ?selected=${key === value}>${text}</option>`,
  );
  return labelled(
    label,
    name,
    html`<select id="image-${name}" name=${name}>
      ${options}
    </select>`,
  );
}

/** Resolves to undefined if the user cancels. */
export async function ask(
  dialogs: Dialogs,
  { title, fields, accept = "OK", changed }: FormOptions,
): Promise<Values | undefined> {
  const form = Object.assign(document.createElement("form"), { className: "form" });
  render(fields, form);
  const values = () => Object.fromEntries(new FormData(form)) as Values;
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("input", () => form.checkValidity() && changed?.(values()));
  function check(): void {
    const invalid = form.querySelector<HTMLInputElement>("input:invalid");
    if (!invalid) return;
    invalid.focus();
    throw new Error(`${invalid.labels![0].textContent}: ${invalid.validationMessage}`);
  }
  const buttons = [{ label: "Cancel" }, { label: accept, primary: true, run: check }];
  const { closed } = dialogs.open({ title, content: form, width: 340, buttons });
  return (await closed) === accept ? values() : undefined;
}
