import { css } from "lit";

export const stageStyles = css`
  :host {
    position: relative;
    display: block;
    overflow: hidden;
    background: var(--retort-chrome);
  }
  .backdrop,
  canvas {
    position: absolute;
  }
  .backdrop {
    background: repeating-conic-gradient(#ccc 0 25%, white 0 50%) 0 0 / 16px 16px;
  }
  canvas {
    width: 100%;
    height: 100%;
  }
  .scroller {
    position: absolute;
    inset: 0;
    display: flex;
    overflow: auto;
    outline: none;
    scrollbar-width: thin;
    touch-action: none;
    user-select: none;
  }
  .scroller.fitted {
    overflow: hidden;
  }
  .scroller:focus-visible {
    outline: 1px solid var(--retort-accent-text);
    outline-offset: -1px;
  }
  svg {
    flex: none;
    margin: auto;
    overflow: visible;
    cursor: crosshair;
  }
  path {
    fill: none;
    stroke-linejoin: round;
  }
  .halo {
    stroke: rgb(0 0 0 / 50%);
  }
  .target {
    stroke-width: 10;
    pointer-events: all;
    cursor: move;
  }
  text {
    font-weight: 600;
    text-anchor: middle;
    stroke: #1b1b1b;
    stroke-width: 4;
    stroke-linejoin: round;
    paint-order: stroke;
  }
  circle {
    fill: white;
    stroke: black;
    cursor: pointer;
  }
  .armed * {
    pointer-events: none;
  }
`;
