import { html, nothing, type TemplateResult } from "lit";

/** Something to show. A string is always text, never markup. */
export type Content = string | Node | TemplateResult;

/** An icon imported from "lucide", or the URL of an image. A data URL of an SVG takes the text's colour. */
export type Icon = string | readonly (readonly [tag: string, attributes: object])[];

const OUTLINE =
  "viewBox='0 0 24 24' fill='none' stroke='black' stroke-width='1.75' stroke-linecap='round' stroke-linejoin='round'";

/** The URL of an icon. */
export function iconUrl(source: Icon): string {
  if (typeof source === "string") return source;
  const shapes = source.map(([tag, attributes]) => {
    const pairs = Object.entries(attributes).map(([key, value]) => `${key}='${value}'`);
    return `<${tag} ${pairs.join(" ")}/>`;
  });
  return `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' ${OUTLINE}>${shapes.join("")}</svg>`;
}

/** A decorative icon, sized by `--icon-size` (16px by default). It needs `controlStyles`. */
export function icon(source: Icon | undefined): TemplateResult | typeof nothing {
  if (!source) return nothing;
  const url = iconUrl(source);
  if (!url.startsWith("data:image/svg+xml,")) return html`<img class="icon" alt="" src=${url} />`;
  // A property, because a strict Content-Security-Policy refuses style attributes.
  return html`<span class="icon" aria-hidden="true" .style=${`--icon: url(${JSON.stringify(url)})`}></span>`;
}

/**
 * Registers a custom element and returns its tag. Where a second workbench or bundle finds the name taken, its
 * class is registered under a numbered name: `new` then makes its own class, and the plain tag the first one's.
 */
export function defineElement(name: string, element: CustomElementConstructor): string {
  for (let copy = 1; ; copy++) {
    const tag = copy === 1 ? name : `${name}-copy-${copy}`;
    const known = customElements.get(tag);
    if (!known) customElements.define(tag, element);
    if (!known || known === element) return tag;
  }
}
