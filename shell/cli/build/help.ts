import { parse } from "yaml";
import { messageOf, type Declaration } from "../../../kernel/index.ts";
import { declarationsSchema } from "../../../kernel/schema/declarations.ts";
import { validate } from "../../../kernel/schema/validate.ts";
import { readText } from "../host/json.ts";
import { listFiles } from "./folders.ts";

export function readYaml(file: string): unknown {
  const text = readText(file);
  try {
    return parse(text, { maxAliasCount: 10_000, merge: true });
  } catch (error) {
    throw new Error(`${file}: ${messageOf(error)}`, { cause: error });
  }
}

/** The YAML and JSON files among some files and folders. */
export function yamlFiles(paths: string[]): string[] {
  return paths.flatMap(listFiles).flatMap(({ name, file }) => (/\.(ya?ml|json)$/.test(name) ? [file] : []));
}

/** The declarations in some YAML or JSON files, or folders of them. */
export function gatherDeclarations(paths: string[]): Declaration[] {
  const origins = new Map<string, string>();
  return yamlFiles(paths).flatMap((file) => {
    const declarations = validate(declarationsSchema, readYaml(file), file);
    for (const { name } of declarations) {
      if (origins.has(name)) throw new Error(`${file}: ${name} is also declared in ${origins.get(name)}`);
      origins.set(name, file);
    }
    return declarations;
  });
}

/** What checking a call needs of a declaration. */
export function withoutText({ params, returns, ...rest }: Declaration): Declaration {
  return {
    ...rest,
    summary: "",
    description: undefined,
    example: undefined,
    params: params.map((param) => ({ ...param, summary: undefined })),
    returns: returns.map(({ type }) => ({ type })),
  };
}

/** The global names that declarations promise. */
export function providedNames(declarations: Declaration[]): string[] {
  const provided = declarations.filter(
    ({ name, kind, helpOnly }) => !helpOnly && kind !== "type" && !name.includes(":"),
  );
  return provided.map(({ name }) => name);
}
