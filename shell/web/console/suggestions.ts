import { css, html, nothing, type TemplateResult } from "lit";
import { formsOf, parameterText, type Completion, type Declaration } from "../../../kernel/index.ts";

const SIGNS: Record<string, string> = {
  table: "{}",
  function: "f",
  string: "s",
  number: "n",
  boolean: "b",
  argument: "=",
};

export interface Suggestions {
  /** Where in the text the word being completed starts. */
  from: number;
  options: Completion[];
  chosen: number;
  /** Whether the user has asked for the list or moved in it, so that Enter takes the choice. */
  deliberate: boolean;
}

/** How a function is called, with one parameter standing out. */
export function signature(declaration: Declaration, current?: string): TemplateResult {
  const items = formsOf(declaration)[0].map((param, i) => {
    const text = parameterText(param);
    return html`${i > 0 ? ", " : ""}${param.name === current ? html`<b>${text}</b>` : text}`;
  });
  return html`<code>${declaration.name}(${items})</code>`;
}

export function suggestionList(
  { options, chosen }: Suggestions,
  take: (option: Completion) => void,
): TemplateResult {
  const { summary, kind, declaration } = options[chosen];
  const rows = options.map(
    (option, i) =>
      html`<div id="option-${i}" role="option" aria-selected=${i === chosen} @click=${() => take(option)}>
        <span class="sign" aria-hidden="true">${SIGNS[option.kind] ?? option.kind[0]}</span>
        <span class="spacer mono">${option.name}</span>
        <span class="hint">${option.kind}</span>
      </div>`,
  );
  return html`
    <div id="suggestions" role="listbox" aria-label="Completions">${rows}</div>
    <div class="about">
      ${declaration?.kind === "function" ? signature(declaration) : nothing}<span>${summary ?? kind}</span>
    </div>
  `;
}

export const suggestionStyles = css`
  .popup {
    inset: auto;
    width: min(400px, 100vw);
    margin: 0;
    padding: 0;
    border: 1px solid var(--retort-border);
    border-radius: calc(var(--retort-radius) + 3px);
    background: var(--retort-background);
    box-shadow: var(--retort-shadow);
    color: var(--retort-text);
    font-family: var(--retort-font);
  }
  [role="listbox"] {
    max-height: 200px;
    padding: 4px;
    overflow: auto;
  }
  [role="option"] {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 3px 8px 3px 4px;
    border-radius: var(--retort-radius);
    cursor: default;
  }
  [role="option"]:hover {
    background: var(--retort-hover);
  }
  [role="option"][aria-selected="true"] {
    background: var(--retort-selection);
  }
  .sign {
    width: 20px;
    color: var(--retort-accent-text);
    font-weight: 600;
    text-align: center;
  }
  .about {
    display: grid;
    align-content: start;
    gap: 2px;
    height: 72px;
    padding: 7px 12px;
    overflow: hidden;
    border-top: 1px solid var(--retort-border);
    background: var(--retort-surface);
    color: var(--retort-muted);
  }
  .about code {
    overflow: hidden;
    color: var(--retort-text);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
`;
