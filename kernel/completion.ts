import type { Completion, Completions, PluginDeclaration } from "./context.ts";
import type { LuaValues } from "./lua/values.ts";

/** The dotted path before the cursor, its last separator, and the word begun after that. */
const PATH_AT_END = /(?<![\w.:)\]])(?:([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*)([.:]))?([A-Za-z_]\w*)?$/;
const LONGEST_PATH = 200;

/** Completes a name from the live globals and from the declarations of plugins, active or not. */
export function complete(text: string, values: LuaValues, declarations: PluginDeclaration[]): Completions {
  // Concatenation is blanked out so that its dots are not taken for a path's.
  const match = PATH_AT_END.exec(text.slice(-LONGEST_PATH).replaceAll("..", "  "));
  if (!match) return { from: text.length, options: [] };
  const [, path = "", separator = "", word = ""] = match;
  const [live, ownerKind] = values.callKernel("members", path) as [Completion[], string];

  const options = new Map(live.map((member) => [member.name, member]));
  const prefix = separator === ":" ? `${ownerKind}:` : path + separator;
  for (const { name, kind, summary, returns } of declarations) {
    if (!name.startsWith(prefix) || name.includes(":", prefix.length)) continue;
    const [member, ...deeper] = name.slice(prefix.length).split(".");
    const known = options.get(member);
    if (deeper.length > 0) {
      options.set(member, known ?? { name: member, kind: "table" });
    } else if (kind !== "type" || known) {
      const declaredKind = kind === "value" ? (returns[0]?.type ?? "table") : "function";
      options.set(member, { name: member, kind: known?.kind ?? declaredKind, summary });
    }
  }

  const offered = [...options.values()].filter(
    ({ name, kind }) =>
      name.startsWith(word) && /^[A-Za-z_]\w*$/.test(name) && (separator !== ":" || kind === "function"),
  );
  return { from: text.length - word.length, options: offered.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}
