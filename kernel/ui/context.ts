import type { Observable } from "rxjs";
import type { Disposable, Scope } from "../disposable.ts";
import type { App } from "../schema/apps.ts";
import type { Manifest } from "../schema/manifest.ts";
import type { Token } from "../token.ts";
import type { Commands, Menus, Ribbon } from "./commands.ts";
import type { Dialogs } from "./dialogs.ts";
import type { Content } from "./elements.ts";
import type { UiEngine } from "./engine.ts";
import type { NotifyOptions, Progress, StatusItem, StatusOptions } from "./feedback.ts";
import type { UiFiles } from "./files.ts";
import type { Panels } from "./panels.ts";
import type { Theme } from "./styles.ts";

/** Services between UI modules. Tokens come from `token` in "retort-workbench". */
export interface UiServices {
  /** Offers a service, made on first use. Its key must start with this plugin's id. */
  provide<T>(token: Token<T>, factory: () => T): Disposable;
  /** A service of this plugin or of a dependency, whose UI module is activated first. */
  get<T>(token: Token<T>): Promise<T>;
  /** As `get`, for an optional dependency: undefined when that is not installed. */
  find<T>(token: Token<T>): Promise<T | undefined>;
}

/** A plugin's own values, kept between visits. They are copied as by `structuredClone`; version their form. */
export interface UiStorage {
  /** Unique to this plugin and the element's storage key: a prefix for Web Locks and broadcast channels. */
  readonly namespace: string;
  get<T>(key: string): Promise<T | undefined>;
  /** Resolves once the value is stored. Fails, leaving the old value, if the browser's storage is full. */
  set(key: string, value: unknown): Promise<void>;
  /** Stores several values, all or none. An undefined value deletes its key. */
  setAll(values: Record<string, unknown>): Promise<void>;
  delete(key: string): Promise<void>;
  keys(): Promise<string[]>;
  /** The keys that another tab changes. */
  readonly changes$: Observable<string>;
}

/** One entry that a manifest lists under `contributes.extensions`. */
export interface Extension {
  plugin: string;
  value: unknown;
  /** One of the contributing plugin's data files. */
  read(name: string): Promise<Uint8Array>;
}

/**
 * What a plugin's UI module receives. Whatever is registered through it is disposed with the plugin; add rxjs
 * subscriptions to `scope`. A page may hold two workbenches, so hand the context to elements as a property.
 */
export interface UiContext {
  readonly manifest: Manifest;
  readonly scope: Scope;
  readonly engine: UiEngine;
  readonly commands: Commands;
  readonly panels: Panels;
  readonly ribbon: Ribbon;
  readonly menus: Menus;
  readonly dialogs: Dialogs;
  readonly files: UiFiles;
  readonly storage: UiStorage;
  readonly services: UiServices;
  /** The present theme at once, then each change, after the design tokens have taken their new values. */
  readonly theme$: Observable<Theme>;
  readonly console: {
    /** Shows a line in the console. */
    print(text: string, stream?: "stdout" | "stderr"): void;
    /** Puts text in the prompt, without running it, and focuses it. */
    insert(text: string): void;
  };
  /** Shows a message in a corner. Errors, and messages with actions, stay until they are dismissed. */
  notify(message: string, options?: NotifyOptions): Disposable;
  /** Shows `work` in the status bar, with a Cancel button unless `cancellable` is false. */
  progress<T>(
    title: string,
    work: (progress: Progress) => Promise<T>,
    options?: { cancellable?: boolean },
  ): Promise<T>;
  /** Adds an item to the status bar. */
  status(options: StatusOptions): StatusItem;
  /** Text in which each `file:line` of a known file type is a link that opens the file there. */
  linkPositions(text: string): Content;
  /** Has the browser ask before leaving the page whenever `wouldLoseWork` returns true. */
  guardUnload(wouldLoseWork: () => boolean): Disposable;
  /** Tells the host page, through a `retort-change` event, that the plugin's documents have changed. */
  changed(detail?: unknown): void;
  /** One of the manifest's data files. A file in a data folder is `<name>/<path>`. */
  read(name: string): Promise<Uint8Array>;
  /** Whether a plugin is installed and usable. */
  has(id: string): boolean;
  /** The apps that all usable plugins declare, for the plugin that hosts them. */
  apps(): App[];
  /** What all manifests contribute to an extension point. The plugin that names the point checks the values. */
  extensions(point: string): Extension[];
}

/**
 * A plugin's UI module. It is activated on first use of one of its commands, panels, ribbon controls, services or
 * messages, which wait for a returned promise; or with the page, if the manifest says `uiStartup`.
 */
export interface UiModule {
  activate(context: UiContext): void | Promise<void>;
}
