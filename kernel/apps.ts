// What follows from an app's declaration whoever hosts it: its Lua function's parameters, its command and its button.
import type { App, AppField } from "./schema/apps.ts";
import type { Contributions } from "./schema/contributions.ts";
import type { Declaration, Param } from "./schema/declarations.ts";
import type { Manifest } from "./schema/manifest.ts";

/** A built manifest's apps. The build has replaced each path by what its file declares. */
export function appsOf({ contributes }: Pick<Manifest, "contributes">): App[] {
  return contributes.apps.filter((app) => typeof app !== "string");
}

function typeOf(field: AppField): Omit<Param, "name"> {
  switch (field.kind) {
    case "number":
    case "integer": {
      const { kind, min, max, above, below } = field;
      return { type: kind, default: field.default, min, max, above, below, finite: true };
    }
    case "text":
      return { type: "string", default: field.default };
    case "toggle":
      return { type: "boolean", default: field.default };
    case "choice": {
      const choices = field.options.map(({ value }) => value);
      return { type: "string", choices, default: field.default ?? choices[0] };
    }
    case "set":
      return { type: "string[]", optional: true };
    case "list":
      return { type: "string" };
    case "variable":
      return { type: field.type };
    default:
      return { type: "string|iterable" };
  }
}

/** The app's fields in order, then the options that every app has. */
export function parametersOfApp(app: App): Param[] {
  const params = app.fields.map((field): Param => {
    const unit = "unit" in field && field.unit ? ` (${field.unit})` : "";
    const values = field.kind === "set" ? `Any of ${field.options.map((it) => it.value).join(", ")}.` : "";
    const summary = [`${field.label}${unit}.`, field.hint, values].filter(Boolean).join(" ");
    const mayBeAbsent = field.optional || field.when || app.pick?.fields.includes(field.name);
    return { name: field.name, summary, optional: mayBeAbsent ? true : undefined, ...typeOf(field) };
  });
  if (app.fields.some((field) => "fewest" in field)) {
    const summary = "Whether each range starts with a header. The default takes text there for one.";
    params.push({ name: "headers", type: "boolean", optional: true, summary });
  }
  if (app.plot) params.push({ name: "plot", type: "boolean", default: true, summary: `${app.plot}.` });
  const summary = 'Where the report goes: "sheet" for a new one, "none", or the cell of its top left corner.';
  return [...params, { name: "output", type: "string|Range", default: "sheet", summary }];
}

export function declarationOfApp(app: App): Declaration {
  const { name, summary, description, example } = app;
  const returns = [{ type: "table", summary: "The report, which prints as text." }];
  return { name, kind: "function", summary, description, example, params: parametersOfApp(app), returns };
}

/** A command and a button for each app. `open` is the host's command, which takes an app's name. */
export function controlsOfApps(
  plugin: string,
  apps: App[],
  open: string,
): Pick<Contributions, "commands" | "ribbon"> {
  const controls: ReturnType<typeof controlsOfApps> = { commands: [], ribbon: [] };
  const menus = new Map<string, string[]>();
  for (const { name, title, icon, label, tab, group, menu, order } of apps) {
    const id = `${plugin}.${name}`;
    controls.commands.push({ id, title, icon, runs: open, args: [name] });
    const key = JSON.stringify([tab, group, menu]);
    if (menu === undefined) controls.ribbon.push({ tab, group, order, items: [{ command: id, label }] });
    else if (menus.has(key)) menus.get(key)!.push(id);
    else {
      menus.set(key, [id]);
      controls.ribbon.push({ tab, group, order, items: [{ label: menu, icon, menu: menus.get(key)! }] });
    }
  }
  return controls;
}
