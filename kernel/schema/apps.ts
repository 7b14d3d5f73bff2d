import * as v from "valibot";
import { described, luaName } from "./fields.ts";

const fieldName = v.pipe(v.string(), v.regex(/^[A-Za-z_]\w*$/, "a Lua name without dots"));

const common = {
  name: described(fieldName, "The key in the app's line of Lua, and in the input of its function."),
  label: v.string(),
  hint: v.optional(described(v.string(), "A sentence shown under the field, and in help.")),
  section: v.optional(described(v.string(), "A heading that starts at this field.")),
  optional: v.optional(v.boolean()),
  when: v.optional(
    described(
      v.record(fieldName, v.union([v.boolean(), v.string(), v.array(v.string())])),
      "The field applies only while these earlier toggles and choices have these values.",
    ),
  ),
};

const options = v.pipe(v.array(v.strictObject({ value: v.string(), label: v.string() })), v.minLength(1));

const field = v.variant("kind", [
  v.strictObject({
    ...common,
    kind: v.picklist(["number", "integer"]),
    default: v.optional(v.number()),
    initial: v.optional(described(v.number(), "What the dialog starts with, where there is no default.")),
    unit: v.optional(v.string()),
    min: v.optional(v.number()),
    max: v.optional(v.number()),
    above: v.optional(described(v.number(), "An exclusive lower limit.")),
    below: v.optional(described(v.number(), "An exclusive upper limit.")),
  }),
  v.strictObject({
    ...common,
    kind: v.literal("text"),
    default: v.optional(v.string()),
    placeholder: v.optional(v.string()),
  }),
  v.strictObject({ ...common, kind: v.literal("toggle"), default: v.optional(v.boolean(), false) }),
  v.strictObject({ ...common, kind: v.literal("choice"), options, default: v.optional(v.string()) }),
  v.strictObject({ ...common, kind: v.literal("set"), options }),
  v.strictObject({ ...common, kind: v.literal("list"), rows: v.optional(v.number(), 8) }),
  v.strictObject({ ...common, kind: v.literal("variable"), type: v.optional(v.string(), "any") }),
  v.strictObject({
    ...common,
    kind: v.picklist(["column", "columns", "labels", "table"]),
    paired: v.optional(described(v.boolean(), "Its rows go with those of the app's other paired fields.")),
    fewest: v.optional(described(v.number(), "The fewest values that each column must have."), 1),
  }),
]);

export const appSchema = v.strictObject({
  name: described(luaName, "The Lua function that runs the app."),
  title: v.string(),
  summary: v.string(),
  description: v.optional(v.string()),
  example: v.optional(described(v.string(), "Lua that runs as it stands.")),
  icon: v.optional(described(v.string(), "A Lucide icon's name, or the path of an SVG or PNG file.")),
  label: v.optional(described(v.string(), "The button's text, if not the title.")),
  tab: v.optional(v.string(), "Apps"),
  group: v.string(),
  menu: v.optional(described(v.string(), "Apps that name one menu share a drop-down button.")),
  order: v.optional(v.number(), 100),
  fields: v.array(field),
  pick: v.optional(
    described(
      v.strictObject({ fields: v.array(fieldName), min: v.number(), max: v.number() }),
      "Number fields of which the user gives only some.",
    ),
  ),
  plot: v.optional(described(v.string(), "The label of the toggle that draws the report's charts.")),
  live: v.optional(described(v.boolean(), "Shows the report in the dialog as the fields change.")),
});

export const appsSchema = v.array(appSchema);

export type App = v.InferOutput<typeof appSchema>;
export type AppField = v.InferOutput<typeof field>;
