import { html } from "lit";
import type { DialogHandle } from "retort-workbench/ui";
import { cellName } from "../../src/model/address.ts";
import { WHOLE_SHEET, areaBetween, isOneCell, type Area } from "../../src/model/area.ts";
import type { Sheet } from "../../src/model/sheet.ts";
import { Search, type Query } from "../actions/search.ts";
import { counted, type Controller } from "../controller.ts";
import { inSteps } from "../progress.ts";
import { Form } from "./form.ts";

const SCOPES = ["Sheet", "Selection", "Workbook"] as const;

const CANCELLED = "Cancelled.";

interface State extends Query {
  replacement: string;
  scope: (typeof SCOPES)[number];
  outcome: string;
}

/** Stays open beside the sheet, and remembers what was last looked for. */
export class FindDialog {
  private dialog?: DialogHandle;
  private readonly form = new Form<State>(
    { text: "", replacement: "", matchCase: false, wholeCell: false, scope: "Sheet", outcome: "" },
    (form) =>
      html`<div class="form">
        ${form.text("Find", "text")} ${form.text("Replace with", "replacement")}
        <span>Within</span>
        ${form.select(
          "Within",
          SCOPES.map((name) => [name, name]),
          form.state.scope,
          (scope) => form.update({ scope }),
        )}
        <div class="wide row">
          ${form.checkbox("Match case", "matchCase")} ${form.checkbox("Whole cell", "wholeCell")}
        </div>
        <div class="wide hint" role="status">${form.state.outcome || "\u00a0"}</div>
      </div>`,
  );

  constructor(private readonly controller: Controller) {}

  show(): void {
    const { controller, form } = this;
    const button = (label: string, work: (search: Search) => Promise<string>, primary = false) => ({
      label,
      primary,
      async run() {
        form.update({
          outcome: form.state.text === "" ? "Type what to find." : await work(new Search(form.state)),
        });
        return false;
      },
    });
    if (!this.dialog) {
      form.update({ outcome: "", scope: isOneCell(controller.area) ? "Sheet" : "Selection" });
      this.dialog = controller.context.dialogs.open({
        title: "Find and replace",
        modal: false,
        aside: true,
        content: form.element,
        buttons: [
          button("Find next", (search) => this.find(search, 1), true),
          button("Previous", (search) => this.find(search, -1)),
          button("Replace", (search) => this.replace(search)),
          button("Replace all", (search) => this.replaceAll(search)),
        ],
      });
      void this.dialog.closed.then(() => (this.dialog = undefined));
    }
    this.dialog.focus();
    form.element.querySelector("input")!.select();
  }

  /** Where to look, starting with the current sheet. */
  private places(step: 1 | -1): [Sheet, Area][] {
    const { book, sheet, area } = this.controller;
    const { scope } = this.form.state;
    if (scope !== "Workbook") return [[sheet, scope === "Selection" ? area : WHOLE_SHEET]];
    const start = book.sheets.indexOf(sheet);
    return book.sheets.map((_, i) => [book.sheets.at((start + i * step) % book.sheets.length)!, WHOLE_SHEET]);
  }

  private async find(search: Search, step: 1 | -1): Promise<string> {
    const { controller } = this;
    const places = this.places(step);
    // The first place comes again at the end, for the part of it before the active cell.
    for (const [i, [sheet, area]] of [...places, places[0]].entries()) {
      const from = i === 0 ? controller.selection.active : undefined;
      const found = await inSteps(controller, "Searching", search.next(sheet, area, step, from));
      if (found === undefined) return CANCELLED;
      if (!found) continue;
      controller.store.show(sheet);
      controller.select(this.form.state.scope === "Selection" ? area : areaBetween(found), found);
      controller.reveal$.next(found);
      return `Found in ${sheet.name}!${cellName(found)}.`;
    }
    return "Nothing was found.";
  }

  private async replace(search: Search): Promise<string> {
    const { sheet, selection, store } = this.controller;
    const { row, col } = selection.active;
    if (!search.matches(sheet, row, col)) return this.find(search, 1);
    search.replaceOne(store, { ...sheet.ref, row, col }, this.form.state.replacement);
    return `Replaced in ${cellName(selection.active)}. ${(await this.find(search, 1)).replace("Nothing", "Nothing more")}`;
  }

  private async replaceAll(search: Search): Promise<string> {
    const steps = search.replaceAll(this.places(1), this.form.state.replacement);
    const outcome = await inSteps(this.controller, "Replacing", steps);
    if (!outcome) return CANCELLED;
    const { changes, total } = outcome;
    this.controller.change("Replace all", changes);
    return total === 0 ? "Nothing was found." : `Replaced in ${counted(total, "cell")}.`;
  }
}
