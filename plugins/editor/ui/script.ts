import { isolateHistory } from "@codemirror/commands";
import { Text } from "@codemirror/state";
import type { ViewUpdate } from "@codemirror/view";
import { FileCode } from "lucide";
import type { PanelHandle, UiContext } from "retort-workbench/ui";
import type { Draft } from "./drafts.ts";
import { decodeScript, encodeScript, LARGEST_SCRIPT, PLAIN_STYLE, type Decoded } from "./encoding.ts";
import { nameOf } from "./names.ts";
import { ScriptView, type Notice } from "./script-view.ts";

/** A script's file, or undefined if there is none. */
export async function readScript({ files }: UiContext, path: string): Promise<Decoded | undefined> {
  const info = await files.stat(path);
  if (!info) return undefined;
  if (info.size > LARGEST_SCRIPT)
    throw new Error(
      `${path} is too large to edit: the limit is ${LARGEST_SCRIPT / 2 ** 20} MB. Scripts can still run it.`,
    );
  return decodeScript(await files.read(path), path);
}

const toDoc = (text: string) => Text.of(text.split("\n"));

export interface ScriptOptions {
  id: string;
  draft: Draft;
  file?: Decoded;
  /** How its panel opens. */
  focus: boolean;
  /** Hears of every change to the text, the cursor, the file or the tab. */
  onChange(script: Script): void;
  /** Throws if the script may not be saved under a path. */
  checkTarget(script: Script, path: string): void;
}

/** An open script: its text, its panel, and how they stand to its file. */
export class Script {
  readonly id: string;
  readonly view: ScriptView;
  readonly panel: PanelHandle;
  path?: string;
  name: string;
  visible = false;

