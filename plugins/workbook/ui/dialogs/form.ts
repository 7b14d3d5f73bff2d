import { html, render, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/** A dialog's content, which is drawn again from its state after every change made through its controls. */
export class Form<State extends object> {
  readonly element = document.createElement("div");

  constructor(
    readonly state: State,
    private readonly view: (form: Form<State>) => TemplateResult,
  ) {
    this.draw();
  }

  draw(): void {
    render(this.view(this), this.element);
  }

  update(changes: Partial<State>): void {
    Object.assign(this.state, changes);
    this.draw();
  }

  checkbox(label: string, key: keyof State): TemplateResult {
    const onChange = (event: Event) =>
      this.update({ [key]: (event.target as HTMLInputElement).checked } as Partial<State>);
    return html`<label
      ><input type="checkbox" .checked=${Boolean(this.state[key])} @change=${onChange} />${label}</label
    >`;
  }

  /** A label and a text box, for a `.form`. */
  text(label: string, key: keyof State & string): TemplateResult {
    const onInput = (event: Event) =>
      this.update({ [key]: (event.target as HTMLInputElement).value } as Partial<State>);
    return html`<label for="workbook-${key}">${label}</label>
      <input
        id="workbook-${key}"
        spellcheck="false"
        autocomplete="off"
        .value=${live(this.state[key])}
        @input=${onInput}
      />`;
  }

  /** A list of labelled values. */
  select<Value>(
    label: string,
    options: [string, Value][],
    present: Value,
    choose: (value: Value) => void,
  ): TemplateResult {
    const onChange = (event: Event) => {
      choose(options[(event.target as HTMLSelectElement).selectedIndex][1]);
      this.draw();
    };
    return html`<select aria-label=${label} @change=${onChange}>
      ${options.map(([text, value]) => html`<option .selected=${live(value === present)}>${text}</option>`)}
    </select>`;
  }
}
