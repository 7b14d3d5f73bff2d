import type { UiContext } from "retort-workbench/ui";
import { isContent } from "../src/model/changes.ts";
import { Store } from "../src/model/store.ts";
import { serveEngine } from "../src/sync/authority.ts";
import { Autosave } from "./autosave.ts";
import { FontControl, NumberControl } from "./chrome/format-controls.ts";
import { SheetsPanel } from "./chrome/panel.ts";
import { showStatistics } from "./chrome/statistics.ts";
import { handleCommands } from "./commands.ts";
import { Controller } from "./controller.ts";
import { Documents, shortTitle } from "./documents.ts";
import { PART_OWNERS, SHEETS_PANEL, Workbooks } from "./public.ts";
import { handleTables } from "./tables/index.ts";

function connectEngine({ context, store }: Controller, documents: Documents): void {
  const { engine, scope } = context;
  serveEngine(store, engine, scope);
  engine.handle("pickOpen", () => documents.pickOpen());
  engine.handle("pickSave", (book: string) => documents.pickSave(store.requireBook(book)));
  engine.handle("confirmDiscard", (book: string) => documents.mayDiscard(store.requireBook(book)));
  scope.add(engine.started$.subscribe(() => engine.emit("wake")));
}

function showPanel(controller: Controller): SheetsPanel {
  const { panels, ribbon, scope } = controller.context;
  const panel = new SheetsPanel(controller);
  panels.provide(SHEETS_PANEL, () => panel);
  ribbon.provide("workbook.font", () => new FontControl(controller));
  ribbon.provide("workbook.number", () => new NumberControl(controller));
  let shown = "";
  scope.add(
    controller.redraw$.subscribe(() => {
      const { book } = controller;
      // Several workbooks have tabs of their own inside the panel.
      const isAlone = controller.store.books().every((other) => other === book || other.hidden);
      const tab = {
        title: isAlone ? shortTitle(book) : "Workbooks",
        tooltip: book.title,
        modified: book.modified,
      };
      if (JSON.stringify(tab) !== shown) panels.update(SHEETS_PANEL, tab);
      shown = JSON.stringify(tab);
    }),
  );
  scope.add(
    controller.store.commits$.subscribe(({ journal, local }) => {
      const isShownByScript = !local && journal.changes.some(({ type }) => type === "activate");
      if (isShownByScript) void panels.open(SHEETS_PANEL, { focus: false });
    }),
  );
  return panel;
}

/** Lets a plugin stay unloaded until there is a part of its own to show. */
function wakePartOwners(controller: Controller): void {
  const { context, store } = controller;
  const asleep = new Set(context.extensions(PART_OWNERS));
  const wakeOwnerOf = (part: string) => {
    for (const owner of asleep) {
      if (!part.startsWith(`${owner.plugin}.`)) continue;
      asleep.delete(owner);
      controller.attempt(() => context.commands.execute((owner.value as { command: string }).command));
    }
  };
  for (const book of store.books()) for (const part of book.parts.keys()) wakeOwnerOf(part);
  context.scope.add(store.changes$.subscribe((event) => event.type === "part" && wakeOwnerOf(event.name)));
}

export async function activate(context: UiContext): Promise<void> {
  const store = new Store();
  await new Autosave(context, store).start();
  if (!store.shownBook()) store.addBook();
  store.markReady();

  const controller = new Controller(context, store);
  const documents = new Documents(controller);
  context.services.provide(Workbooks, () => store);
  connectEngine(controller, documents);
  handleCommands(controller, documents, showPanel(controller));
  handleTables(controller);
  showStatistics(controller);
  wakePartOwners(controller);
  context.scope.add(
    store.commits$.subscribe(({ journal }) => journal.changes.some(isContent) && context.changed()),
  );
  controller.redraw();
}
