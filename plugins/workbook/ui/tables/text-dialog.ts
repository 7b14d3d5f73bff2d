// The preview of a text file, with what was detected and the means to change it.
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { messageOf } from "retort-workbench";
import type { UiContext } from "retort-workbench/ui";
import type { Sheet } from "../../src/model/sheet.ts";
import { Job, type Note, type ReadOptions } from "../../src/tables/reading.ts";
import { sheetOfTable } from "../../src/tables/sheets.ts";
import { readText, type Settings } from "../../src/tables/text/read.ts";
import { Form } from "../dialogs/form.ts";
import { LABELS, notesView, sentence, sheetView, type Typing } from "./preview.ts";

type Choices = [label: string, value: string][];

const CHOICES = {
  delimiter: [
    ["Comma", ","],
    ["Semicolon", ";"],
    ["Tab", "\t"],
    ["Vertical bar", "|"],
    ["Spaces", " "],
    ["Two or more spaces", "  "],
    ["Colon", ":"],
  ],
  decimal: [
    ["Point (1,234.5)", "."],
    ["Comma (1.234,5)", ","],
  ],
  encoding: [
    ["UTF-8", "utf-8"],
    ["UTF-16", "utf-16le"],
    ["UTF-16, big-endian", "utf-16be"],
    ["Western (1252)", "windows-1252"],
    ["Central European (1250)", "windows-1250"],
    ["Cyrillic (1251)", "windows-1251"],
    ["Greek (1253)", "windows-1253"],
    ["Turkish (1254)", "windows-1254"],
    ["Hebrew (1255)", "windows-1255"],
    ["Arabic (1256)", "windows-1256"],
    ["Baltic (1257)", "windows-1257"],
    ["Mac Roman", "macintosh"],
    ["Chinese (GB18030)", "gb18030"],
    ["Chinese (Big5)", "big5"],
    ["Japanese (Shift JIS)", "shift_jis"],
    ["Korean (EUC-KR)", "euc-kr"],
  ],
  dates: [
    ["Day first (31/01/2024)", "dmy"],
    ["Month first (01/31/2024)", "mdy"],
  ],
} satisfies Record<string, Choices>;

const PREVIEW_ROWS = 2000;

interface State {
  /** Only what the user has set. */
  options: ReadOptions;
  detected?: Settings & ReadOptions;
  sheet?: Sheet;
  headings?: number;
  notes: Note[];
  failure?: string;
}

function marksIn(text: string): string[] {
  return text.split(";").flatMap((mark) => mark.trim() || []);
}

export class TextPreview {
  private readonly form = new Form<State>({ options: {}, notes: [] }, (form) => this.view(form));
  private reading = Promise.resolve();
  /** What the whole file showed, beyond the rows of the preview. */
  private laterNotes: Note[] = [];

  constructor(
    private readonly bytes: Uint8Array,
    private readonly path: string,
  ) {}

  /** Reads the first rows again, once any earlier reading has ended. */
  refresh(): Promise<void> {
    this.reading = this.reading.then(async () => {
      const job = new Job();
      const options = { ...this.form.state.options, rows: PREVIEW_ROWS };
      try {
        const table = await readText(this.bytes, this.path, "sheet", options, job);
        const unsettled = this.laterNotes.filter(({ fix }) => options[fix!.option] === undefined);
        const found = {
          detected: table.settings,
          headings: table.headings.length,
          sheet: sheetOfTable("", table),
        };
        this.form.update({ ...found, notes: [...unsettled, ...job.notes], failure: undefined });
      } catch (error) {
        this.form.update({ sheet: undefined, notes: [], failure: messageOf(error) });
      }
    });
    return this.reading;
  }

  get state(): State {
    return this.form.state;
  }

  /** Resolves to the options that the user set, or to undefined if they cancel. */
  async ask(context: UiContext, title: string, doubts: Note[]): Promise<ReadOptions | undefined> {
    this.laterNotes = doubts;
    if (doubts.length > 0) await this.refresh();
    const isReady = async () => {
      await this.reading;
      const { failure, notes } = this.state;
      const doubt = notes.find(({ blocks }) => blocks);
      if (doubt) throw new Error(`Set "${LABELS[doubt.fix!.option]}" first.`);
      return !failure;
    };
    const buttons = [{ label: "Cancel" }, { label: "Import", primary: true, run: isReady }];
    const choice = await context.dialogs.open({ title, width: 720, content: this.form.element, buttons })
      .closed;
    return choice === "Import" ? this.state.options : undefined;
  }

  private set(changes: ReadOptions): void {
    // These can change what the columns are.
    if ("delimiter" in changes || "skip" in changes || "encoding" in changes)
      this.state.options.text = undefined;
    Object.assign(this.state.options, changes);
    void this.refresh();
  }

  private typing({ options, headings = 0 }: State): Typing {
    return {
      headings,
      isKeptAsText: (col) => options.text?.includes(col + 1) ?? false,
      keepAsText: (col, isKept) => {
        const others = options.text?.filter((pick) => pick !== col + 1) ?? [];
        this.set({ text: isKept ? [...others, col + 1] : others });
      },
    };
  }

  private choice(form: Form<State>, key: keyof typeof CHOICES) {
    const { options, detected, notes } = form.state;
    const isInDoubt = notes.some(({ fix, blocks }) => fix?.option === key && (blocks || key === "dates"));
    const value = options[key] || isInDoubt ? undefined : detected?.[key];
    const name = CHOICES[key].find((choice) => choice[1] === value)?.[0] ?? value;
    const automatic = isInDoubt ? "Not clear: choose" : name ? `Detected: ${name}` : "Automatic";
    const choices: [string, string | undefined][] = [[automatic, undefined], ...CHOICES[key]];
    return html`<span>${LABELS[key]}</span>
      ${form.select(LABELS[key]!, choices, options[key], (chosen) => this.set({ [key]: chosen }))}`;
  }

  private view(form: Form<State>) {
    const { options, detected, sheet, notes, failure } = form.state;
    const input = (event: Event) => event.target as HTMLInputElement;
    const onSkip = (event: Event) => {
      if (input(event).value !== "" && input(event).validity.valid)
        this.set({ skip: input(event).valueAsNumber });
    };
    return html`<div class="stack">
      <div class="form" .style=${"grid-template-columns: auto 1fr auto 1fr"}>
        ${this.choice(form, "delimiter")} ${this.choice(form, "decimal")} ${this.choice(form, "encoding")}
        ${this.choice(form, "dates")}
        <label for="workbook-skip">${LABELS.skip}</label>
        <input
          id="workbook-skip"
          type="number"
          min="0"
          .value=${String(options.skip ?? detected?.skip ?? 0)}
          @input=${onSkip}
        />
        <label for="workbook-missing">${LABELS.missing}</label>
        <input
          id="workbook-missing"
          placeholder="Besides NA, such as -999; <LOD"
          @input=${(event: Event) => this.set({ missing: marksIn(input(event).value) })}
        />
        <label class="wide">
          <input
            type="checkbox"
            .checked=${live(options.header ?? detected?.header ?? true)}
            @change=${(event: Event) => this.set({ header: input(event).checked })}
          />
          ${LABELS.header}
        </label>
      </div>
      ${sheetView(sheet, this.typing(form.state))}
      <div role="status">
        ${failure ? html`<div class="error-text">${sentence(failure)}</div>` : nothing}${notesView(notes.slice(0, 6))}
      </div>
    </div>`;
  }
}
