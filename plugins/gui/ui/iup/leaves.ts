// The widgets that hold no others, drawn with the controls of every app.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { WidgetEvent } from "../../src/iup/messages.ts";
import * as controls from "../controls/index.ts";
import type { Widget } from "./model.ts";

/** The window that a widget is drawn in. */
export interface Surface {
  /** Tells Lua of an event. Its `value`, if any, is the widget's new one. */
  send(widget: Widget, type: WidgetEvent["type"], details?: Partial<WidgetEvent>): void;
  /** Shows the sheets, and puts the address of each new selection in a text box. */
  followSelection(box: Widget): void;
  follower: controls.SelectionFollower;
}

type Painter = (widget: Widget, surface: Surface) => TemplateResult | typeof nothing;

/** IUP does not tie a label to its control, so the nearest title before it serves as its accessible name. */
function nameOf(widget: Widget): string {
  const siblings = widget.parent?.children ?? [];
  const before = siblings.slice(0, siblings.indexOf(widget));
  const title = before.findLast((sibling) => sibling.class !== "button" && sibling.caption())?.caption();
  return title?.replace(/[:=\s]+$/, "") || widget.get("tip") || widget.get("hint") || widget.class;
}

function common(widget: Widget): controls.ControlOptions {
  return { tip: widget.get("tip"), disabled: !widget.isActive };
}

function imageOf({ imageUrl }: Widget) {
  return imageUrl ? html`<img alt="" src=${imageUrl} />` : nothing;
}

/** The one character by which a text has grown, if that is all that has changed. */
function typedCharacter(before: string, after: string): string {
  const [old, now] = [Array.from(before), Array.from(after)];
  return now.length === old.length + 1 ? now[now.findIndex((character, i) => character !== old[i])] : "";
}

const text: Painter = (widget, { send, follower, followSelection }) => {
  const hint = widget.get("hint");
  const value = hint === undefined ? (widget.get("value") ?? "") : "";
  const problem = widget.get("problem");
  const isNumber = controls.parseNumber(value) !== undefined;
  const options = {
    ...common(widget),
    label: nameOf(widget),
    value,
    readonly: widget.isOn("readonly"),
    onInput: (next: string) => send(widget, "type", { value: next, typed: typedCharacter(value, next) }),
  };
  if (widget.get("control") === "range") {
    return controls.rangeField({
      ...options,
      following: follower.follows(widget.id),
      onFocus: () => followSelection(widget),
    });
  }
  if (widget.get("control") === "number") {
    return controls.numberField({
      ...options,
      tip: problem ?? options.tip,
      invalid: problem !== undefined && !isNumber,
      classes: problem && isNumber ? "warning" : "",
    });
  }
  return controls.textField({
    ...options,
    placeholder: hint ?? widget.get("cuebanner"),
    multiline: widget.isOn("multiline"),
    type: widget.isOn("password") ? "password" : "text",
  });
};

/** Its value has a "+" or a "-" for each item. */
function multipleList(widget: Widget, { send }: Surface, options: controls.Option[], rows: number) {
  const onChange = ({ target }: Event) => {
    const marks = Array.from((target as HTMLSelectElement).options, (it) => (it.selected ? "+" : "-"));
    send(widget, "choose", { value: marks.join("") });
  };
  const isChosen = (index: number) => widget.get("value")?.[index] === "+";
  return html`<select
    multiple
    class="field list"
    size=${rows}
    aria-label=${nameOf(widget)}
    ?disabled=${!widget.isActive}
    @change=${onChange}
  >
    ${options.map(({ label }, i) => html`<option .selected=${live(isChosen(i))}>${label}</option>`)}
  </select>`;
}

const list: Painter = (widget, surface) => {
  const items = Array.from({ length: Number(widget.get("count")) }, (_, index) => {
    return { value: String(index + 1), label: widget.get(String(index + 1)) ?? "" };
  });
  const rows = Number(widget.get("visiblelines")) || 6;
  if (widget.isOn("multiple")) return multipleList(widget, surface, items, rows);
  const options = {
    ...common(widget),
    label: nameOf(widget),
    options: items,
    value: widget.get("value"),
    onChange: (value: string) => surface.send(widget, "choose", { value }),
  };
  return widget.isOn("dropdown") ? controls.choice(options) : controls.list({ ...options, rows });
};

const toggle: Painter = (widget, { send }) => {
  const radio = widget.enclosing("radio");
  return controls.toggle({
    ...common(widget),
    title: widget.caption(),
    label: widget.caption() ? undefined : nameOf(widget),
    checked: widget.isOn("value"),
    group: radio && `radio-${radio.id}`,
    onChange(checked) {
      for (const other of radio?.all() ?? [])
        if (other.class === "toggle" && other.enclosing("radio") === radio) other.set("value", "OFF");
      send(widget, "toggle", { value: checked ? "ON" : "OFF" });
    },
  });
};

const button: Painter = (widget, { send }) =>
  controls.button({
    ...common(widget),
    title: html`${imageOf(widget)}${widget.caption()}`,
    label: widget.caption() ? undefined : nameOf(widget),
    onClick: () => send(widget, "press"),
  });

const val: Painter = (widget, { send }) =>
  html`<input
    type="range"
    step="any"
    aria-label=${nameOf(widget)}
    min=${widget.get("min") ?? 0}
    max=${widget.get("max") ?? 1}
    ?disabled=${!widget.isActive}
    .value=${live(widget.get("value") ?? "0")}
    @input=${({ target }: Event) => send(widget, "slide", { value: (target as HTMLInputElement).value })}
  />`;

const progressbar: Painter = (widget) => {
  const [min, max, value] = ["min", "max", "value"].map((name) => Number(widget.get(name)));
  return html`<progress aria-label=${nameOf(widget)} value=${(value - min) / (max - min) || 0}></progress>`;
};

export const leaves: Record<string, Painter | undefined> = {
  label: (widget) => html`${imageOf(widget)}<span>${widget.caption()}</span>`,
  text,
  list,
  toggle,
  button,
  val,
  progressbar,
};
