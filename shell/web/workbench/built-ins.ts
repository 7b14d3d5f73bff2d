// The shell's own panels, commands and ribbon groups.
import {
  CircleStop,
  Clock,
  Eraser,
  Folder,
  FolderOpen,
  HardDrive,
  LayoutDashboard,
  Maximize2,
  Moon,
  PanelsTopLeft,
  Puzzle,
  RotateCcw,
  Save,
  Search,
  Sparkles,
  Sun,
  SunMoon,
  Terminal,
  Trash2,
  Upload,
  Variable,
  X,
} from "lucide";
import { iconUrl } from "../../../kernel/ui/elements.ts";
import type { Icon, PanelArea } from "../../../kernel/ui/index.ts";
import { ConsolePanel } from "../console/console-panel.ts";
import { openFile } from "../files/actions.ts";
import * as computer from "../files/computer-folder.ts";
import { FilesPanel } from "../files/files-panel.ts";
import { chooseFromComputer, upload } from "../files/upload.ts";
import type { Command } from "../host/commands.ts";
import type { UiHost } from "../host/host.ts";
import type { RibbonItem } from "../host/ribbon.ts";
import type { ThemeChoice } from "../host/theme.ts";
import { WorkspacePanel } from "../workspace/workspace-panel.ts";
import type { Dock } from "./dock.ts";
import { SAVE_KEY, saveCommands, saveDocumentInFront } from "./saving.ts";
import { Welcome } from "./welcome.ts";

/** The owner of what the shell contributes, and the first part of its ids. */
export const SHELL_ID = "retort";

/** What the commands act on, beside the host. */
export interface Controls {
  dock: Dock;
  chooseTheme(choice: ThemeChoice): void;
  focusNext(direction: 1 | -1): void;
  /** Starts afresh from what is stored. */
  reload(): Promise<void>;
  /** Erases what is stored, and starts afresh. */
  reset(): Promise<void>;
}

type Details = Pick<Command, "icon" | "key" | "panel" | "hidden" | "checked">;

function addCommand(
  host: UiHost,
  name: string,
  title: string,
  details: Details,
  handler: Command["handler"],
): void {
  host.commands.add({ id: `${SHELL_ID}.${name}`, plugin: SHELL_ID, title, ...details, handler });
}

function addPanel(host: UiHost, title: string, icon: Icon, area: PanelArea, create: () => HTMLElement): void {
  const id = `${SHELL_ID}.${title.toLowerCase()}`;
  host.panels.declare({ id, title, icon, area, create, plugin: SHELL_ID, visible: true, order: 0 });
}

function addConsole(host: UiHost): void {
  const { panels, commands, session, scope } = host;
  const { engine, settings } = session;
  const view = new ConsolePanel(host);
  const show = (focus: boolean) => panels.show(panels.find("retort.console"), focus);
  addPanel(host, "Console", Terminal, "bottom", () => view);
  addCommand(host, "focusConsole", "Go to the console", { icon: Terminal, key: "Mod+J" }, () => show(true));
  addCommand(
    host,
    "clearConsole",
    "Clear console",
    { icon: Eraser, key: "Ctrl+L", panel: "retort.console" },
    () => view.transcript.clear(),
  );
  addCommand(host, "clearHistory", "Forget command history", { icon: Trash2 }, () => view.history.clear());
  addCommand(
    host,
    "timestamps",
    "Show time stamps",
    { icon: Clock, checked: !!settings.get("timestamps") },
    () => {
      settings.set("timestamps", !settings.get("timestamps"));
      commands.setState("retort.timestamps", { checked: settings.get("timestamps") });
    },
  );
  addCommand(host, "stop", "Stop", { icon: CircleStop, key: "Mod+Shift+X" }, () => engine.stop());
  addCommand(host, "restart", "Restart engine", { icon: RotateCcw }, async () => {
    const question = "Lua's variables will be lost. Files and open documents are kept.";
    if (await host.dialogs.confirm(question, { title: "Restart engine?", accept: "Restart" }))
      await engine.restart();
  });
  scope.add(engine.busy$.subscribe((enabled) => commands.setState("retort.stop", { enabled })));
  scope.add(
    host.promptText$.subscribe((text) => {
      view.prompt.text = text;
      void show(true);
    }),
  );
  // An error must not go unseen behind another tab, or in a console that has been closed.
  scope.add(
    engine.lines$.subscribe(({ kind, text }) => {
      if (kind === "error" && view.offsetHeight === 0)
        host.overlays.notify(text.slice(0, 1000), { kind: "warning" });
    }),
  );
}

function addFiles(host: UiHost): void {
  addPanel(host, "Files", Folder, "left", () => new FilesPanel(host));
  addCommand(host, "open", "Open a file…", { icon: FolderOpen, key: "Mod+O" }, async () => {
    for (const path of await host.files.pickOpen({ multiple: true })) await openFile(host, path);
  });
  if (saveCommands(host).length > 0)
    addCommand(host, "save", "Save the document in front", { icon: Save, key: SAVE_KEY }, () =>
      saveDocumentInFront(host),
    );
  addCommand(host, "upload", "Upload files…", { icon: Upload }, async () => {
    const paths = await upload(host, await chooseFromComputer());
    if (paths.length > 0) await host.panels.show(host.panels.find("retort.files"), false);
  });
}

