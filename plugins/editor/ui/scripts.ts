import { redoDepth, undoDepth } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { combineLatest, type BehaviorSubject } from "rxjs";
import type { Disposable } from "retort-workbench";
import type { FileChange, Theme, UiContext } from "retort-workbench/ui";
import { appearance } from "./code/appearance.ts";
import { Drafts, type Draft } from "./drafts.ts";
import type { Decoded } from "./encoding.ts";
import { nameOf, SCRIPT_COMMANDS, withoutExtension } from "./names.ts";
import type { Preferences } from "./preferences.ts";
import { RecentScripts } from "./recent.ts";
import { readScript, Script } from "./script.ts";

/** The open scripts. */
export class Scripts {
  readonly recent: RecentScripts;
  /** The one last used comes last. */
  all: Script[] = [];
  theme: Theme = "light";

  private readonly drafts: Drafts;
  private look: Extension = [];
  private runKey?: Disposable;
  private busy = false;
  private ended = false;

  constructor(
    private readonly context: UiContext,
    preferences$: BehaviorSubject<Preferences>,
  ) {
    const { scope, files, panels, engine, theme$ } = context;
    this.drafts = new Drafts(context);
    this.recent = new RecentScripts(context);
    // Panels also close when the workbench does, and their drafts must outlive that.
    scope.add(() => void (this.ended = true));
    scope.add(files.changes$.subscribe((change) => this.onFileChange(change)));
    scope.add(panels.active$.subscribe((id) => this.onActive(id)));
    scope.add(
      combineLatest([preferences$, theme$]).subscribe(([preferences, theme]) => {
        this.theme = theme;
        this.look = appearance(preferences, theme);
        for (const { view } of this.all) view.appearance = this.look;
      }),
    );
    scope.add(
      engine.busy$.subscribe((busy) => {
        this.busy = busy;
        for (const { view } of this.all) view.busy = busy;
      }),
    );
  }

  /** The script that commands act on. */
  get current(): Script | undefined {
    return this.all.findLast(({ visible }) => visible) ?? this.all.at(-1);
  }

  async restore(): Promise<void> {
    const stored = await this.drafts.restore();
    const read = ({ path }: Draft) =>
      path ? readScript(this.context, path).catch(() => undefined) : undefined;
    const files = await Promise.all(stored.map(([, draft]) => read(draft)));
    stored.forEach(([id, draft], i) => {
      // Two browser tabs may each have left the same file open.
      const isWanted = draft.unsaved || (files[i] && !this.at(draft.path!));
      if (isWanted) this.add(id, draft, files[i], false);
      else this.drafts.forget(id);
    });
  }

  /** Its name is no file's, so that an error's link leads here. */
  async create(text = "", wanted = "untitled.lua"): Promise<Script> {
    const isTaken = async (name: string) =>
      (await this.context.files.stat(name)) ?? this.all.some((script) => script.name === name);
    let name = wanted;
    for (let n = 2; await isTaken(name); n++) name = `${withoutExtension(wanted)}-${n}.lua`;
    const unsaved = text === "" ? undefined : { text, base: "" };
    return this.add(this.drafts.newId(), { name, unsaved, cursor: 0, visible: true });
  }

  async open(path: string): Promise<Script> {
    const file = this.at(path) ? undefined : await readScript(this.context, path);
    // An error in a script that has never been saved links to its bare name.
    const unnamed = file
      ? undefined
      : this.all.find((script) => !script.path && script.name === nameOf(path));
    const open = this.at(path) ?? unnamed;
    if (!open && !file) throw new Error(`${path}: No such file or directory`);
    open?.panel.show();
    if (!open || open.path) this.recent.add(path);
    return (
      open ?? this.add(this.drafts.newId(), { path, name: nameOf(path), cursor: 0, visible: true }, file)
    );
  }

  private at(path: string): Script | undefined {
    return this.all.find((script) => script.path === path);
  }

  private add(id: string, draft: Draft, file?: Decoded, focus = true): Script {
    let knownPath = draft.path;
    const script = new Script(this.context, {
      id,
      draft,
      file,
      focus,
      checkTarget: (saved, path) => {
        if (this.at(path) && saved.path !== path)
          throw new Error(`${path} is open in another tab. Close that first.`);
      },
      onChange: (changed) => {
        if (this.ended || !this.all.includes(changed)) return;
        if (changed.path && changed.path !== knownPath) this.recent.add(changed.path);
        knownPath = changed.path;
        this.keep(changed);
      },
    });
    Object.assign(script.view, { appearance: this.look, busy: this.busy });
    this.all.push(script);
    this.keep(script);
    void script.panel.closed.then(() => this.onClosed(script));
    return script;
  }

  private keep(script: Script): void {
    this.drafts.keep(script.id, () => script.draft);
    this.updateCommands();
  }

  private onClosed(script: Script): void {
    script.view.dispose();
    if (this.ended) return;
    this.all = this.all.filter((other) => other !== script);
    this.drafts.forget(script.id);
    this.updateCommands();
  }

  private onActive(id: string | undefined): void {
    const active = this.all.find(({ panel }) => panel.id === id);
    if (!active) return;
    this.all = [...this.all.filter((other) => other !== active), active];
    this.updateCommands();
  }

  private onFileChange({ path, renamedTo }: FileChange): void {
    for (const script of this.all.filter((open) => open.path === path)) {
      if (renamedTo) script.moveTo(renamedTo);
      void script.refresh();
    }
  }

  private updateCommands(): void {
    const { current } = this;
    const state = current?.view.editor.state;
    const special: Record<string, boolean | undefined> = {
      save: current?.needsSaving,
      saveAll: this.all.some((script) => script.isModified),
      undo: state && undoDepth(state) > 0,
      redo: state && redoDepth(state) > 0,
    };
    for (const name of SCRIPT_COMMANDS)
      this.context.commands.setState(`editor.${name}`, { enabled: special[name] ?? current !== undefined });
    this.claimRunKey(this.all.some(({ visible }) => visible));
  }

  /** While a script shows, F5 runs it from any panel. Otherwise the key is the browser's. */
  private claimRunKey(isWanted: boolean): void {
    const { commands } = this.context;
    if (isWanted) {
      const command = { id: "editor.runShown", title: "Run script", key: "F5", hidden: true };
      this.runKey ??= commands.add(command, () => commands.execute("editor.run"));
    } else {
      this.runKey?.dispose();
      this.runKey = undefined;
    }
  }
}
