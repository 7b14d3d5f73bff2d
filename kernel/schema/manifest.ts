import * as v from "valibot";
import { contributionsSchema } from "./contributions.ts";
import { described, identifier, luaName, relativePath, version, versionRange } from "./fields.ts";
import { validate } from "./validate.ts";

/** The version of the plugin API, which a manifest's `api` range must include. */
export const API_VERSION = "1.0.0";

/** The version of the layout of a built plugin. */
export const PACKAGE_FORMAT = 1;

const elements = ["f64", "f32", "i32", "u16", "u8"] as const;
const arrayParams = elements.flatMap((type) => [`${type}[]`, `out ${type}[]`, `inout ${type}[]`] as const);

const signature = v.strictObject({
  params: described(
    v.array(v.picklist(["i32", "f64", "length", ...arrayParams])),
    'An array arrives as a pointer. "length" is filled in by the loader with the length of the array before it.',
  ),
  result: v.optional(v.picklist(["i32", "f64"])),
  elementwise: v.optional(
    described(v.boolean(), "The arrays have one length and may be processed in chunks."),
  ),
});

export const signaturesSchema = v.record(v.string(), signature);

const wasmModule = v.strictObject({
  path: described(relativePath, "An AssemblyScript entry file or a .wasm file."),
  exports: described(
    v.union([signaturesSchema, relativePath]),
    "The signatures, or a JSON file that holds them.",
  ),
  threads: v.optional(
    described(
      v.boolean(),
      "Lets `parallel` of wasm/lib/parallel use several threads, where they can share memory.",
    ),
  ),
  inPlace: v.optional(
    described(
      v.boolean(),
      "Works on Vectors and Matrices in Lua's own memory, with no data or heap of its own. It needs an `engine` module.",
    ),
  ),
});

const dependencies = v.optional(v.record(identifier, versionRange), {});

export const manifestSchema = v.strictObject({
  $schema: v.optional(v.string()),
  format: v.optional(
    described(v.literal(PACKAGE_FORMAT), "Set by a build. Leave it out of a plugin's source."),
  ),
  id: identifier,
  name: v.optional(v.string()),
  version,
  description: v.optional(v.string()),
  api: described(versionRange, "The versions of the plugin API that the plugin works with."),
  dependencies,
  optionalDependencies: dependencies,
  startup: v.optional(described(v.boolean(), "Activates with the engine, not on first use."), false),
  provides: v.optional(
    described(v.array(luaName), "Global Lua names. A build adds those declared under `help`."),
    [],
  ),
  help: v.optional(
    described(v.array(relativePath), "Declaration files (JSON or YAML), or folders of them."),
    [],
  ),
  bareDeclarations: v.optional(
    described(relativePath, "Set by a build: the declarations without their text, for activation to read."),
  ),
  lua: v.optional(described(v.array(relativePath), "Lua files, or folders of them, run on activation."), []),
  wasm: v.optional(v.record(v.string(), wasmModule), {}),
  engine: v.optional(
    described(relativePath, "A module that runs beside the Lua engine and exports `activate`."),
  ),
  ui: v.optional(described(relativePath, "A module that runs in the page and exports `activate`.")),
  prefetch: v.optional(
    described(v.boolean(), "False keeps an idle workbench from fetching the plugin ahead of its first use."),
    true,
  ),
  uiStartup: v.optional(
    described(v.boolean(), "Activates the UI module with the page, not on first use."),
    false,
  ),
  data: v.optional(
    described(v.record(v.string(), relativePath), "Files or folders, by the name that reads them."),
    {},
  ),
  nodeOnlyData: v.optional(described(v.array(v.string()), "Names under `data` that a site leaves out."), []),
  importers: v.optional(
    described(
      v.record(v.string(), relativePath),
      "Modules that export `convert` and turn other kinds of package into plugins, by the file that marks the kind.",
    ),
    {},
  ),
  contributes: v.optional(contributionsSchema, {}),
});

export type Manifest = v.InferOutput<typeof manifestSchema>;
export type ManifestInput = v.InferInput<typeof manifestSchema>;
export type Signature = v.InferOutput<typeof signature>;

const MAX_DEPTH = 100;

/** The schema leaves data for commands and extensions open, but too deep a nest could not be copied or stored. */
export function validateManifest(content: unknown, file: string): Manifest {
  let level = [content];
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > MAX_DEPTH) throw new Error(`${file}: it is nested more than ${MAX_DEPTH} deep`);
    level = level.flatMap((value) => (typeof value === "object" && value ? Object.values(value) : []));
  }
  return validate(manifestSchema, content, file);
}
