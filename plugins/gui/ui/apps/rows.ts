// Draws the rows of an app's form.
import { html, nothing, type TemplateResult } from "lit";
import type { AppField } from "retort-workbench";
import { isData } from "../../src/apps/fields.ts";
import { choice, list, numberField, radios, rangeField, textField, toggle } from "../controls/index.ts";
import type { AppForm } from "./form.ts";

const HEADERS = [
  { value: "auto", label: "Detect" },
  { value: "yes", label: "In the first row" },
  { value: "no", label: "None" },
];

const PLACES = [
  { value: "sheet", label: "New sheet" },
  { value: "cell", label: "At a cell" },
];

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");
}

function common(form: AppForm, name: string) {
  return { id: name, invalid: form.problemOf(name) !== undefined, describedBy: `${name}-note` };
}

function drawNote(form: AppForm, name: string, hint: string | undefined, isWide = false): TemplateResult {
  const problem = form.problemOf(name);
  const classes = `note ${problem ? "error-text" : "hint"} ${isWide ? "wide" : ""}`;
  const text = problem ? sentence(problem) : (form.summaryOf(name) ?? hint ?? nothing);
  return html`<p id="${name}-note" class=${classes} aria-live="polite">${text}</p>`;
}

function drawRange(form: AppForm, name: string, value: string): TemplateResult {
  return rangeField({
    ...common(form, name),
    value,
    following: form.follows(name),
    onFocus: () => form.follow(name),
    onInput: (text) => form.enter(name, text),
  });
}

function drawSet(form: AppForm, field: Extract<AppField, { kind: "set" }>): TemplateResult {
  const chosen = form.draft.entries[field.name] as string[];
  const all = field.options.map(({ value }) => value);
  const drawOption = ({ value, label }: (typeof field.options)[number]) =>
    toggle({
      title: label,
      checked: chosen.includes(value),
      onChange: (on) =>
        form.enter(
          field.name,
          all.filter((other) => (other === value ? on : chosen.includes(other))),
        ),
    });
  return html`<h3 class="wide">${field.label}</h3>
    <div class="set wide" role="group" aria-label=${field.label}>
      ${toggle({
        id: field.name,
        title: "All",
        checked: chosen.length === all.length,
        onChange: (on) => form.enter(field.name, on ? all : []),
      })}
      ${field.options.map(drawOption)}
    </div>`;
}

function drawNumber(form: AppForm, field: Extract<AppField, { kind: "number" | "integer" }>): TemplateResult {
  const { name, label, unit } = field;
  const { app, picked, entries } = form.draft;
  const isPickable = app.pick?.fields.includes(name);
  const input = numberField({
    ...common(form, name),
    label: isPickable ? `${label} value` : undefined,
    value: String(entries[name]),
    disabled: isPickable && !picked.has(name),
    onInput: (text) => form.enter(name, text),
  });
  const caption = isPickable
    ? toggle({
        title: label,
        checked: picked.has(name),
        disabled: !picked.has(name) && picked.size >= app.pick!.max,
        onChange: (on) => form.change(() => (on ? picked.add(name) : picked.delete(name))),
      })
    : html`<label for=${name}>${label}</label>`;
  return html`${caption}<span class="row">${input}<span class="unit">${unit}</span></span>`;
}

function drawControl(form: AppForm, field: AppField): TemplateResult {
  const { name, label } = field;
  const entry = form.draft.entries[name];
  const options = { ...common(form, name), value: String(entry) };
  const enter = (value: string | boolean) => form.enter(name, value);
  const caption = html`<label for=${name}>${label}</label>`;
  if (isData(field)) return html`${caption}${drawRange(form, name, options.value)}`;
  switch (field.kind) {
    case "number":
    case "integer":
      return drawNumber(form, field);
    case "toggle":
      return html`<div class="wide">
        ${toggle({ ...options, title: label, checked: entry === true, onChange: enter })}
      </div>`;
    case "choice":
      return html`${caption}${choice({ ...options, options: field.options, onChange: enter })}`;
    case "set":
      return drawSet(form, field);
    case "list": {
      const items = { options: form.itemsOf(name), onChange: (value: string) => form.choose(name, value) };
      return html`<div class="wide">${list({ ...options, ...items, label, rows: field.rows })}</div>`;
    }
    default: {
      const placeholder = field.kind === "text" ? field.placeholder : undefined;
      return html`${caption}${textField({ ...options, placeholder, onInput: enter })}`;
    }
  }
}

export function drawField(form: AppForm, field: AppField): TemplateResult {
  const isWide = ["toggle", "set", "list"].includes(field.kind);
  const endsPick = form.draft.app.pick?.fields.at(-1) === field.name;
  return html`${field.section ? html`<h3 class="wide">${field.section}</h3>` : nothing}
  ${drawControl(form, field)} ${drawNote(form, field.name, field.hint, isWide)}
  ${endsPick ? drawNote(form, "pick", undefined, true) : nothing}`;
}

export function drawHeaders(form: AppForm): TemplateResult {
  const { draft } = form;
  const onChange = (value: string) => form.change(() => (draft.headers = value as typeof draft.headers));
  return html`<label for="headers">Headers</label>
    ${choice({ id: "headers", options: HEADERS, value: draft.headers, onChange })}`;
}

export function drawOutput(form: AppForm): TemplateResult {
  const { draft } = form;
  const { app, output } = draft;
  const place = radios({
    group: "place",
    label: "Report",
    options: PLACES,
    value: output.atCell ? "cell" : "sheet",
    onChange: (value) => form.placeAtCell(value === "cell"),
  });
  const cell = html`<label for="output">First cell</label>${drawRange(form, "output", output.address)}
    ${drawNote(form, "output", "The report replaces what it covers. Undo brings that back.")}`;
  const onChange = (on: boolean) => form.change(() => (draft.plot = on));
  const plot =
    app.plot && form.context.has("plotter") && toggle({ title: app.plot, checked: draft.plot, onChange });
  return html`${draft.workbooks || plot ? html`<h3 class="wide">Output</h3>` : nothing}
  ${draft.workbooks ? html`<span>Report</span>${place}` : nothing} ${output.atCell ? cell : nothing}
  ${plot ? html`<div class="wide">${plot}</div>` : nothing}`;
}
