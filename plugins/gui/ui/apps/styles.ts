import { css } from "lit";

export const formStyles = css`
  :host {
    display: flex;
    flex-wrap: wrap;
    gap: 12px 20px;
  }
  .fields {
    flex: 1 1 340px;
    align-content: start;
    grid-template-columns: fit-content(45%) minmax(0, 1fr);
    gap: 6px 12px;
  }
  p {
    margin: 0;
  }
  .summary {
    margin-bottom: 4px;
    color: var(--retort-muted);
  }
  h3 {
    display: flex;
    align-items: center;
    gap: 8px;
    margin: 6px 0 0;
    font-size: inherit;
    font-weight: 600;
  }
  h3::after {
    flex: 1;
    border-top: 1px solid var(--retort-border);
    content: "";
  }
  .note {
    grid-column: 2;
    margin-top: -3px;
    font-size: 0.92em;
    overflow-wrap: anywhere;
  }
  .note:empty {
    display: none;
  }
  .unit {
    flex: none;
    min-width: 4.5em;
    color: var(--retort-muted);
  }
  .set {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: 5px 12px;
  }
  .preview {
    flex: 1 1 300px;
    overflow: auto;
    max-height: 560px;
    padding: 10px 12px;
    border: 1px solid var(--retort-border);
    border-radius: var(--retort-radius);
    background: var(--retort-surface);
  }
  .caution {
    margin-bottom: 6px;
    color: var(--retort-warning);
  }
  .preview table {
    width: 100%;
    margin-bottom: 8px;
  }
  .preview table.data :is(th, td) {
    padding: 3px 6px;
  }
  caption {
    padding: 4px 6px;
    font-weight: 600;
    text-align: left;
  }
`;
