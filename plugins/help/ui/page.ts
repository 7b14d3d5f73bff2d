import { html, nothing, type TemplateResult } from "lit";
import { describeParameter, signaturesOf, tokenize, type Declaration } from "retort-workbench";
import { membersOf, ownerOf } from "../src/search.ts";

export interface Library {
  all: Declaration[];
  open(name: string): void;
}

function link(name: string, { all, open }: Library): TemplateResult | string {
  if (!all.some((it) => it.name === name || ownerOf(it.name) === name)) return name;
  const follow = (event: Event) => {
    event.preventDefault();
    open(name);
  };
  return html`<a href="#" @click=${follow}>${name}</a>`;
}

/** Text in which backquotes mark code, and a name that has a page leads to it. */
function prose(text: string, library?: Library): unknown[] {
  return text.split("`").map((piece, i) => {
    if (i % 2 === 0) return piece;
    return html`<code>${library && /[.:]|^[A-Z]\w\w/.test(piece) ? link(piece, library) : piece}</code>`;
  });
}

function typeNames(type: string, library: Library): unknown[] {
  return type
    .split(/(\||\[\])/)
    .map((part) => (/^[A-Z]/.test(part) ? link(part, library) : part === "|" ? " | " : part));
}

export function entryList(entries: Declaration[], { open }: Library): TemplateResult {
  const items = entries.map(
    ({ name, summary }) =>
      html`<li>
        <button class="quiet entry" @click=${() => open(name)}>
          <span class="mono name">${name}</span> <span class="hint">${prose(summary)}</span>
        </button>
      </li>`,
  );
  return html`<ul>
    ${items}
  </ul>`;
}

function section(title: string, entries: unknown[]) {
  return entries.length > 0
    ? html`<h3>${title}</h3>
        <dl>${entries}</dl>`
    : nothing;
}

function details(declaration: Declaration, library: Library): TemplateResult {
  const { name, summary, description = "", params, returns } = declaration;
  const paragraphs = [summary, ...description.split(/\n{2,}/)].filter(Boolean);
  const term = (label: unknown, text = "") =>
    html`<dt class="mono">${label}</dt>
      <dd>${prose(text, library)}</dd>`;
  return html`
    ${signaturesOf(declaration).map((line) => (line === name ? nothing : html`<pre class="signature">${line}</pre>`))}
    ${paragraphs.map((paragraph) => html`<p>${prose(paragraph, library)}</p>`)}
    ${section(
      "Arguments",
      params.map((param) =>
        term(html`<b>${param.name}</b> ${typeNames(param.type, library)}`, describeParameter(param)),
      ),
    )}
    ${section(
      "Returns",
      returns.map((result) => term(typeNames(result.type, library), result.summary)),
    )}
  `;
}

function exampleOf(code: string, actions: (code: string) => TemplateResult): TemplateResult {
  const tokens = tokenize(code).map(({ kind, text }) => html`<span class="token-${kind}">${text}</span>`);
  return html`<h3>Example</h3>
    <pre class="example">${tokens}</pre>
    <div class="row">${actions(code)}</div>`;
}

/** The page of a function, value, type or library. */
export function page(
  name: string,
  library: Library,
  actions: (code: string) => TemplateResult,
): TemplateResult {
  const declaration = library.all.find((it) => it.name === name);
  const members = membersOf(name, library.all);
  const owner = ownerOf(name);
  return html`<article>
    <h2 class="mono" tabindex="-1">${owner && link(owner, library)}${name.slice(owner.length)}</h2>
    ${declaration ? details(declaration, library) : nothing}
    ${declaration?.example ? exampleOf(declaration.example.trimEnd(), actions) : nothing}
    ${
      members.length > 0
        ? html`<h3>Members</h3>
            ${entryList(members, library)}`
        : nothing
    }
  </article>`;
}
