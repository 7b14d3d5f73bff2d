import { css } from "lit";

export type Theme = "light" | "dark";

/**
 * The look of native controls, for a Lit element's `styles`. Content without a shadow root has it already.
 *
 * Classes: `button.primary`, `.danger`, `.quiet` (no border), `.icon-button`; `.toolbar` with `.separator` and
 * `.spacer`; `.form` (labels and controls in two columns; `.wide` spans both); `.row`, `.stack`; `table.data`
 * with `.number` cells; `[role=tablist]`; `.hint`, `.error-text`, `.mono`, `.empty`, `.visually-hidden`.
 *
 * Tokens, each `--retort-…`: `background`, `surface`, `chrome`, `hover`, `selection`, `border`, `control-border`,
 * `text`, `muted`, `accent`, `accent-text`, `on-accent`, `danger`, `warning`, `success`, `shadow`, `radius`,
 * `font`, `mono`, `font-size`, and `syntax-keyword`, `-string`, `-number`, `-comment`, `-function`.
 */
export const controlStyles = css`
  *,
  *::before,
  *::after {
    box-sizing: border-box;
    scrollbar-width: thin;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--retort-accent-text);
    outline-offset: -1px;
  }
  a {
    color: var(--retort-accent-text);
  }
  code,
  pre,
  kbd,
  .mono {
    font-family: var(--retort-mono);
  }
  .icon {
    display: inline-block;
    flex: none;
    width: var(--icon-size, 16px);
    height: var(--icon-size, 16px);
    vertical-align: middle;
  }
  span.icon {
    background: currentColor;
    mask: var(--icon) center / contain no-repeat;
    forced-color-adjust: preserve-parent-color;
  }

  button,
  input,
  select,
  textarea {
    font: inherit;
    color: var(--retort-text);
  }
  button,
  select,
  textarea,
  input:where(:not([type="checkbox"], [type="radio"], [type="range"])) {
    min-height: 28px;
    padding: 3px 8px;
    border: 1px solid var(--retort-control-border);
    border-radius: var(--retort-radius);
    background: var(--retort-background);
  }
  input {
    min-width: 0;
    accent-color: var(--retort-accent);
  }
  input[type="color"] {
    width: 36px;
    padding: 2px;
  }
  ::placeholder {
    color: var(--retort-muted);
  }
  [aria-invalid="true"] {
    border-color: var(--retort-danger);
  }
  :disabled,
  [aria-disabled="true"] {
    opacity: 0.45;
    cursor: default;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    padding: 3px 12px;
    white-space: nowrap;
    cursor: pointer;
  }
  button.quiet,
  button.icon-button {
    padding: 3px 8px;
    border-color: transparent;
    background: none;
  }
  button.icon-button {
    flex: none;
    width: 28px;
    padding: 0;
  }
  button:hover:enabled {
    background: var(--retort-hover);
  }
  button[aria-pressed="true"],
  button[aria-pressed="true"]:hover:enabled {
    background: var(--retort-selection);
    color: var(--retort-accent-text);
  }
  button.primary,
  button.danger {
    --fill: var(--retort-accent);
    border-color: transparent;
    background: var(--fill);
    color: var(--retort-on-accent);
    font-weight: 600;
    outline-offset: 1px;
  }
  button.danger {
    --fill: #c42b2b;
    color: white;
  }
  button:is(.primary, .danger):hover:enabled {
    background: color-mix(in srgb, var(--fill) 86%, black);
  }
  label:has(> input:is([type="checkbox"], [type="radio"])) {
    display: inline-flex;
    align-items: center;
    gap: 6px;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 8px 12px 12px;
    border: 1px solid var(--retort-border);
    border-radius: var(--retort-radius);
  }
  legend {
    padding: 0 4px;
    font-weight: 600;
  }

  .row,
  .toolbar {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  .stack {
    display: flex;
    flex-direction: column;
    gap: 10px;
  }
  .toolbar {
    flex: none;
    flex-wrap: wrap;
    gap: 2px;
    padding: 3px 6px;
    border-bottom: 1px solid var(--retort-border);
  }
  .toolbar .separator {
    width: 1px;
    height: 18px;
    margin: 0 4px;
    background: var(--retort-border);
  }
  .spacer {
    flex: 1;
  }
  .form {
    display: grid;
    grid-template-columns: max-content minmax(0, 1fr);
    align-items: center;
    gap: 8px 12px;
  }
  .form > .wide {
    grid-column: 1 / -1;
  }
  .hint {
    color: var(--retort-muted);
    font-size: 0.92em;
  }
  .error-text {
    color: var(--retort-danger);
  }
  .empty {
    margin: auto;
    padding: 20px;
    color: var(--retort-muted);
    text-align: center;
  }
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }

  table.data {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  table.data :is(th, td) {
    padding: 4px 10px;
    border-bottom: 1px solid var(--retort-border);
    text-align: left;
  }
  table.data thead th {
    position: sticky;
    top: 0;
    background: var(--retort-surface);
    font-weight: 600;
  }
  table.data .number {
    text-align: right;
  }

  [role="tablist"] {
    display: flex;
    border-bottom: 1px solid var(--retort-border);
  }
  button[role="tab"] {
    border: none;
    border-radius: 0;
    background: none;
    color: var(--retort-muted);
  }
  button[role="tab"][aria-selected="true"] {
    box-shadow: inset 0 -2px var(--retort-accent-text);
    color: var(--retort-text);
  }
`;
