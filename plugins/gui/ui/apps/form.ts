import { html, LitElement, nothing } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { messageOf } from "retort-workbench";
import { controlStyles, defineElement, type UiContext } from "retort-workbench/ui";
import { columnCount, isOneCell, rowCount } from "../../../workbook/ui/public.ts";
import { isData, type Values } from "../../src/apps/fields.ts";
import { reportOf, type Report } from "../../src/apps/report.ts";
import { fieldStyles, type Option, type SelectionFollower } from "../controls/index.ts";
import type { Checked, Draft, Entry } from "./draft.ts";
import { lineOf } from "./line.ts";
import { drawPreview } from "./preview.ts";
import { drawField, drawHeaders, drawOutput, sentence } from "./rows.ts";
import { formStyles } from "./styles.ts";

/** How long typing or dragging must pause before the fields are read, in milliseconds. */
const PAUSE = 120;

/** An item of a list. Choosing it enters `sets` in other fields. */
type Item = Option & { sets?: Record<string, string | number | boolean> };

/** The content of a declared app's dialog. */
export class AppForm extends LitElement {
  static override styles = [controlStyles, fieldStyles, formStyles];

  private checked: Checked;
  /** What the app's own function has objected to. The key "" is for the app as a whole. */
  private readonly refusals = new Map<string, string>();
  private readonly lists = new Map<string, Item[]>();
  private report?: Report;
  private hasTriedToRun = false;
  private version = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    readonly context: UiContext,
    readonly draft: Draft,
    private readonly follower: SelectionFollower,
  ) {
    super();
    this.checked = draft.check();
    void this.askEngine();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.timer);
  }

  override focus(): void {
    const { fields, entries } = this.draft;
    const ranges = fields.filter(isData);
    const wanted = ranges.find(({ name, optional }) => !optional && entries[name] === "") ?? ranges[0];
    if (wanted) this.focusField(wanted.name);
    else this.renderRoot.querySelector<HTMLElement>(":is(input, select):enabled")?.focus();
  }

  /** An empty field is not marked until the user has tried to run the app. */
  problemOf(name: string): string | undefined {
    const isEarly = this.checked.missing.has(name) && !this.hasTriedToRun;
    return (isEarly ? undefined : this.checked.problems.get(name)) ?? this.refusals.get(name);
  }

  summaryOf(name: string): string | undefined {
    return this.checked.summaries.get(name);
  }

  itemsOf(name: string): Item[] {
    return this.lists.get(name) ?? [];
  }

  change(edit: () => unknown = () => undefined): void {
    edit();
    this.version++;
    this.requestUpdate();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.recheck();
      void this.askEngine();
    }, PAUSE);
  }

  enter(name: string, entry: Entry): void {
    const { draft } = this;
    this.change(() =>
      name === "output" ? (draft.output.address = String(entry)) : draft.enter(name, entry),
    );
  }

  choose(name: string, value: string): void {
    const { sets = {} } = this.itemsOf(name).find((item) => item.value === value) ?? {};
    for (const [other, entry] of Object.entries(sets))
      this.enter(other, typeof entry === "number" ? String(entry) : entry);
    this.enter(name, value);
  }

  placeAtCell(atCell: boolean): void {
    this.change(() => (this.draft.output.atCell = atCell));
    if (atCell) this.follow("output");
    else this.follower.stop();
  }

  follows(name: string): boolean {
    return this.follower.follows(`${this.draft.app.name} ${name}`);
  }

  follow(name: string): void {
    this.follower.follow(`${this.draft.app.name} ${name}`, (address) => {
      if (!this.isConnected) return;
      if (name === "output") this.enter(name, address);
      else this.takeSelection(name);
    });
  }

  /** Runs the app's line at the console. False if a field is wrong or the app has refused. */
  async run(): Promise<boolean> {
    clearTimeout(this.timer);
    this.hasTriedToRun = true;
    this.recheck();
    const [wrong] = this.checked.problems.keys();
    if (wrong !== undefined) {
      this.focusField(wrong);
      return false;
    }
    // The report's sheet brings a selection of its own.
    this.follower.stop();
    const line = lineOf(this.draft.app, this.checked.values);
    // As a statement it does not print the report, which would push the line out of sight.
    const code = this.draft.workbooks ? `do ${line} end` : line;
    const { ok, error } = await this.context.engine.run(code, { echo: line, history: line });
    if (!ok) this.refuse(error ?? "the run was stopped");
    return ok;
  }

  override render() {
    const { app, fields } = this.draft;
    const lastRange = fields.findLast(isData);
    const refusal = this.refusals.get("");
    return html`<div class="form fields">
        <p class="summary wide">${app.summary}</p>
        ${repeat(
          fields,
          ({ name }) => name,
          (field) => html`${drawField(this, field)}${field === lastRange ? drawHeaders(this) : nothing}`,
        )}
        ${drawOutput(this)}
        ${refusal ? html`<p class="error-text wide" role="alert">${sentence(refusal)}</p>` : nothing}
      </div>
      ${app.live ? drawPreview(this.report) : nothing}`;
  }

  /** A single cell is passed over, so that the user can correct one without losing the range. */
  private takeSelection(name: string): void {
    const { draft } = this;
    const [ranges, fields] = [draft.workbooks!.selectedRanges(), draft.fields.filter(isData)];
    const field = fields.find((shown) => shown.name === name);
    if (!field || ranges.every(isOneCell)) return;
    const takesSeveral = field.kind === "columns" || field.kind === "table";
    const hasSeveral = ranges.length > 1 || Math.min(rowCount(ranges[0]), columnCount(ranges[0])) > 1;
    const isForAll = field === fields[0] && fields.length > 1 && hasSeveral && !takesSeveral;
    if (isForAll) this.change(() => draft.takeAll(ranges));
    else this.enter(name, draft.addressOf(takesSeveral ? ranges : ranges.slice(-1)));
  }

  private focusField(name: string): void {
    this.shadowRoot?.getElementById(name)?.focus();
  }

  private recheck(): void {
    this.checked = this.draft.check();
    this.refusals.clear();
    this.requestUpdate();
  }

  /** Shows an error of the engine, without its position, beside the field that it names. */
  private refuse(error: string, fallback = ""): void {
    const message = error.split("\n")[0].replace(/^(\S+:\d+: )*([\w]+\.[\w.]+: )*/, "");
    const [, named, numbered, reason] = /^(?:(\w+): |argument \d+ \((\w+)\) )(.*)/.exec(message) ?? [];
    const name = named ?? numbered;
    const isField = name === "output" || this.draft.fields.some((field) => field.name === name);
    this.refusals.set(isField ? name : fallback, isField ? reason : message);
    this.requestUpdate();
  }

  /** Fills the lists and the preview. An answer is dropped if the fields have changed since it was asked for. */
  private async askEngine(): Promise<void> {
    const { version, draft } = this;
    const ask = async (question: string, field = ""): Promise<unknown> => {
      try {
        return await this.context.engine.request(question, {
          name: draft.app.name,
          values: this.checked.values,
          field,
        });
      } catch (error) {
        if (version === this.version) this.refuse(messageOf(error), field);
        return undefined;
      }
    };

    for (const { name } of draft.fields.filter(({ kind }) => kind === "list")) {
      const answer = Object.values((await ask("apps.list", name)) ?? {}) as (Item | string)[];
      if (version !== this.version) return;
      const items = answer.map((item) =>
        typeof item === "object" ? { ...item, value: String(item.value) } : { value: item, label: item },
      );
      this.lists.set(name, items);
      if (draft.entries[name] !== "" && !items.some(({ value }) => value === draft.entries[name]))
        this.enter(name, "");
      this.requestUpdate();
    }
    if (!draft.app.live) return;
    const isComplete = [...this.checked.problems.keys()].every((name) => name === "output");
    const content = isComplete ? await ask("apps.preview") : undefined;
    if (version !== this.version) return;
    try {
      this.report = content ? reportOf(content as Values) : undefined;
    } catch (error) {
      this.refuse(messageOf(error));
    }
    this.requestUpdate();
  }
}
defineElement("gui-app-form", AppForm);
