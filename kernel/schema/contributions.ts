import * as v from "valibot";
import { appSchema } from "./apps.ts";
import { described, luaName, qualifiedId, relativePath } from "./fields.ts";

const icon = described(v.string(), "A Lucide icon's name, or the path of an SVG or PNG file.");

const command = v.strictObject({
  id: qualifiedId,
  title: v.string(),
  icon: v.optional(icon),
  key: v.optional(
    described(v.string(), 'A shortcut such as "Mod+Shift+S". Mod is Ctrl, or Command on a Mac.'),
  ),
  panel: v.optional(
    described(qualifiedId, "The shortcut works only in this panel, or in panels of this kind."),
  ),
  runs: v.optional(described(qualifiedId, "Another command, of any plugin, to run in its place.")),
  args: v.optional(described(v.array(v.unknown()), "The first arguments of the command named by `runs`.")),
  lua: v.optional(
    described(luaName, "A Lua function to call, for a command that has no handler in the page."),
  ),
  hidden: v.optional(described(v.boolean(), "Leaves the command out of the palette.")),
});

const size = v.optional(v.picklist(["large", "small", "icon"]));

const ribbonItem = v.union([
  qualifiedId,
  v.strictObject({
    command: qualifiedId,
    label: v.optional(v.string()),
    size,
  }),
  v.strictObject({ label: v.string(), icon: v.optional(icon), size, menu: v.array(qualifiedId) }),
  v.strictObject({
    control: described(qualifiedId, "An element that the plugin's UI provides."),
    label: v.string(),
  }),
]);

const ribbonGroup = v.strictObject({
  tab: v.string(),
  group: described(v.string(), "Groups of one name on one tab are merged."),
  order: v.optional(v.number(), 100),
  items: v.array(ribbonItem),
});

const panel = v.strictObject({
  id: qualifiedId,
  title: v.string(),
  icon: v.optional(icon),
  area: v.optional(v.picklist(["main", "beside", "left", "left-bottom", "right", "bottom"]), "right"),
  visible: v.optional(described(v.boolean(), "Shown in the first layout."), false),
  order: v.optional(v.number(), 100),
});

const fileType = v.strictObject({
  title: v.string(),
  extensions: described(v.array(v.string()), "Lower case, without the dot."),
  command: described(qualifiedId, "Runs with the file's path in the working folder."),
  icon: v.optional(icon),
});

const menuItem = v.strictObject({
  menu: described(
    v.string(),
    '"workspace" passes a variable\'s name, and "files" a path. Plugins name others.',
  ),
  command: qualifiedId,
  label: v.optional(v.string()),
});

const sampleFields = {
  title: v.string(),
  description: v.string(),
  icon: v.optional(icon),
  order: v.optional(v.number(), 100),
  needs: v.optional(described(v.array(v.string()), "The ids of plugins without which it is not offered.")),
};

const sample = v.union([
  v.strictObject({ ...sampleFields, code: described(v.string(), "Lua to run at the console.") }),
  v.strictObject({ ...sampleFields, command: qualifiedId }),
]);

export const contributionsSchema = v.strictObject({
  commands: v.optional(v.array(command), []),
  ribbon: v.optional(v.array(ribbonGroup), []),
  panels: v.optional(v.array(panel), []),
  fileTypes: v.optional(v.array(fileType), []),
  menus: v.optional(v.array(menuItem), []),
  samples: v.optional(described(v.array(sample), "Things to try, offered on the Welcome panel."), []),
  apps: v.optional(
    described(
      v.array(v.union([relativePath, appSchema])),
      "Apps, or YAML or JSON files that list them, or folders of those.",
    ),
    [],
  ),
  appHost: v.optional(
    described(
      qualifiedId,
      "Makes this the plugin that runs apps: the command that opens one, given its name.",
    ),
  ),
  pasteTable: v.optional(
    described(
      qualifiedId,
      "The command that takes a table pasted outside a text field, as `{ text, html }`.",
    ),
  ),
  extensions: v.optional(
    described(v.record(qualifiedId, v.array(v.unknown())), "Data for other plugins' extension points."),
    {},
  ),
});

export type Contributions = v.InferOutput<typeof contributionsSchema>;
