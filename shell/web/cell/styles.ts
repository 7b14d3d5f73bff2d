import { css } from "lit";

export const cellStyles = css`
  :host {
    display: block;
    margin: 1em 0;
    --retort-font-size: 14px;
  }
  :host([hidden]) {
    display: none;
  }
  .themed {
    position: relative;
    overflow: clip;
    border: 1px solid var(--retort-border);
    border-radius: calc(var(--retort-radius) + 2px);
    background: var(--retort-background);
    isolation: isolate;
    container-type: inline-size;
  }
  .themed:has(textarea:focus) {
    border-color: var(--retort-accent-text);
  }
  .source {
    display: flex;
    align-items: start;
    background: var(--retort-surface);
  }
  .actions {
    display: flex;
    gap: 2px;
    padding: 6px 6px 6px 0;
  }
  .actions .primary,
  .actions .danger {
    min-width: 76px;
    margin-left: 4px;
  }
  @container (width < 480px) {
    .source {
      flex-direction: column;
      align-items: stretch;
    }
    .actions {
      justify-content: end;
    }
  }

  .editor {
    position: relative;
    flex: 1;
    min-width: 0;
  }
  .editor :is(pre, textarea) {
    width: 100%;
    margin: 0;
    padding: 10px 12px;
    border: none;
    font: 1em / 1.45 var(--retort-mono);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    tab-size: 4;
  }
  .editor textarea {
    position: absolute;
    inset: 0;
    height: 100%;
    overflow: hidden;
    outline: none;
    background: none;
    color: transparent;
    caret-color: var(--retort-text);
    resize: none;
  }
  .editor textarea::selection {
    background: color-mix(in srgb, var(--retort-accent-text) 30%, transparent);
  }

  .output {
    max-height: var(--retort-output-height, 24em);
    overflow: auto;
    font-family: var(--retort-mono);
  }
  .output:not(:empty) {
    padding: 8px 0;
    border-top: 1px solid var(--retort-border);
  }
  .output .block {
    padding-left: 12px;
  }
  .advice .row {
    padding: 0 6px 6px 12px;
  }
  .panel {
    position: relative;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: var(--retort-panel-height, 380px);
    overflow: auto;
    border-top: 1px solid var(--retort-border);
    isolation: isolate;
  }
`;
