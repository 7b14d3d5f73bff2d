import { concatAll } from "rxjs";
import { appsOf } from "../../../kernel/apps.ts";
import { disposable, type Disposable, type Token } from "../../../kernel/index.ts";
import { providerOf } from "../../../kernel/token.ts";
import type {
  Commands,
  Dialogs,
  Panels,
  UiContext,
  UiEngine,
  UiServices,
  UiStorage,
} from "../../../kernel/ui/index.ts";
import { linkPositions } from "../files/links.ts";
import { standardDialogs } from "../overlays/standard-dialogs.ts";
import type { UiHost } from "./host.ts";
import type { UiPlugin } from "./ui-plugin.ts";

/** Disposes something with the plugin, without holding on to it once it has ended by itself. */
function whileOpen<T extends Disposable & { closed: Promise<unknown> }>(open: Set<Disposable>, item: T): T {
  open.add(item);
  void item.closed.then(() => open.delete(item));
  return item;
}

function engineFor({ session: { engine } }: UiHost, { manifest, scope }: UiPlugin): UiEngine {
  const peer = engine.connection.link.peer(manifest.id);
  return {
    ...peer,
    handle: (name, handler) => scope.add(peer.handle(name, handler)),
    run: (code, options) => engine.run(code, options),
    stop: () => engine.stop(),
    restart: () => engine.restart(),
    complete: (text) => engine.complete(text),
    declarations: () => engine.declarations(),
    get: (name) => engine.get(name),
    set: (name, value) => engine.set(name, value),
    output$: engine.output$,
    busy$: engine.busy$,
    started$: engine.connection.started$.asObservable(),
  };
}

function commandsFor({ commands }: UiHost, { manifest: { id: plugin }, scope }: UiPlugin): Commands {
  return {
    handle: (id, handler) => scope.add(commands.handle(plugin, id, handler)),
    add(command, handler) {
      if (!command.id.startsWith(`${plugin}.`))
        throw new Error(`the command ${command.id} must start with "${plugin}."`);
      return scope.add(commands.add({ ...command, plugin, handler }));
    },
    execute: (id, ...args) => commands.execute(id, ...args),
    has: (id) => commands.get(id) !== undefined,
    setState: (id, state) => commands.setState(id, state),
  };
}

function panelsFor({ panels }: UiHost, { manifest, scope }: UiPlugin, open: Set<Disposable>): Panels {
  return {
    provide: (id, create) => scope.add(panels.provide(manifest.id, id, create)),
    create: (options) => whileOpen(open, panels.create(options)),
    open: async (id, options) => panels.show(panels.find(id), options?.focus),
    close: async (id) => panels.close(panels.find(id)),
    update: (id, changes) => panels.update(panels.find(id), changes),
    active$: panels.active$.asObservable(),
  };
}

function dialogsFor({ overlays }: UiHost, open: Set<Disposable>): Dialogs {
  return standardDialogs((options) => whileOpen(open, overlays.openDialog(options)));
}

function storageFor({ session }: UiHost, { manifest }: UiPlugin): UiStorage {
  const store = session.database.store(`plugin:${manifest.id}`);
  return {
    namespace: `retort:${session.storageKey}:plugin:${manifest.id}`,
    get: (key) => store.get(key),
    set: (key, value) => store.write([[key, value]]),
    setAll: (values) => store.write(Object.entries(values)),
    delete: (key) => store.write([[key, undefined]]),
    keys: () => store.keys(),
    changes$: store.changes$.pipe(concatAll()),
  };
}

function servicesFor(host: UiHost, { manifest, scope, services }: UiPlugin): UiServices {
  async function find<T>(token: Token<T>): Promise<T | undefined> {
    const id = providerOf(token);
    if (id !== manifest.id && !(id in manifest.dependencies) && !(id in manifest.optionalDependencies))
      throw new Error(`"${manifest.id}" must declare a dependency on "${id}" to use ${token.key}`);
    const provider = host.plugins.get(id);
    if (id !== manifest.id && !provider?.services.has(token.key)) await provider?.activate();
    return provider?.services.get(token.key)?.() as T | undefined;
  }
  return {
    find,
    async get(token) {
      const service = await find(token);
      if (service === undefined) throw new Error(`no plugin provides the service ${token.key}`);
      return service;
    },
    provide({ key }, factory) {
      if (providerOf({ key }) !== manifest.id)
        throw new Error(`the service ${key} must start with "${manifest.id}."`);
      if (services.has(key)) throw new Error(`the service ${key} is provided twice`);
      let service: unknown;
      services.set(key, () => (service ??= factory()));
      return scope.add(disposable(() => services.delete(key)));
    },
  };
}

/** One plugin's view of the page. */
export function createContext(host: UiHost, plugin: UiPlugin): UiContext {
  const { manifest, scope } = plugin;
  const { ribbon, status, session } = host;
  const open = new Set<Disposable>();
  scope.add(() => open.forEach((item) => item.dispose()));
  return {
    manifest,
    scope,
    engine: engineFor(host, plugin),
    commands: commandsFor(host, plugin),
    panels: panelsFor(host, plugin, open),
    dialogs: dialogsFor(host, open),
    storage: storageFor(host, plugin),
    services: servicesFor(host, plugin),
    files: host.files,
    menus: host.menus,
    theme$: host.theme$.asObservable(),
    ribbon: {
      provide: (control, create) => scope.add(ribbon.provide(control, create)),
      add: (group) => scope.add(ribbon.add(manifest.id, group)),
      select: (tab) => ribbon.select(tab),
    },
    console: {
      print: (text, kind = "stdout") => session.engine.lines$.next({ kind, text: `${text}\n` }),
      insert: (text) => host.promptText$.next(text),
    },
    notify: (message, options) => host.overlays.notify(message, options),
    progress: (title, work, options) => status.track(title, work, options?.cancellable),
    status: (options) => scope.add(status.add(options)),
    linkPositions: (text) => linkPositions(text, host),
    guardUnload: (wouldLoseWork) => scope.add(host.guardUnload(wouldLoseWork)),
    changed: (detail) => host.documentChanges$.next({ source: manifest.id, detail }),
    read: (name) => plugin.files.readData(name),
    has: (id) => host.has(id),
    apps: () => [...host.plugins.values()].flatMap(({ manifest }) => appsOf(manifest)),
    extensions: (point) =>
      [...host.plugins.values()].flatMap(({ manifest: { id, contributes }, files }) =>
        (contributes.extensions[point] ?? []).map((value) => {
          return { plugin: id, value, read: (name: string) => files.readData(name) };
        }),
      ),
  };
}