function addComputerFolder(host: UiHost): void {
  const { session, commands, scope } = host;
  const { folder, settings } = session;
  if (!computer.canUseComputerFolder()) return;
  addCommand(host, "computerFolder", "Work in a folder on this computer…", { icon: HardDrive }, () =>
    computer.chooseComputerFolder(session),
  );
  addCommand(host, "browserFolder", "Work in the browser's own folder", { icon: Folder }, () =>
    computer.useBrowserFolder(session),
  );
  const remembered = () => settings.get<string>(computer.FOLDER_SETTING);
  const follow = () => commands.setState("retort.browserFolder", { enabled: folder.name !== undefined });
  scope.add(folder.updates$.subscribe(follow));
  follow();
  if (!remembered() || folder.name) return;
  host.overlays.notify(`Last time you worked in the folder "${remembered()}" on this computer.`, {
    actions: [
      { label: "Go back to it", run: () => computer.resumeComputerFolder(session, true) },
      { label: "Forget it", run: () => computer.useBrowserFolder(session) },
    ],
  });
}

function addView(host: UiHost, { dock, chooseTheme, focusNext, reset }: Controls): void {
  const { panels, theme$ } = host;
  addPanel(host, "Welcome", Sparkles, "main", () => new Welcome(host));
  addPanel(host, "Workspace", Variable, "left-bottom", () => new WorkspacePanel(host));
  addCommand(host, "openVariable", "Open a variable", { hidden: true }, async (name: string) =>
    (await import("../workspace/variable-grid.ts")).openVariable(host, [name]),
  );
  const palette = async () => (await import("./palette.ts")).openPalette(host);
  addCommand(host, "palette", "Search commands", { icon: Search, key: "Mod+K", hidden: true }, palette);
  addCommand(host, "allCommands", "Search commands", { key: "Mod+Shift+P", hidden: true }, palette);
  addCommand(host, "nextPanel", "Go to the next panel", { key: "F6" }, () => focusNext(1));
  addCommand(host, "previousPanel", "Go to the previous panel", { key: "Shift+F6" }, () => focusNext(-1));
  addCommand(host, "maximize", "Maximise or restore the panel", { icon: Maximize2 }, () =>
    dock.toggleMaximized(),
  );
  addCommand(host, "closePanel", "Close the panel", { icon: X }, async () => {
    const active = panels.get(panels.active$.value ?? "");
    if (active) await dock.close(active);
  });
  addCommand(host, "resetLayout", "Reset layout", { icon: LayoutDashboard }, () => dock.reset());
  addCommand(host, "toggleTheme", "Switch between light and dark", { icon: SunMoon }, () =>
    chooseTheme(theme$.value === "dark" ? "light" : "dark"),
  );
  addCommand(host, "lightTheme", "Light theme", { icon: Sun }, () => chooseTheme("light"));
  addCommand(host, "darkTheme", "Dark theme", { icon: Moon }, () => chooseTheme("dark"));
  addCommand(host, "autoTheme", "System theme", { icon: SunMoon }, () => chooseTheme("auto"));
  addCommand(host, "reset", "Erase all and reset…", { icon: Trash2 }, async () => {
    const question =
      "This erases the files, documents, history and settings that this workbench keeps in the browser. " +
      "It cannot be undone.";
    if (await host.dialogs.confirm(question, { title: "Erase all?", accept: "Erase", danger: true }))
      await reset();
  });
}

/** Adds a command that shows each declared panel, and returns their ids. */
function addPanelCommands(host: UiHost): string[] {
  return host.panels.all.map((panel) => {
    const { id, title, icon } = panel;
    addCommand(host, `show.${id}`, `Show ${title}`, { icon }, () => host.panels.show(panel));
    return `${SHELL_ID}.show.${id}`;
  });
}

function addRibbon({ ribbon }: UiHost, panelCommands: string[]): void {
  const button = (name: string, label: string) => ({ command: `${SHELL_ID}.${name}`, label });
  const add = (tab: string, group: string, order: number, items: RibbonItem[]) =>
    ribbon.add(SHELL_ID, { tab, group, order, items });
  add("Home", "File", 5, [button("open", "Open"), button("save", "Save")]);
  add("Home", "Run", 50, [button("stop", "Stop"), button("restart", "Restart engine")]);
  add("Home", "Tools", 200, [button("plugins", "Plugins")]);
  add("View", "Layout", 10, [
    { label: "Panels", icon: iconUrl(PanelsTopLeft), menu: panelCommands },
    button("maximize", "Maximise"),
    button("resetLayout", "Reset layout"),
  ]);
  add("View", "Theme", 20, [
    button("lightTheme", "Light"),
    button("darkTheme", "Dark"),
    button("autoTheme", "System"),
  ]);
  add("View", "Console", 30, [button("clearConsole", "Clear"), button("timestamps", "Time stamps")]);
  add("View", "Storage", 200, [button("reset", "Erase all")]);
}

export function addBuiltIns(host: UiHost, controls: Controls): void {
  addConsole(host);
  addFiles(host);
  addComputerFolder(host);
  addView(host, controls);
  addCommand(host, "plugins", "Manage plugins…", { icon: Puzzle }, async () =>
    (await import("../manager/manager.ts")).openPluginManager(host, controls.reload),
  );
  addRibbon(host, addPanelCommands(host));
}
