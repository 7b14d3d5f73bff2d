import { redo, toggleComment, undo } from "@codemirror/commands";
import { forceParsing, indentRange } from "@codemirror/language";
import type { EditorView } from "@codemirror/view";
import type { FilePosition, UiContext } from "retort-workbench/ui";
import { describeAt } from "./code/completion.ts";
import { openFind } from "./code/find.ts";
import { toHtml } from "./export-html.ts";
import { withoutExtension } from "./names.ts";
import { editPreferences } from "./preferences-dialog.ts";
import { loadPreferences } from "./preferences.ts";
import { compile, runCompiled, runScript, runSelection } from "./running.ts";
import type { Script } from "./script.ts";
import { Scripts } from "./scripts.ts";

const LONGEST_PARSE_MS = 2000;

function reindent(editor: EditorView): void {
  const { doc, selection } = editor.state;
  const { from, to } = selection.main.empty ? { from: 0, to: doc.length } : selection.main;
  forceParsing(editor, to, LONGEST_PARSE_MS);
  editor.dispatch({ changes: indentRange(editor.state, from, to) });
}

async function goToLine({ dialogs }: UiContext, { view }: Script): Promise<void> {
  const { lines } = view.editor.state.doc;
  const answer = await dialogs.prompt({
    title: "Go to line",
    label: `Line, from 1 to ${lines}`,
    accept: "Go",
    validate: (typed) => (/^\s*\d+\s*$/.test(typed) ? undefined : "Type a line number."),
  });
  if (answer) view.goToLine(Number(answer));
}

async function helpAtCursor({ commands, engine, notify }: UiContext, { view }: Script): Promise<void> {
  if (!commands.has("help.show")) return void notify("This distribution has no Help panel.");
  const { state } = view.editor;
  const { head } = state.selection.main;
  const word = state.wordAt(head);
  const found = await describeAt(engine, state, head);
  await commands.execute(
    "help.show",
    found?.declaration?.name ?? (word ? state.sliceDoc(word.from, word.to) : undefined),
  );
}

/** Brings back the scripts of the last visit, and returns the handlers of the manifest's commands. */
export async function start(context: UiContext) {
  const { files } = context;
  const preferences$ = await loadPreferences(context);
  const scripts = new Scripts(context, preferences$);
  await scripts.restore();

  const onScript = (act: (script: Script) => unknown) => () => scripts.current && act(scripts.current);
  const onText = (act: (editor: EditorView) => unknown) =>
    onScript(({ panel, view }) => {
      if (!view.matches(":focus-within")) panel.show();
      act(view.editor);
    });

  async function openFile(path: string, position?: FilePosition): Promise<void> {
    const { view } = await scripts.open(path);
    if (position) view.goToLine(position.line);
  }

  async function exportHtml(script: Script): Promise<void> {
    const name = `${withoutExtension(script.name)}.html`;
    const path = await files.pickSave({ title: "Export to HTML", name, extensions: ["html"] });
    if (!path) return;
    const page = toHtml(script, preferences$.value, scripts.theme);
    await files.write(path, page);
    context.notify(`Exported to ${path}.`, {
      kind: "success",
      actions: [{ label: "Download", run: () => files.download(path, page) }],
    });
  }

  return {
    openFile,
    new: async () => void (await scripts.create()),
    async open() {
      for (const path of await files.pickOpen({ title: "Open script", extensions: ["lua"], multiple: true }))
        await openFile(path);
    },
    async recent() {
      const path = await scripts.recent.choose();
      if (path) await openFile(path);
    },
    async sample(name: string) {
      await scripts.create(new TextDecoder().decode(await context.read(`samples/${name}`)), name);
    },
    save: onScript((script) => script.save()),
    saveAs: onScript((script) => script.saveAs()),
    async saveAll() {
      for (const script of scripts.all.filter(({ isModified }) => isModified))
        if (!(await script.save())) return;
    },
    download: onScript(({ name, content }) => files.download(name, content)),
    exportHtml: onScript(exportHtml),
    compile: onScript((script) => compile(context, script)),
    run: onScript((script) => runScript(context, script)),
    runSelection: onScript((script) => runSelection(context, script)),
    runCompiled: (path: string) => runCompiled(context, path),
    undo: onText(undo),
    redo: onText(redo),
    find: onText((editor) => openFind(editor, false)),
    replace: onText((editor) => openFind(editor, true)),
    comment: onText(toggleComment),
    reindent: onText(reindent),
    goToLine: onScript((script) => goToLine(context, script)),
    help: onScript((script) => helpAtCursor(context, script)),
    preferences: () => editPreferences(context, preferences$, scripts.theme),
  };
}
