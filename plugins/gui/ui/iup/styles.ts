import { css } from "lit";

export const widgetStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-height: 100%;
  }
  .widget {
    display: flex;
    color: var(--retort-text);
  }
  .dialog {
    flex: 1;
    padding: 10px 16px 14px;
  }
  .dialog,
  .vbox,
  .tabs {
    flex-direction: column;
  }
  :is(.dialog, .radio, .frame, .page, fieldset) > .widget,
  .widget > :is(fieldset, button, .range),
  .pages {
    flex: 1;
  }
  .gridbox {
    display: grid;
    align-content: start;
    align-items: center;
  }
  .hbox > .toggle + .toggle {
    margin-left: 8px;
  }
  .label {
    align-items: center;
    gap: 6px;
  }
  .label span {
    white-space: pre;
  }
  .label.wraps span {
    white-space: pre-wrap;
  }
  .label.inactive {
    color: var(--retort-muted);
  }
  .rule {
    border-top: 1px solid var(--retort-border);
    border-left: 1px solid var(--retort-border);
  }
  fieldset,
  .page {
    display: flex;
  }
  .text .field {
    width: var(--width, 140px);
    min-width: 100%;
  }
  .text textarea {
    height: calc(var(--lines, 4) * 1lh + 8px);
    min-height: 100%;
    resize: none;
  }
  .widget.list {
    padding: 0;
  }
  .list select {
    width: var(--width, auto);
    min-width: max(100%, 80px);
  }
  .list select[size] {
    width: var(--width, 220px);
  }
  :is(.val, .progressbar) > * {
    flex: 1;
    accent-color: var(--retort-accent);
  }
  .pages {
    display: grid;
  }
  .page {
    grid-area: 1 / 1;
  }
  .tabs > .pages {
    padding-top: 10px;
  }
  .page[inert] {
    visibility: hidden;
  }
`;
