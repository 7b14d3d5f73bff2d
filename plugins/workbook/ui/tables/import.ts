// Import by dialog or drop. Import this file with `import()`.
import { html } from "lit";
import { messageOf } from "retort-workbench";
import type { UiContext } from "retort-workbench/ui";
import type { Sheet } from "../../src/model/sheet.ts";
import { isWorkbook, readSheets } from "../../src/tables/files.ts";
import { checkSize, type Note, type ReadOptions } from "../../src/tables/reading.ts";
import { addSheets } from "../../src/tables/sheets.ts";
import { counted, type Controller } from "../controller.ts";
import { Form } from "../dialogs/form.ts";
import { notesView, sheetView } from "./preview.ts";
import { withProgress } from "../progress.ts";
import { TextPreview } from "./text-dialog.ts";

const EXTENSIONS = ["csv", "tsv", "tab", "txt", "dat", "prn", "xlsx", "xlsm", "xls", "sswb"];

interface Source {
  context: UiContext;
  path: string;
  name: string;
  bytes: Uint8Array;
}

function read(
  { context, path, name, bytes }: Source,
  options: ReadOptions,
): Promise<{ sheets: Sheet[]; notes: Note[] } | undefined> {
  return withProgress(context, `Importing ${name}`, async (job) => ({
    sheets: await readSheets(bytes, path, options, job),
    notes: job.notes,
  }));
}

async function fromText(source: Source): Promise<Sheet[] | undefined> {
  const { context, name } = source;
  const preview = new TextPreview(source.bytes, source.path);
  await preview.refresh();
  // No setting helps with these.
  if (/^(this is|it holds no data)/.test(preview.state.failure ?? "")) throw new Error(preview.state.failure);
  for (let doubts: Note[] = []; ;) {
    const options = await preview.ask(context, `Import ${name}`, doubts);
    const result = options && (await read(source, options));
    if (!result) return undefined;
    // The rows beyond the preview may raise a question of their own.
    doubts = result.notes.filter(({ blocks }) => blocks);
    if (doubts.length > 0) continue;
    const seen = new Set(preview.state.notes.map(({ message }) => message));
    for (const { message } of result.notes.filter((note) => !seen.has(note.message)).slice(0, 3))
      context.notify(`${name}: ${message}.`, { kind: "warning" });
    return result.sheets;
  }
}

async function fromWorkbook(source: Source): Promise<Sheet[] | undefined> {
  const result = await read(source, {});
  if (!result) return undefined;
  const { sheets, notes } = result;
  const size = (sheet: Sheet) =>
    `${counted(sheet.filled("row"), "row")} by ${counted(sheet.filled("col"), "column")}`;
  const choices: [string, Sheet[]][] = sheets.map((sheet) => [`${sheet.name} (${size(sheet)})`, [sheet]]);
  if (sheets.length > 1) choices.unshift([`All ${sheets.length} sheets`, sheets]);
  const form = new Form(
    { chosen: choices[0][1] },
    (self) =>
      html`<div class="stack">
        <div class="form">
          <span>Sheets</span>
          ${self.select("Sheets", choices, self.state.chosen, (chosen) => self.update({ chosen }))}
        </div>
        ${sheetView(self.state.chosen[0])}
        <div>
          <div class="hint">
            Values and formats are imported, and of a formula its last result. Charts and pictures are left
            out.
          </div>
          ${notesView(notes)}
        </div>
      </div>`,
  );
  const buttons = [{ label: "Cancel" }, { label: "Import", primary: true }];
  const dialog = source.context.dialogs.open({
    title: `Import ${source.name}`,
    width: 720,
    content: form.element,
    buttons,
  });
  return (await dialog.closed) === "Import" ? form.state.chosen : undefined;
}

async function importFile(controller: Controller, path: string): Promise<void> {
  const { context, store } = controller;
  const name = path.slice(path.lastIndexOf("/") + 1);
  try {
    checkSize((await context.files.stat(path))?.size ?? 0);
    const source = { context, path, name, bytes: await context.files.read(path) };
    const sheets = await (isWorkbook(source.bytes, path) ? fromWorkbook : fromText)(source);
    if (!sheets) return;
    addSheets(store, controller.book.id, sheets);
  } catch (error) {
    throw new Error(`${name}: ${messageOf(error)}`, { cause: error });
  }
  await controller.focusGrid();
}

export async function importFiles(controller: Controller, given?: string): Promise<void> {
  const { files } = controller.context;
  const paths = given
    ? [given]
    : await files.pickOpen({ title: "Import a table", extensions: EXTENSIONS, multiple: true });
  for (const path of paths) await importFile(controller, path);
}
