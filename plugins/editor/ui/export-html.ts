import { highlightCode, tagHighlighter } from "@lezer/highlight";
import type { Theme } from "retort-workbench/ui";
import { lua, PART_TAGS } from "./code/language.ts";
import { fontFamily, resolveColour, styleOf, type Part, type Preferences } from "./preferences.ts";
import type { Script } from "./script.ts";

function escape(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** A page that shows a script as the editor does, and needs no other file. */
export function toHtml({ text, name, view }: Script, preferences: Preferences, theme: Theme): string {
  const colour = (value: string) => resolveColour(value, view.shadowRoot!);
  const rules = (Object.keys(PART_TAGS) as Part[]).map((part) => {
    const style = styleOf(part, preferences, theme);
    const settings = Object.entries({ ...style, color: colour(style.color) }).map((pair) => pair.join(": "));
    return `.${part} { ${settings.join("; ")} }`;
  });

  const pieces: string[] = [];
  highlightCode(
    text,
    lua.parser.parse(text),
    tagHighlighter(Object.entries(PART_TAGS).map(([part, tag]) => ({ tag, class: part }))),
    (piece, part) => pieces.push(part ? `<span class="${part}">${escape(piece)}</span>` : escape(piece)),
    () => pieces.push("\n"),
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>${escape(name)}</title>
<style>
body { color: ${colour("var(--retort-text)")}; background: ${colour("var(--retort-background)")} }
pre { font: ${preferences.size}px/1.5 ${fontFamily(preferences, "monospace")}; tab-size: 4 }
${rules.join("\n")}
</style>
<pre>
${pieces.join("")}</pre>
</html>
`;
}
