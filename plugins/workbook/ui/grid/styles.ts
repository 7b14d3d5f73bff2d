import { css } from "lit";

export const gridStyles = css`
  :host {
    position: relative;
    display: block;
    overflow: clip;
    background: var(--retort-background);
    user-select: none;
    direction: ltr;
  }
  canvas,
  textarea {
    position: absolute;
    top: 0;
    left: 0;
  }
  .surface {
    position: absolute;
    inset: 0;
    overflow: scroll;
    overflow-anchor: none;
    overscroll-behavior: contain;
    outline: none;
    scrollbar-color: var(--retort-control-border) var(--retort-surface);
  }
  textarea {
    box-sizing: border-box;
    width: 1px;
    height: 20px;
    margin: 0;
    padding: 1px 4px 0;
    border: 2px solid var(--retort-accent-text);
    border-radius: 0;
    outline: none;
    overflow: hidden;
    resize: none;
    white-space: pre;
    opacity: 0;
    pointer-events: none;
  }
  textarea.open {
    box-shadow: 0 2px 8px rgb(0 0 0 / 0.25);
    opacity: 1;
    pointer-events: auto;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
