import { css } from "lit";

export const helpStyles = css`
  :host {
    display: flex;
    flex-direction: column;
  }
  .toolbar {
    flex-wrap: nowrap;
  }
  .toolbar input {
    flex: 1;
    margin-left: 4px;
  }
  .body {
    flex: 1;
    padding: 0 14px 16px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  h2 {
    margin: 14px 0 10px;
    font-size: 1.3em;
  }
  h2:focus-visible {
    outline: none;
  }
  h2 a {
    text-decoration-thickness: 1px;
    font-weight: 400;
  }
  h3 {
    margin: 16px 0 6px;
    color: var(--retort-muted);
    font-size: 0.88em;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
  p {
    margin: 8px 0;
    line-height: 1.5;
  }
  code,
  dt,
  pre {
    font-size: 0.95em;
  }
  pre {
    margin: 0 0 8px;
    padding: 8px 10px;
    border: 1px solid var(--retort-border);
    border-radius: var(--retort-radius);
    background: var(--retort-surface);
    white-space: pre-wrap;
  }
  dl {
    margin: 0;
  }
  dt {
    color: var(--retort-muted);
  }
  dt b {
    color: var(--retort-text);
  }
  dd {
    margin: 1px 0 7px 14px;
  }
  ul {
    margin: 0 -8px;
    padding: 0;
    list-style: none;
  }
  button.entry {
    display: grid;
    justify-content: start;
    gap: 0;
    width: 100%;
    text-align: left;
    white-space: normal;
  }
  .name {
    color: var(--retort-accent-text);
  }
  .row {
    flex-wrap: wrap;
    gap: 6px;
  }
  .token-keyword {
    color: var(--retort-syntax-keyword);
  }
  .token-string {
    color: var(--retort-syntax-string);
  }
  .token-number {
    color: var(--retort-syntax-number);
  }
  .token-comment {
    color: var(--retort-syntax-comment);
  }
`;