  /** What the file held when it was last read or written. */
  private base: Text;
  private style = PLAIN_STYLE;
  private isMissing = false;
  /** The file's text, where both it and the editor's have changed. */
  private rival?: Decoded;
  private shownTab = "";
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly context: UiContext,
    private readonly options: ScriptOptions,
  ) {
    const { id, draft, file, focus } = options;
    const { unsaved } = draft;
    this.id = id;
    this.path = draft.path;
    this.name = draft.name;
    this.base = toDoc(unsaved?.base ?? file?.text ?? "");
    this.view = new ScriptView(context, unsaved?.text ?? file?.text ?? "", draft.cursor, (update) =>
      this.onEdit(update),
    );
    this.panel = context.panels.create({
      id: `editor.${id}`,
      title: this.name,
      icon: FileCode,
      element: this.view,
      focus,
      background: !draft.visible,
      canClose: () => this.canClose(),
    });
    this.panel.visible$.subscribe((visible) => {
      this.visible = visible;
      this.changed();
    });
    if (this.path) this.compareWith(file);
  }

  get text(): string {
    return this.view.editor.state.doc.toString();
  }

  get isModified(): boolean {
    return this.isMissing || !this.view.editor.state.doc.eq(this.base);
  }

  get needsSaving(): boolean {
    return (
      this.isModified ||
      this.path === undefined ||
      this.rival !== undefined ||
      this.style.foreignEncoding !== undefined
    );
  }

  get draft(): Draft {
    const { path, name, visible } = this;
    const unsaved = this.isModified ? { text: this.text, base: this.base.toString() } : undefined;
    return { path, name, visible, unsaved, cursor: this.view.editor.state.selection.main.head };
  }

  /** The script as its file would hold it. */
  get content(): string {
    return encodeScript(this.text, this.style);
  }

  moveTo(path: string): void {
    this.path = path;
    this.name = nameOf(path);
    this.changed();
  }

  /** Takes in a change that something else has made to the file. */
  refresh(): Promise<void> {
    return this.inTurn(async () => this.compareWith(await this.readFile()));
  }

  /** Resolves to whether the script was saved. */
  async save(): Promise<boolean> {
    const { path } = this;
    if (path === undefined) return this.saveAs();
    await this.refresh();
    if (this.rival) {
      const choice = await this.context.dialogs.open({
        title: "The file has changed",
        content: `Something else has changed ${this.name} since it was opened here. Replacing it loses that change.`,
        buttons: [
          { label: "Replace", danger: true },
          { label: "Save as…", primary: true },
          { label: "Cancel" },
        ],
      }).closed;
      if (choice !== "Replace") return choice === "Save as…" && this.saveAs();
    }
    await this.writeTo(path);
    return true;
  }

  async saveAs(): Promise<boolean> {
    const path = await this.context.files.pickSave({
      title: "Save script",
      name: this.name,
      extensions: ["lua"],
    });
    if (!path) return false;
    this.options.checkTarget(this, path);
    await this.writeTo(path);
    return true;
  }

  /** A file that can no longer be read as a script counts as gone. */
  private readFile(): Promise<Decoded | undefined> {
    return readScript(this.context, this.path!).catch(() => undefined);
  }

  private writeTo(path: string): Promise<void> {
    return this.inTurn(async () => {
      const { doc } = this.view.editor.state;
      await this.context.files.write(path, this.content);
      this.style = { ...this.style, foreignEncoding: undefined };
      this.base = doc;
      this.isMissing = false;
      this.rival = undefined;
      this.moveTo(path);
      this.context.changed({ path });
    });
  }

  private compareWith(file: Decoded | undefined): void {
    const { doc } = this.view.editor.state;
    const found = file && toDoc(file.text);
    this.isMissing = !file;
    this.rival = undefined;
    this.style = file?.style ?? this.style;
    if (found && !found.eq(this.base)) {
      if (doc.eq(this.base) || doc.eq(found)) this.adopt(file);
      else this.rival = file;
    }
    this.changed();
  }

  /** Changes only the part that differs, so that the cursor stays put. Undo brings the old text back. */
  private adopt({ text }: Decoded): void {
    const old = this.text;
    const shorter = Math.min(old.length, text.length);
    let from = 0;
    while (from < shorter && old[from] === text[from]) from++;
    let same = 0;
    while (same < shorter - from && old.at(-1 - same) === text.at(-1 - same)) same++;
    this.base = toDoc(text);
    this.rival = undefined;
    const changes = { from, to: old.length - same, insert: text.slice(from, text.length - same) };
    this.view.editor.dispatch({ changes, annotations: isolateHistory.of("full") });
    this.changed();
  }

  private get notice(): Notice | undefined {
    const { rival, name, style } = this;
    const save = { label: "Save", run: () => this.save() };
    if (rival) {
      const keepMine = () => {
        this.base = toDoc(rival.text);
        this.compareWith(rival);
      };
      return {
        text: `Something else has changed ${name}, and you have changes that are not saved.`,
        actions: [
          { label: "Load the file", run: () => this.adopt(rival) },
          { label: "Keep mine", run: keepMine },
        ],
      };
    }
    if (this.isMissing) return { text: `${this.path} is no longer in the working folder.`, actions: [save] };
    if (!style.foreignEncoding) return undefined;
    return {
      text: `${name} was read as ${style.foreignEncoding}. Check its letters before saving, which turns it into UTF-8.`,
      actions: [save],
    };
  }

  private onEdit({ docChanged, selectionSet }: ViewUpdate): void {
    if (docChanged || selectionSet) this.changed();
  }

  private changed(): void {
    const tab = { title: this.name, tooltip: this.path ?? "Not saved yet", modified: this.isModified };
    if (JSON.stringify(tab) !== this.shownTab) this.panel.update(tab);
    this.shownTab = JSON.stringify(tab);
    this.view.notice = this.notice;
    this.options.onChange(this);
  }

  private async canClose(): Promise<boolean> {
    if (!this.isModified) return true;
    const choice = await this.context.dialogs.open({
      title: "Save changes?",
      content: `${this.name} has changes that are not saved.`,
      buttons: [{ label: "Don't save" }, { label: "Cancel" }, { label: "Save", primary: true }],
    }).closed;
    return choice === "Save" ? this.save() : choice === "Don't save";
  }

  private inTurn(work: () => Promise<void>): Promise<void> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => undefined);
    return result;
  }
}
