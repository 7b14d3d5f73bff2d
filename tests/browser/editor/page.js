import assert from "node:assert/strict";

const PATIENCE_MS = 30_000;

/** Waits until `read` gives a value, or text that matches a pattern. */
export async function eventually(read, expected) {
  const check = (value) =>
    expected instanceof RegExp ? assert.match(value, expected) : assert.deepEqual(value, expected);
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return check(await read());
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 30));
  }
}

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
