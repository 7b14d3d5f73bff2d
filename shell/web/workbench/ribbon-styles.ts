import { css } from "lit";

export const ribbonStyles = css`
  :host {
    display: block;
    padding: 0 6px;
    container-type: inline-size;
    user-select: none;
  }
  .top {
    display: flex;
    align-items: center;
    gap: 4px;
    height: 38px;
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
    margin: 0 14px 0 6px;
    font-size: 1.1em;
    font-weight: 650;
  }
  .brand span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .brand img {
    height: 22px;
  }
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: 6px;
    background: var(--retort-accent);
    color: var(--retort-on-accent);
  }
  [role="tablist"] {
    overflow: auto hidden;
    border: none;
    scrollbar-width: none;
  }
  button[role="tab"] {
    height: 30px;
    border-radius: var(--retort-radius) var(--retort-radius) 0 0;
    outline-offset: -2px;
  }
  .search {
    justify-content: flex-start;
    width: 240px;
    padding: 0 8px;
    border-color: var(--retort-border);
    color: var(--retort-muted);
  }
  .search .spacer {
    text-align: left;
  }
  .search kbd {
    font: 0.88em var(--retort-font);
  }
  @container (max-width: 720px) {
    .search {
      width: auto;
    }
    .search :is(.spacer, kbd) {
      display: none;
    }
  }

  .page {
    display: flex;
    margin-bottom: 6px;
    padding: 4px 0 2px;
    overflow: auto hidden;
    border: 1px solid var(--retort-border);
    border-radius: calc(var(--retort-radius) + 2px);
    background: var(--retort-background);
  }
  .group {
    display: flex;
    flex: none;
    flex-direction: column;
    align-items: center;
    padding: 0 6px;
    border-right: 1px solid var(--retort-border);
  }
  .group:last-child {
    border: none;
  }
  .group > .hint {
    font-size: 11px;
    line-height: 15px;
  }
  .items {
    display: flex;
    gap: 2px;
    height: 72px;
  }
  .items button {
    border-color: transparent;
    background-color: transparent;
    font-size: 12px;
  }
  .items button:hover:enabled {
    background: var(--retort-hover);
  }
  .items button[aria-pressed="true"] {
    background: var(--retort-selection);
  }
  .items button > .icon:first-child {
    color: var(--retort-accent-text);
  }
  .run.large,
  .run.control {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .run.large > button {
    --icon-size: 24px;
    flex-direction: column;
    justify-content: flex-start;
    gap: 4px;
    min-width: 54px;
    max-width: 96px;
    height: 100%;
    padding: 7px 7px 0;
    line-height: 1.2;
    white-space: normal;
  }
  .run.small {
    display: grid;
    grid-auto-flow: column;
    grid-template-rows: repeat(3, 24px);
  }
  .run.small > button {
    justify-content: flex-start;
    min-height: 0;
    padding: 0 8px 0 5px;
  }
  .run.icons {
    display: grid;
    grid-template-columns: repeat(var(--columns), 28px);
    align-content: center;
    gap: 2px;
  }
  .run.icons > button {
    padding: 0;
  }
  :is([data-fit="stacked"], [data-fit="bare"]) {
    .items {
      display: grid;
      grid-auto-flow: column;
      grid-template-rows: repeat(3, 24px);
      row-gap: 0;
    }
    .run {
      grid-row: 1 / -1;
    }
    .run:is(.large, .small) {
      display: contents;
    }
    .run.large > button {
      --icon-size: 16px;
      flex-direction: row;
      gap: 6px;
      min-width: 0;
      max-width: none;
      min-height: 0;
      padding: 0 8px 0 5px;
      white-space: nowrap;
    }
  }
  [data-fit="bare"] .run:is(.large, .small) > button {
    padding: 0 5px;

    .label {
      display: none;
    }
  }
  .group[data-fit="bare"] {
    padding: 0 2px;
  }
  .label .icon {
    --icon-size: 12px;
    margin-left: 2px;
  }
`;
