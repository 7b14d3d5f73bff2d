import type { DialogHandle, UiContext } from "retort-workbench/ui";
import {
  SHEETS_PANEL,
  Workbooks,
  type WorkbookEvent,
  type WorkbookService,
} from "../../../workbook/ui/public.ts";
import { isData } from "../../src/apps/fields.ts";
import { SelectionFollower } from "../controls/index.ts";
import { Draft } from "./draft.ts";
import { AppForm } from "./form.ts";

const WIDTH = { usual: 460, live: 820 };
const KEEPS_DATA: WorkbookEvent["type"][] = ["view", "appearance", "part"];

/** The dialogs of declared apps: at most one for each, which opens as it was left. */
class AppDialogs {
  private readonly drafts = new Map<string, Draft>();
  private readonly opened = new Map<string, { form: AppForm; dialog: DialogHandle }>();
  private readonly follower: SelectionFollower;

  constructor(
    private readonly context: UiContext,
    private readonly workbooks: WorkbookService | undefined,
  ) {
    const forms = () => [...this.opened.values()].map(({ form }) => form);
    this.follower = context.scope.add(
      new SelectionFollower(workbooks, () => forms().forEach((form) => form.requestUpdate())),
    );
    if (!workbooks) return;
    const reread = () => forms().forEach((form) => form.draft.fields.some(isData) && form.change());
    let book = workbooks.selection()?.book;
    context.scope.add(
      workbooks.changes$.subscribe(({ type }) => {
        // An address is read in the active workbook.
        const active = workbooks.selection()?.book;
        if (active !== book || !KEEPS_DATA.includes(type)) reread();
        book = active;
      }),
    );
  }

  async open(name: string): Promise<void> {
    const known = this.opened.get(name);
    if (known) return known.dialog.focus();
    const app = this.context.apps().find((declared) => declared.name === name);
    if (!app) throw new Error(`there is no app named ${name}`);

    const draft = this.drafts.get(name) ?? new Draft(app, this.workbooks);
    this.drafts.set(name, draft);
    // The cell of last time now holds that report.
    draft.output = { atCell: false, address: "" };
    draft.startFromSelection();
    const form = new AppForm(this.context, draft, this.follower);
    const run = async () => {
      const hasRun = await form.run();
      if (hasRun) await this.showSheets();
      return hasRun && !app.live;
    };
    const dialog = this.context.dialogs.open({
      title: app.title,
      content: form,
      modal: false,
      aside: draft.fields.some(isData),
      width: app.live ? WIDTH.live : WIDTH.usual,
      buttons: [{ label: "Close" }, { label: app.live ? "Write report" : "Run", primary: true, run }],
    });
    this.opened.set(name, { form, dialog });
    void dialog.closed.then(() => this.opened.delete(name));
    if (draft.fields.some(isData)) await this.showSheets();
    await form.updateComplete;
    form.focus();
  }

  private async showSheets(): Promise<void> {
    if (this.workbooks) await this.context.panels.open(SHEETS_PANEL, { focus: false });
  }
}

export function handleApps(context: UiContext): void {
  let dialogs: Promise<AppDialogs> | undefined;
  context.commands.handle("gui.openApp", async (name) => {
    dialogs ??= context.services.find(Workbooks).then((workbooks) => new AppDialogs(context, workbooks));
    await (await dialogs).open(String(name));
  });
}
