import { forEachDiagnostic } from "@codemirror/lint";
import { Compartment, type Extension } from "@codemirror/state";
import { EditorView, tooltips, type ViewUpdate } from "@codemirror/view";
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { CircleAlert, CircleStop, Ellipsis, Play, Save, Search, StepForward } from "lucide";
import { formsOf, parameterText, type Completions } from "retort-workbench";
import {
  controlStyles,
  defineElement,
  icon,
  type Icon,
  type MenuItem,
  type UiContext,
} from "retort-workbench/ui";
import { askAt } from "./code/completion.ts";
import { failureField, lineOf, type Failure } from "./code/problems.ts";
import { luaEditing } from "./code/setup.ts";

const HINT_DELAY_MS = 150;
const MORE = [
  "saveAs",
  "download",
  "",
  "replace",
  "goToLine",
  "comment",
  "reindent",
  "",
  "compile",
  "exportHtml",
  "preferences",
];

/** A question or a warning above the text. */
export interface Notice {
  text: string;
  actions: { label: string; run(): unknown }[];
}

/** A script's panel: the text, with a toolbar above it and a line of news below. */
export class ScriptView extends LitElement {
  static override properties = {
    notice: { attribute: false },
    news: { attribute: false },
    busy: { attribute: false },
    call: { state: true },
  };

  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
      }
      .text {
        flex: 1;
        min-height: 0;
      }
      .popups {
        inset: 0 auto auto 0;
        width: 0;
        height: 0;
        padding: 0;
        overflow: visible;
        border: none;
      }
      .run .icon {
        color: var(--retort-success);
      }
      .notice {
        flex-wrap: wrap;
        padding: 6px 12px;
        border-bottom: 1px solid var(--retort-border);
        background: color-mix(in srgb, var(--retort-warning) 12%, var(--retort-background));
      }
      .foot {
        flex: none;
        height: 26px;
        padding: 0 12px;
        border-top: 1px solid var(--retort-border);
        background: var(--retort-surface);
        white-space: nowrap;
      }
      .foot .spacer,
      .problem span:last-child {
        min-width: 0;
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .foot b {
        color: var(--retort-accent-text);
      }
      button.problem {
        max-width: 100%;
        min-height: 0;
        padding: 0;
        color: var(--retort-danger);
        vertical-align: middle;
      }
      .find {
        display: grid;
        grid-template-columns: auto minmax(80px, 260px) 1fr;
        gap: 4px;
        padding: 4px 6px;
      }
      .find .row {
        gap: 2px;
      }
      .find .replacers {
        gap: 4px;
      }
      .tally {
        min-width: 72px;
        padding: 0 6px;
        white-space: nowrap;
      }
      .card {
        display: grid;
        gap: 5px;
        max-width: 400px;
        max-height: 260px;
        padding: 8px 12px;
        overflow: auto;
        overflow-wrap: anywhere;
      }
      .card .hint code {
        margin-right: 4px;
        color: var(--retort-text);
      }
      .card .signature {
        color: var(--retort-accent-text);
      }
    `,
  ];

  declare notice?: Notice;
  /** How the last run went. */
  declare news?: string;
  declare busy?: boolean;
  declare private call?: Completions["call"];

  readonly editor: EditorView;
  private readonly look = new Compartment();
  private readonly frame = Object.assign(document.createElement("div"), { className: "text" });
  /** In the top layer, so that completions can reach over the panels around this one. */
  private readonly popups = Object.assign(document.createElement("div"), {
    className: "popups",
    popover: "manual",
  });
  private hintTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly context: UiContext,
    text: string,
    cursor: number,
    private readonly onUpdate: (update: ViewUpdate) => void,
  ) {
    super();
    // CodeMirror adds its styles to the root, which must be there, with Lit's own, by then.
    const root = this.createRenderRoot() as ShadowRoot;
    Object.assign(this, { renderRoot: root });
    const anchor = Math.min(cursor, text.length);
    this.editor = new EditorView({
      root,
      parent: this.frame,
      doc: text,
      selection: { anchor },
      scrollTo: EditorView.scrollIntoView(anchor, { y: "center" }),
      extensions: [
        this.look.of([]),
        luaEditing(context.engine),
        tooltips({ parent: this.popups }),
        EditorView.updateListener.of((update) => this.follow(update)),
      ],
    });
  }

  set appearance(extension: Extension) {
    this.editor.dispatch({ effects: this.look.reconfigure(extension) });
  }

  override focus(): void {
    if (this.hasUpdated) this.editor.focus();
    else void this.updateComplete.then(() => this.editor.focus());
  }

  goToLine(number: number): void {
    const { from, text } = lineOf(this.editor.state.doc, number);
    const anchor = from + Math.max(0, text.search(/\S/));
    this.editor.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    this.focus();
  }

  dispose(): void {
    clearTimeout(this.hintTimer);
    this.editor.destroy();
  }

  protected override updated(): void {
    if (this.isConnected) this.popups.togglePopover(true);
  }

  private follow(update: ViewUpdate): void {
    this.onUpdate(update);
    this.requestUpdate();
    if (!update.docChanged && !update.selectionSet) return;
    if (update.docChanged) this.news = undefined;
    clearTimeout(this.hintTimer);
    this.hintTimer = setTimeout(() => void this.findCall(), HINT_DELAY_MS);
  }

  private async findCall(): Promise<void> {
    const { doc, selection } = this.editor.state;
    const answer = await askAt(this.context.engine, this.editor.state, selection.main.head);
    if (this.editor.state.doc === doc && this.editor.state.selection.eq(selection)) this.call = answer?.call;
  }

  private get syntaxError(): Failure | undefined {
    const { state } = this.editor;
    let found: Failure | undefined;
    forEachDiagnostic(
      state,
      ({ message }, from) => (found = { line: state.doc.lineAt(from).number, message }),
    );
    return found;
  }

  private attempt(action: () => unknown): void {
    void (async () => action())().catch((error: Error) =>
      this.context.notify(error.message, { kind: "error" }),
    );
  }

  protected override render() {
    const { commands, menus, engine } = this.context;
    const { doc, selection } = this.editor.state;
    const line = doc.lineAt(selection.main.head);
    const command = (name: string) => () => {
      this.focus();
      this.attempt(() => commands.execute(`editor.${name}`));
    };
    const button = (label: string, shape: Icon, run: (event: Event) => void) =>
      html`<button class="icon-button" title=${label} aria-label=${label} @click=${run}>
        ${icon(shape)}
      </button>`;
    const more = MORE.map((name): MenuItem => (name ? { command: `editor.${name}` } : "separator"));
    return html`
      <div class="toolbar">
        <button class="quiet run" title="Run the script (F5)" @click=${command("run")}>
          ${icon(Play)} Run
        </button>
        <button class="quiet" title="Run the selection, or else the line" @click=${command("runSelection")}>
          ${icon(StepForward)} Run selection
        </button>
        <button class="quiet" ?disabled=${!this.busy} @click=${() => engine.stop()}>
          ${icon(CircleStop)} Stop
        </button>
        <span class="separator"></span>
        ${button("Save", Save, command("save"))} ${button("Find", Search, command("find"))}
        ${button("More actions", Ellipsis, (event) => menus.show(more, event.currentTarget as Element))}
      </div>
      ${this.notice ? this.drawNotice(this.notice) : nothing} ${this.frame} ${this.popups}
      <div class="foot row hint">
        <span class="spacer">${this.drawNews()}</span>
        <span>Line ${line.number}, column ${selection.main.head - line.from + 1}</span>
      </div>
    `;
  }

  private drawNotice({ text, actions }: Notice): TemplateResult {
    return html`<div class="notice row" role="alert">
      <span class="spacer">${text}</span>
      ${actions.map(({ label, run }) => html`<button @click=${() => this.attempt(run)}>${label}</button>`)}
    </div>`;
  }

  /** A call that is being typed is usually a syntax error too, so its signature comes first. */
  private drawNews() {
    const failure = this.editor.state.field(failureField);
    const problem = failure ?? (this.call ? undefined : this.syntaxError);
    if (problem) {
      return html`<button
        class="quiet problem"
        title=${problem.message}
        @click=${() => this.goToLine(problem.line)}
      >
        ${icon(CircleAlert)}<span>Line ${problem.line}: ${problem.message}</span>
      </button>`;
    }
    if (this.news || !this.call) return this.news;
    const { declaration, parameter } = this.call;
    const params = formsOf(declaration)[0].map((param, i) => {
      const text = parameterText(param);
      return html`${i > 0 ? ", " : ""}${param.name === parameter ? html`<b>${text}</b>` : text}`;
    });
    return html`<code>${declaration.name}(${params})</code> ${declaration.summary}`;
  }
}

defineElement("editor-script", ScriptView);
