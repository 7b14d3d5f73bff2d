import * as v from "valibot";
import { described } from "./fields.ts";

export const distributionSchema = v.strictObject({
  $schema: v.optional(v.string()),
  name: v.string(),
  plugins: described(v.array(v.string()), "Built-in ids, or paths of plugin folders and zip files."),
});

export type Distribution = v.InferOutput<typeof distributionSchema>;
