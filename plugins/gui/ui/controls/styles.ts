import { css } from "lit";

/** What the controls need beside `controlStyles`. */
export const fieldStyles = css`
  .field {
    width: 100%;
  }
  .field.number {
    font-variant-numeric: tabular-nums;
  }
  .field[readonly] {
    background: var(--retort-surface);
  }
  .field.warning {
    border-color: var(--retort-warning);
    background: color-mix(in srgb, var(--retort-warning) 14%, var(--retort-background));
  }
  .field[aria-invalid="true"] {
    border-color: var(--retort-danger);
    outline-color: var(--retort-danger);
    background: color-mix(in srgb, var(--retort-danger) 7%, var(--retort-background));
  }
  select.list {
    /* An empty list is otherwise lower than a full one, and its dialog would jump. */
    min-height: calc(var(--rows) * 21px + 6px);
    padding: 2px;
  }
  .list option {
    overflow: hidden;
    padding: 3px 6px;
    border-radius: 3px;
    text-overflow: ellipsis;
  }
  .toggle input {
    margin: 0;
  }
  .toggle:has(:disabled) span {
    opacity: 0.45;
  }
  .radios {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 16px;
  }
  .range {
    position: relative;
    display: flex;
    align-items: center;
    min-width: 0;
  }
  .range .field {
    padding-right: 28px;
  }
  .range .icon {
    position: absolute;
    right: 7px;
    color: var(--retort-muted);
    pointer-events: none;
  }
  .range.following .icon {
    color: var(--retort-accent-text);
  }
  .range.following .field:not([aria-invalid="true"]) {
    border-color: var(--retort-accent-text);
    background: color-mix(in srgb, var(--retort-accent-text) 7%, var(--retort-background));
  }
`;
