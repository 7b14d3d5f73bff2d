import { parametersOfApp } from "../../../kernel/apps.ts";
import { appsSchema, type App } from "../../../kernel/schema/apps.ts";
import { validate } from "../../../kernel/schema/validate.ts";
import { readYaml, yamlFiles } from "./help.ts";

/** What the schema cannot say: how an app's fields refer to each other. */
function problemOf(app: App): string | undefined {
  const names = parametersOfApp(app).map(({ name }) => name);
  const repeated = names.find((name, i) => names.indexOf(name) !== i);
  if (repeated) return `the name ${repeated} is used twice; headers, plot and output are the app's own`;

  for (const [i, field] of app.fields.entries()) {
    const isOffered = (value: unknown, by = field) =>
      by.kind === "choice" ? by.options.some((option) => option.value === value) : typeof value === "boolean";
    if (field.kind === "choice" && field.default !== undefined && !isOffered(field.default))
      return `the default of ${field.name} is none of its options`;
    for (const [name, values] of Object.entries(field.when ?? {})) {
      const other = app.fields.slice(0, i).find((earlier) => earlier.name === name);
      if (other?.kind !== "toggle" && other?.kind !== "choice")
        return `${field.name} depends on ${name}, which is no earlier toggle or choice`;
      if (![values].flat().every((value) => isOffered(value, other)))
        return `${field.name} depends on a value that ${name} cannot have`;
    }
  }
  const isPickable = (name: string) =>
    app.fields.some((field) => field.name === name && field.kind === "number" && field.default === undefined);
  const unpickable = app.pick?.fields.find((name) => !isPickable(name));
  return unpickable && `pick lists ${unpickable}, which is no number field without a default`;
}

/** A manifest's apps, with each path of a YAML or JSON file, or of a folder of them, replaced by its content. */
export function gatherApps(entries: (string | App)[], locate: (path: string) => string): App[] {
  const read = (path: string) =>
    yamlFiles([locate(path)]).flatMap((file) => validate(appsSchema, readYaml(file), file));
  const apps = entries.flatMap((entry) => (typeof entry === "string" ? read(entry) : [entry]));
  for (const app of apps) {
    const problem = problemOf(app);
    if (problem) throw new Error(`the app ${app.name}: ${problem}`);
  }
  return apps;
}
