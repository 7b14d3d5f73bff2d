import { html } from "lit";
import { columnName } from "../../src/model/address.ts";
import { columnCount } from "../../src/model/area.ts";
import type { SortKey } from "../../src/model/reorder.ts";
import { areaToSort, hasHeader, sortArea } from "../actions/data.ts";
import type { Controller } from "../controller.ts";
import { Form } from "./form.ts";

const UNUSED = -1;
const LEVELS = ["Sort by", "Then by", "And then by"];
const ORDERS: [string, boolean][] = [
  ["Ascending", false],
  ["Descending", true],
];

export async function showSort(controller: Controller): Promise<void> {
  const { sheet, selection } = controller;
  const area = await areaToSort(controller);
  if (!area) return;
  const keys: SortKey[] = LEVELS.map((_, i) => ({
    col: i === 0 ? selection.active.col : UNUSED,
    descending: false,
  }));
  const columns = (header: boolean) =>
    Array.from({ length: columnCount(area) }, (_, i): [string, number] => {
      const col = area.left + i;
      const heading = header ? sheet.get(area.top, col) : undefined;
      return [heading === undefined ? `Column ${columnName(col)}` : String(heading).slice(0, 40), col];
    });

  const form = new Form({ header: hasHeader(sheet, area), matchCase: false }, (self) => {
    const level = (label: string, i: number) => {
      const choices: [string, number][] = [
        ...(i > 0 ? [["None", UNUSED] as [string, number]] : []),
        ...columns(self.state.header),
      ];
      return html`<span>${label}</span>
        <div class="row">
          ${self.select(label, choices, keys[i].col, (col) => (keys[i].col = col))}
          ${self.select(`${label}: order`, ORDERS, keys[i].descending, (descending) => (keys[i].descending = descending))}
        </div>`;
    };
    return html`<div class="form">
      ${LEVELS.map(level)}
      <div class="wide row">
        ${self.checkbox("First row is a header", "header")} ${self.checkbox("Match case", "matchCase")}
      </div>
    </div>`;
  });
  const choice = await controller.context.dialogs.open({
    title: `Sort ${controller.store.address({ ...sheet.ref, ...area })}`,
    content: form.element,
    buttons: [{ label: "Cancel" }, { label: "Sort", primary: true }],
  }).closed;
  if (choice !== "Sort") return;
  const rows = { ...area, top: area.top + Number(form.state.header) };
  const used = keys.filter(({ col }) => col !== UNUSED);
  await sortArea(controller, rows, used, form.state.matchCase);
}
