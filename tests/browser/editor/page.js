/** Ways to use the script that is in front. */
export function driveEditor({ page, show }) {
  // A workbench that starts again in the same page defines its elements under numbered names.
  const panel = page.locator(":is(editor-script, editor-script-copy-2):visible");
  const code = panel.getByRole("textbox", { name: "Script" });
  const dialog = page.getByRole("dialog");
  return {
    panel,
    code,
    dialog,
    foot: panel.locator(".foot"),
    notice: panel.getByRole("alert"),
    text: () => panel.evaluate((view) => view.editor.state.doc.toString()),
    options: () => panel.locator(".cm-completionLabel").allTextContents(),
    tab: (name) => page.getByRole("tab", { name }),
    press: (name) => dialog.getByRole("button", { name, exact: true }).click(),
    fileText: (path) => show(`assert(io.open("${path}", "rb")):read("a")`),
    /** Replaces the whole text, as pasting does. */
    async put(text) {
      await code.press("Control+a");
      await page.keyboard.insertText(text);
    },
    open: (name) => page.getByRole("treeitem", { name }).dblclick(),
  };
}
