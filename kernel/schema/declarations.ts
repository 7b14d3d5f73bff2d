import * as v from "valibot";
import { described, luaName } from "./fields.ts";

const typeUnion = described(
  v.string(),
  "Alternatives joined by |: any, number, integer, string, bytes, boolean, function, table, iterable, X[] or a type's name.",
);

const param = v.strictObject({
  name: described(v.string(), 'The key in a named call. "..." takes all remaining arguments.'),
  type: typeUnion,
  summary: v.optional(v.string()),
  default: v.optional(v.union([v.number(), v.string(), v.boolean()])),
  optional: v.optional(v.boolean()),
  aliases: v.optional(v.array(v.string())),
  choices: v.optional(v.array(v.string())),
  min: v.optional(v.number()),
  max: v.optional(v.number()),
  above: v.optional(described(v.number(), "An exclusive lower limit.")),
  below: v.optional(described(v.number(), "An exclusive upper limit.")),
  finite: v.optional(described(v.boolean(), "Refuses NaN and infinities.")),
});

export const declarationSchema = v.strictObject({
  name: luaName,
  kind: v.optional(v.picklist(["function", "value", "type"]), "function"),
  summary: v.string(),
  description: v.optional(v.string()),
  params: v.optional(v.array(param), []),
  forms: v.optional(
    described(
      v.array(v.array(v.string())),
      "Alternative positional orders. The first whose types fit is used.",
    ),
  ),
  returns: v.optional(v.array(v.strictObject({ type: typeUnion, summary: v.optional(v.string()) })), []),
  example: v.optional(described(v.string(), "Lua that runs as it stands.")),
  helpOnly: v.optional(described(v.boolean(), "Describes a name that the plugin does not provide.")),
});

export const declarationsSchema = v.array(declarationSchema);

export type Declaration = v.InferOutput<typeof declarationSchema>;
export type DeclarationInput = v.InferInput<typeof declarationSchema>;
export type Param = v.InferOutput<typeof param>;
