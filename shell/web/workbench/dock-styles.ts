import { css } from "lit";

export const dockStyles = css`
  :host,
  .split {
    display: flex;
    min-width: 0;
    min-height: 0;
  }
  :host {
    position: relative;
    padding: 0 6px;
  }
  .split,
  .area {
    flex: 1 1 0;
  }
  .split.y {
    flex-direction: column;
  }
  .area {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    overflow: clip;
    border: 1px solid var(--retort-border);
    border-radius: calc(var(--retort-radius) + 2px);
    background: var(--retort-background);
  }
  .splitter {
    flex: 0 0 6px;
    border-radius: 3px;
    cursor: col-resize;
    touch-action: none;
  }
  .y > .splitter {
    cursor: row-resize;
  }
  .splitter:is(:hover, :focus-visible) {
    background: var(--retort-accent-text);
    outline: none;
  }
  .strip {
    display: flex;
    flex: none;
    align-items: center;
    height: 32px;
    padding-right: 2px;
    background: var(--retort-surface);
    box-shadow: inset 0 -1px var(--retort-border);
  }
  .strip > button {
    color: var(--retort-muted);
  }
  [role="tablist"] {
    flex: 1;
    height: 100%;
    overflow: auto hidden;
    border: none;
    scrollbar-width: none;
  }
  [role="tab"] {
    --icon-size: 15px;
    display: flex;
    flex: none;
    align-items: center;
    gap: 6px;
    max-width: min(220px, 100%);
    padding: 0 4px 0 10px;
    border-right: 1px solid var(--retort-border);
    color: var(--retort-muted);
    outline-offset: -2px;
    cursor: default;
    user-select: none;
  }
  [role="tab"]:hover {
    color: var(--retort-text);
  }
  [role="tab"][aria-selected="true"] {
    background: var(--retort-background);
    color: var(--retort-text);
  }
  [role="tab"].active {
    box-shadow: inset 0 2px var(--retort-accent-text);
  }
  .title {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .close {
    --icon-size: 13px;
    display: grid;
    flex: none;
    place-items: center;
    width: 20px;
    height: 20px;
    border-radius: 4px;
    color: var(--retort-muted);
  }
  .close:hover {
    background: var(--retort-hover);
  }
  [role="tab"]:not(:hover, [aria-selected="true"], .modified) .close {
    visibility: hidden;
  }
  .modified .close:not(:hover) .icon {
    --icon-size: 8px;
    border-radius: 50%;
    mask: none;
  }
  slot {
    position: relative;
    display: block;
    flex: 1;
  }

  /* Where a dragged tab can go: any area, and the edges where an empty one would be. */
  .target {
    position: absolute;
    inset: 32px 0 0;
    z-index: 1;
  }
  .target.edge {
    z-index: 2;
    display: grid;
    place-items: center;
    border: 1px dashed var(--retort-accent-text);
    border-radius: var(--retort-radius);
    background: var(--retort-surface);
    color: var(--retort-accent-text);
    text-align: center;
  }
  .target.over {
    background: color-mix(in srgb, var(--retort-accent-text) 22%, transparent);
    outline: 2px solid var(--retort-accent-text);
    outline-offset: -2px;
  }
  .edge.left {
    inset: 15% auto 55% 12px;
    width: 72px;
  }
  .edge.left-bottom {
    inset: 55% auto 15% 12px;
    width: 72px;
  }
  .edge.right {
    inset: 30% 12px 30% auto;
    width: 72px;
  }
  .edge.bottom {
    inset: auto 35% 8px;
    height: 56px;
  }
  .edge.main {
    inset: 12% 52% auto 32%;
    height: 56px;
  }
  .edge.beside {
    inset: 12% 22% auto 62%;
    height: 56px;
  }
  @media (forced-colors: active) {
    [role="tab"][aria-selected="true"] {
      text-decoration: underline;
    }
  }
`;
