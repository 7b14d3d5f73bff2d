import { css } from "lit";

export const overlayStyles = css`
  :host,
  .dialog-layer {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  :host {
    z-index: 10;
    overflow: clip;
  }
  .dialog-layer {
    display: flex;
    align-items: center;
    justify-content: center;
  }
  .dialog-layer.modal {
    background: rgb(10 14 22 / 0.36);
    pointer-events: auto;
  }
  .dialog-frame,
  .menu,
  .notice {
    border: 1px solid var(--retort-border);
    border-radius: calc(var(--retort-radius) + 3px);
    background: var(--retort-background);
    box-shadow: var(--retort-shadow);
    color: var(--retort-text);
    outline: none;
    pointer-events: auto;
  }
  .dialog-frame {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: min(200px, 100%);
    max-width: calc(100% - 16px);
    max-height: calc(100% - 16px);
    overflow: clip;
  }
  .dialog-title {
    display: flex;
    align-items: center;
    padding: 6px 6px 6px 16px;
    border-bottom: 1px solid var(--retort-border);
    cursor: move;
    touch-action: none;
    user-select: none;
  }
  .dialog-title > h2 {
    flex: 1;
    margin: 0;
    overflow: hidden;
    font-size: 1.05em;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .dialog-body {
    flex: 1 1 auto;
    min-height: 0;
    overflow: auto;
  }
  .dialog-body.padded {
    padding: 16px;
  }
  .dialog-message {
    white-space: pre-line;
    overflow-wrap: anywhere;
  }
  .dialog-error {
    padding: 4px 16px 12px;
    white-space: pre-line;
  }
  .dialog-buttons {
    display: flex;
    flex-wrap: wrap;
    justify-content: flex-end;
    gap: 8px;
    padding: 10px 16px;
    border-top: 1px solid var(--retort-border);
    background: var(--retort-surface);
  }
  .dialog-buttons > button {
    min-width: 76px;
  }
  .dialog-grip {
    position: absolute;
    right: 0;
    bottom: 0;
    width: 14px;
    height: 14px;
    background: repeating-linear-gradient(135deg, transparent 0 3px, var(--retort-control-border) 3px 4px);
    clip-path: polygon(100% 0, 100% 100%, 0 100%);
    cursor: nwse-resize;
    touch-action: none;
  }

  .menu {
    inset: auto;
    min-width: 180px;
    max-height: 100vh;
    margin: 0;
    padding: 4px;
    user-select: none;
  }
  .menu-item {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 5px 8px;
    border-radius: var(--retort-radius);
    outline: none;
    white-space: nowrap;
    cursor: default;
  }
  .menu-item:focus {
    background: var(--retort-hover);
  }
  .menu-item > .hint {
    margin-left: 20px;
  }
  .menu-icon {
    display: flex;
    width: 16px;
  }
  .menu-separator {
    margin: 4px -4px;
    border-top: 1px solid var(--retort-border);
  }

  .notices {
    position: absolute;
    right: 12px;
    bottom: 72px;
    z-index: 1000;
    display: grid;
    gap: 8px;
    width: min(380px, 100% - 24px);
  }
  .notice {
    --tone: var(--retort-accent-text);
    display: flex;
    align-items: flex-start;
    gap: 10px;
    max-height: 220px;
    padding: 10px 6px 10px 12px;
    overflow: auto;
  }
  .notice.success {
    --tone: var(--retort-success);
  }
  .notice.warning {
    --tone: var(--retort-warning);
  }
  .notice.error {
    --tone: var(--retort-danger);
  }
  .notice > .icon {
    --icon-size: 18px;
    color: var(--tone);
  }
  .notice > .icon-button {
    margin: -5px 0;
  }
  @media (forced-colors: active) {
    .menu-item:focus {
      outline: 2px solid;
    }
  }
`;
