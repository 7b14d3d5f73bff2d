// The plugin API for the page's side, imported as "retort-workbench/ui". The engine's side is in ../index.ts.
export type { CommandState, Commands, Menus, MenuItem, Ribbon, RibbonGroup } from "./commands.ts";
export type { Extension, UiContext, UiModule, UiServices, UiStorage } from "./context.ts";
export type { DialogButton, DialogHandle, DialogOptions, Dialogs, PromptOptions } from "./dialogs.ts";
export { defineElement, icon, type Content, type Icon } from "./elements.ts";
export type { RunOptions, RunResult, UiEngine, UiOutput } from "./engine.ts";
export type { NotifyOptions, Progress, StatusItem, StatusOptions } from "./feedback.ts";
export type { FileChange, FilePosition, OpenOptions, SaveOptions, UiFiles } from "./files.ts";
export type { PanelArea, PanelHandle, PanelOptions, Panels } from "./panels.ts";
export { controlStyles, type Theme } from "./styles.ts";
