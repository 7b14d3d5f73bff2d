import {
  describeParameter,
  signaturesOf,
  type Declaration,
  type Manifest,
} from "../../../../kernel/index.ts";

export interface Documented {
  manifest: Manifest;
  declarations: Declaration[];
}

const NOTICE = '<!-- Made from the plugins\' help files by "npm run reference". Change those, not this. -->';

/** Outside backquotes, text is to be shown as it is. */
function prose(text: string): string {
  const pieces = text.trim().split("`");
  return pieces.map((piece, i) => (i % 2 === 0 ? piece.replace(/[*<\\]/g, "\\$&") : piece)).join("`");
}

function table(heads: string[], rows: string[][]): string {
  const line = (cells: string[]) =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replace(/\s*\n\s*/g, " ")).join(" | ")} |`;
  return rows.length === 0 ? "" : [heads, heads.map(() => "---"), ...rows].map(line).join("\n");
}

function join(parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

function entry(declaration: Declaration): string {
  const { name, kind, summary, description, params, returns, example } = declaration;
  const explained = returns.some((result) => result.summary) ? returns : [];
  return join([
    `## ${name}`,
    kind === "type"
      ? ""
      : signaturesOf(declaration)
          .map((line) => `\`${line}\``)
          .join("<br>\n"),
    prose(summary),
    description && prose(description),
    table(
      ["Argument", "Type", "Meaning"],
      params.map((param) => [`\`${param.name}\``, `\`${param.type}\``, prose(describeParameter(param))]),
    ),
    table(
      ["Result", "Meaning"],
      explained.map((result) => [`\`${result.type}\``, prose(result.summary ?? "")]),
    ),
    example && `\`\`\`lua\n${example.trimEnd()}\n\`\`\``,
  ]);
}

/** Links to the entries, by the anchors that GitHub gives their headings. */
function contents(declarations: Declaration[]): string {
  const uses = new Map<string, number>();
  const links = declarations.map(({ name }) => {
    const anchor = name.toLowerCase().replace(/[.:]/g, "");
    const earlier = uses.get(anchor) ?? 0;
    uses.set(anchor, earlier + 1);
    return `[${name}](#${anchor}${earlier > 0 ? `-${earlier}` : ""})`;
  });
  return links.join(" ·\n");
}

export function pluginPage({ manifest, declarations }: Documented): string {
  const sorted = declarations.toSorted((a, b) => (a.name.toLowerCase() < b.name.toLowerCase() ? -1 : 1));
  const title = `# Reference: ${manifest.name ?? manifest.id}`;
  return `${join([NOTICE, title, manifest.description, contents(sorted), ...sorted.map(entry)])}\n`;
}

export function indexPage(plugins: Documented[]): string {
  const rows = plugins.map(({ manifest: { id, name, description } }) => [
    `[${name ?? id}](${id}.md)`,
    description ?? "",
  ]);
  return `${join([
    NOTICE,
    "# Reference",
    'Every Lua function, method and value, by plugin. `help("name")` shows the same pages at a prompt.',
    table(["Plugin", "Holds"], rows),
    "[retort.d.lua](retort.d.lua) describes them to the Lua language server: see [the editor](../editor.md#other-editors).",
  ])}\n`;
}
