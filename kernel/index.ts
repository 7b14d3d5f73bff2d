// The plugin API for the engine's side. The page's side is in ui/index.ts.
export { parametersOfApp } from "./apps.ts";
export type {
  Completion,
  Completions,
  EngineModule,
  Lua,
  PluginContext,
  PluginDeclaration,
} from "./context.ts";
export { describeParameter, formsOf, parameterText, signaturesOf } from "./describe.ts";
export { disposable, Scope, type Disposable } from "./disposable.ts";
export { messageOf } from "./errors.ts";
export type { FileInfo, FileSystem } from "./files.ts";
export type { Peer } from "./link.ts";
export { REGISTRY, Type, upvalueIndex, type CApi, type RawFunction, type State } from "./lua/c-api.ts";
export type { ClassDefinition } from "./lua/classes.ts";
export type { Implementation } from "./lua/functions.ts";
export { isLuaName, luaLiteral } from "./lua/source.ts";
export { isLuaUnwinding, type LuaStack } from "./lua/stack.ts";
export { tokenize, type LuaToken } from "./lua/tokens.ts";
export { multiple, type LuaReference, type LuaValues, type UserdataType } from "./lua/values.ts";
export type { PackageFiles } from "./packages/files.ts";
export type { ImporterModule } from "./packages/importer.ts";
export type { App, AppField } from "./schema/apps.ts";
export type { Contributions } from "./schema/contributions.ts";
export type { Declaration, DeclarationInput, Param } from "./schema/declarations.ts";
export type { Manifest, ManifestInput } from "./schema/manifest.ts";
export { decodeText, type DecodedText } from "./text.ts";
export { token, type Services, type Token } from "./token.ts";
export type { WasmArray, WasmFunction } from "./wasm/arguments.ts";
