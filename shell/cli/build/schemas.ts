// Writes the JSON Schemas in manifests/ from the kernel's schemas. With --check it only fails if they are stale.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toJsonSchema } from "@valibot/to-json-schema";
import { distributionSchema } from "../../../kernel/schema/distribution.ts";
import { manifestSchema } from "../../../kernel/schema/manifest.ts";
import { packageFolder } from "../host/paths.ts";

const SCHEMAS = { plugin: manifestSchema, distribution: distributionSchema };

for (const [name, schema] of Object.entries(SCHEMAS)) {
  const file = join(packageFolder, "manifests", `${name}.schema.json`);
  // Checks that JSON Schema cannot express are left to the kernel.
  const content = {
    title: `Retort ${name}`,
    ...toJsonSchema(schema, { typeMode: "input", errorMode: "ignore" }),
  };
  const text = `${JSON.stringify(content, undefined, 2)}\n`;
  if (!process.argv.includes("--check")) {
    writeFileSync(file, text);
  } else if (!existsSync(file) || readFileSync(file, "utf8").replaceAll("\r\n", "\n") !== text) {
    console.error(`manifests/${name}.schema.json is out of date; run "npm run schemas"`);
    process.exitCode = 1;
  }
}
