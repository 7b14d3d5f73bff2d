import * as v from "valibot";
import { described } from "./fields.ts";

const colour = v.pipe(v.string(), v.regex(/^#[0-9a-fA-F]{6}$/, 'a colour such as "#1f6f5c"'));
const image = v.pipe(v.string(), v.regex(/\.(svg|png|SVG|PNG)$/, "the path of an SVG or PNG file"));

/** Paths are relative to the distribution's file. */
export const distributionSchema = v.strictObject({
  $schema: v.optional(v.string()),
  name: v.pipe(v.string(), v.regex(/\S/, "a name")),
  plugins: described(
    v.array(v.string()),
    "Built-in ids, shipped distributions' names, or paths of plugin folders and zip files.",
  ),
  title: v.optional(described(v.string(), "Shown in place of the name Retort.")),
  description: v.optional(described(v.string(), "One sentence, for the page and the installed web app.")),
  logo: v.optional(described(image, "A square image, for the page and the installed web app.")),
  themeColor: v.optional(described(colour, "The accent colour.")),
  startup: v.optional(described(v.string(), "A Lua file that runs whenever an engine starts.")),
  files: v.optional(
    described(v.array(v.string()), "Files and folders that appear in the working folder under their names."),
    [],
  ),
});

export type Distribution = v.InferOutput<typeof distributionSchema>;
