// The wording that completion, help and the reference pages share.
import type { Declaration, Param } from "./schema/declarations.ts";

/** A parameter as a signature shows it: `x`, `x?` or `x=1`. */
export function parameterText({ name, default: fallback, optional }: Param): string {
  if (fallback !== undefined) return `${name}=${JSON.stringify(fallback)}`;
  return optional && name !== "..." ? `${name}?` : name;
}

/** The parameters of each positional order in which a function can be called. */
export function formsOf({ params, forms }: Declaration): Param[][] {
  return forms?.map((form) => form.flatMap((name) => params.filter((it) => it.name === name))) ?? [params];
}

/** One line for each way to call a function, such as `std.eye(n) → Matrix`; for a value, its name and type. */
export function signaturesOf(declaration: Declaration): string[] {
  const { name, kind, returns } = declaration;
  const results = returns.map(({ type }) => type).join(", ");
  if (kind !== "function") return [results ? `${name}: ${results}` : name];
  return formsOf(declaration).map(
    (form) => `${name}(${form.map(parameterText).join(", ")})${results ? ` → ${results}` : ""}`,
  );
}

/** A parameter's summary, followed by what its other fields say. */
export function describeParameter(param: Param): string {
  const { summary, choices, aliases, min, max, above, below, finite } = param;
  const bounds = { "at least": min, above, "at most": max, below };
  const limits = Object.entries(bounds).flatMap(([words, limit]) =>
    limit === undefined ? [] : `${words} ${limit}`,
  );
  if (finite) limits.unshift("finite");
  const sentences = [
    summary?.trim(),
    choices && `One of ${choices.map((choice) => `"${choice}"`).join(", ")}.`,
    limits.length > 0 && `Must be ${limits.join(" and ")}.`,
    param.default === undefined ? param.optional && "Optional." : `Default ${JSON.stringify(param.default)}.`,
    aliases && `Also named ${aliases.join(", ")}.`,
  ];
  return sentences.filter(Boolean).join(" ");
}
