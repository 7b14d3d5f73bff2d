// The export dialog. Import this file with `import()`.
import { html } from "lit";
import { dialectFor, writeSheets } from "../../src/tables/files.ts";
import { stemOf } from "../../src/tables/reading.ts";
import { copyOf } from "../../src/tables/sheets.ts";
import type { DecimalMark } from "../../src/text/number.ts";
import type { Controller } from "../controller.ts";
import { Form } from "../dialogs/form.ts";
import { withProgress } from "../progress.ts";

interface Kind {
  extension: string;
  decimal?: DecimalMark;
  isWholeBook?: boolean;
}

const KINDS: [string, Kind][] = [
  ["Excel workbook, all sheets (.xlsx)", { extension: "xlsx", isWholeBook: true }],
  ["Excel workbook, this sheet (.xlsx)", { extension: "xlsx" }],
  ["CSV with commas (1.5,2.5)", { extension: "csv" }],
  ["CSV with semicolons (1,5;2,5)", { extension: "csv", decimal: "," }],
  ["Tab-separated text (.tsv)", { extension: "tsv" }],
];

const HINTS = {
  xlsx: "Values, formats and sizes are kept. Charts are not.",
  text: "This sheet's values are written in full, as UTF-8. Text that could pass for a formula or a number gets an apostrophe, which importing takes away.",
};

export async function exportFile({ context, book, sheet }: Controller): Promise<void> {
  const form = new Form(
    { kind: KINDS[0][1] },
    (self) =>
      html`<div class="stack">
        <div class="form">
          <span>Format</span>${self.select("Format", KINDS, self.state.kind, (kind) => self.update({ kind }))}
        </div>
        <div class="hint">${self.state.kind.extension === "xlsx" ? HINTS.xlsx : HINTS.text}</div>
      </div>`,
  );
  const buttons = [
    { label: "Cancel" },
    { label: "Save to Files…", value: "save" },
    { label: "Download", primary: true },
  ];
  const choice = await context.dialogs.open({ title: "Export", width: 440, content: form.element, buttons })
    .closed;
  if (choice !== "Download" && choice !== "save") return;

  const { extension, decimal, isWholeBook } = form.state.kind;
  const name = `${isWholeBook ? stemOf(book.title) : sheet.name.replace(/[\\/:*?"<>|]/g, "_")}.${extension}`;
  const path =
    choice === "save"
      ? await context.files.pickSave({ title: "Export", name, extensions: [extension] })
      : name;
  if (path === undefined) return;
  // The user may go on editing while the file is made.
  const sheets = (isWholeBook ? book.sheets : [sheet]).map(copyOf);
  const bytes = await withProgress(context, `Exporting ${name}`, (job) =>
    writeSheets(sheets, dialectFor(name, { decimal }), job),
  );
  if (!bytes) return;
  if (choice === "save") await context.files.write(path, bytes);
  else context.files.download(name, bytes);
}
