import * as v from "valibot";

/** Checks a parsed JSON document. The error names the file, each JSON path and what was expected there. */
export function validate<S extends v.GenericSchema>(
  schema: S,
  value: unknown,
  file: string,
): v.InferOutput<S> {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  throw new Error(
    result.issues
      .flatMap((issue) => describe(issue, "$"))
      .map((line) => `${file}: ${line}`)
      .join("\n"),
  );
}

function describe(issue: v.BaseIssue<unknown>, parent: string): string[] {
  const steps = (issue.path ?? []).map(({ key }) =>
    typeof key === "number" ? `[${key}]` : `.${String(key)}`,
  );
  const path = parent + steps.join("");

  // Of a union's alternatives, the one that got inside the value says most.
  const deeper = issue.issues?.filter((inner) => inner.path) ?? [];
  if (deeper.length > 0) return deeper.flatMap((inner) => describe(inner, path));

  if (issue.expected === "never") return [`${path}: unknown key`];
  if (issue.type === "strict_object" && issue.received === "undefined" && issue.path) {
    return [`${path}: expected a value, but the key is missing`];
  }
  const expected = issue.type === "regex" ? issue.message : issue.expected;
  return [`${path}: expected ${expected}, got ${issue.received}`];
}
