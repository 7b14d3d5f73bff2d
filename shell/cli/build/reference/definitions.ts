// The declarations as a definitions file for the Lua language server.
import {
  describeParameter,
  formsOf,
  tokenize,
  type Declaration,
  type Param,
} from "../../../../kernel/index.ts";

/** The server has its own, fuller definitions of these. */
const LUA_LIBRARIES = /^(coroutine|debug|io|math|os|package|string|table|utf8)$/;
const TYPE_NAMES: Record<string, string> = { bytes: "string", iterable: "any", File: "file*" };
/** Types that take part in arithmetic. Their declarations say so only in words. */
const OPERATORS = ["add", "sub", "mul", "div", "pow"];

function isLuasOwn({ name, helpOnly }: Declaration): boolean {
  const [root, member] = name.split(/[.:]/);
  if (member === undefined && /^[a-z_]/.test(root))
    return Boolean(helpOnly) || root === "type" || root === "next";
  return Boolean(helpOnly) && (LUA_LIBRARIES.test(root) || root === "File");
}

function isKeyword(word: string): boolean {
  return tokenize(word)[0].kind === "keyword";
}

function typeText(type: string): string {
  return type.replace(/\w+/g, (name) => TYPE_NAMES[name] ?? name);
}

/** A parameter that takes a Vector or a Matrix also converts other containers. */
function parameterType({ type, choices }: Param): string {
  const converted = /\b(Vector|Matrix|Array)\b/.test(type) ? ["table", "Vector", "Array", "Range"] : [];
  const own = typeText(type)
    .split("|")
    .map((part) => part.trim());
  const spelt = own.flatMap((part) => (part === "string" && choices ? choices.map((it) => `"${it}"`) : part));
  return [...new Set([...spelt, ...converted])].join("|");
}

function plainName({ name }: Param): string {
  return isKeyword(name) ? `${name}_` : name;
}

function label(param: Param): string {
  const isOptional = param.name !== "..." && (param.optional || param.default !== undefined);
  return plainName(param) + (isOptional ? "?" : "");
}

function comments({ summary, description }: Declaration): string[] {
  const lines = [summary, description].filter(Boolean).join("\n\n").trimEnd().split("\n");
  return lines.map((line) => `--- ${line}`.trimEnd());
}

/** The types of a function's positional forms, then that of its call with named arguments. */
function functionTypes(declaration: Declaration): string[] {
  const { name, params, returns, helpOnly } = declaration;
  const self = name.includes(":") ? [`self: ${name.split(":")[0]}`] : [];
  const results = returns.map(({ type }) => typeText(type)).join(", ");
  const lists = formsOf(declaration).map((form) =>
    form.map((param) => `${label(param)}: ${parameterType(param)}`),
  );
  const keys = params
    .filter((param) => param.name !== "...")
    .map((param) => `${plainName(param)}?: ${parameterType(param)}`);
  if (!helpOnly && keys.length > 0) lists.push([`named: { ${keys.join(", ")} }`]);
  return lists.map((list) => `fun(${[...self, ...list].join(", ")})${results && `: ${results}`}`);
}

function functionLines(declaration: Declaration): string[] {
  const { name, returns } = declaration;
  const [form] = formsOf(declaration);
  const oneLine = (text: string) => text.replace(/\s+/g, " ").trimEnd();
  const [owner, key = ""] = name.split(/[.:](?=\w+$)/);
  const parameters = `(${form.map(plainName).join(", ")}) end`;
  return [
    ...form.map((param) =>
      oneLine(`---@param ${label(param)} ${parameterType(param)} ${describeParameter(param)}`),
    ),
    ...returns.map(({ type, summary }) =>
      oneLine(`---@return ${typeText(type)}${summary ? ` # ${summary}` : ""}`),
    ),
    ...functionTypes(declaration)
      .slice(1)
      .map((type) => `---@overload ${type}`),
    key && isKeyword(key) ? `${owner}["${key}"] = function${parameters}` : `function ${name}${parameters}`,
  ];
}

function typeLines({ name, description = "" }: Declaration, all: Declaration[]): string[] {
  const properties = all.filter((it) => it.kind === "value" && it.name.startsWith(`${name}:`));
  const operators = /`[^`]*\+[^`]*`/.test(description) ? OPERATORS : [];
  return [
    `---@class ${name}`,
    ...properties.map(
      (it) => `---@field ${it.name.slice(name.length + 1)} ${typeText(it.returns[0]?.type ?? "any")}`,
    ),
    "---@field [any] any",
    ...operators.map((operator) => `---@operator ${operator}(any): ${name}`),
    "---@overload fun(...: any): any",
    `${name} = {}`,
  ];
}

function linesOf(declaration: Declaration, all: Declaration[]): string[] {
  const { name, kind, returns } = declaration;
  if (kind === "type") return typeLines(declaration, all);
  const hasMembers = all.some((it) => it.name.startsWith(`${name}.`) || it.name.startsWith(`${name}:`));
  if (kind === "value" && hasMembers) return [`---@class ${name}`, "---@field [any] any", `${name} = {}`];
  if (kind === "value") return [`---@type ${typeText(returns[0]?.type ?? "any")}`, `${name} = nil`];
  if (!hasMembers) return functionLines(declaration);
  return [
    `---@class ${name}`,
    ...functionTypes(declaration).map((type) => `---@overload ${type}`),
    `${name} = {}`,
  ];
}

/** The tables that hold declared names without being declared themselves. */
function implicitOwners(all: Declaration[]): string[] {
  const owners = all.flatMap(({ name }) =>
    [...name.matchAll(/[.:]/g)].map(({ index }) => name.slice(0, index)),
  );
  return [...new Set(owners)].filter(
    (owner) => !LUA_LIBRARIES.test(owner) && !all.some(({ name }) => name === owner),
  );
}

export function definitions(declarations: Declaration[]): string {
  const all = declarations.filter((declaration) => !isLuasOwn(declaration));
  const blocks = new Map(
    implicitOwners(all).map((owner) => [owner, [`---@class ${owner}`, `${owner} = {}`]]),
  );
  for (const declaration of all) {
    const isProperty = declaration.kind === "value" && declaration.name.includes(":");
    if (!isProperty) blocks.set(declaration.name, [...comments(declaration), ...linesOf(declaration, all)]);
  }
  // In this order a table comes before what it holds.
  const texts = [...blocks.keys()].sort().map((name) => blocks.get(name)!.join("\n"));
  const head =
    '---@meta\n-- Made from the plugins\' help files by "npm run reference". Change those, not this.';
  return `${[head, ...texts].join("\n\n")}\n`;
}
