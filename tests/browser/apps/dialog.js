// Ways to use a declared app's dialog as a person does.
export function driveApps({ page, prompt }) {
  const dialog = page.getByRole("dialog");
  const field = (label) => dialog.getByLabel(label, { exact: true });
  return {
    dialog,
    field,
    press: (name) => dialog.getByRole("button", { name, exact: true }).last().click(),
    /** Presses a button on the Apps tab, and then an item of its menu if one is named. */
    async open(button, item) {
      await page.getByRole("tab", { name: "Apps", exact: true }).click();
      await page.getByRole("button", { name: button, exact: true }).click();
      if (item) await page.getByRole("menuitem", { name: item }).click();
      await dialog.waitFor();
    },
    /** Sets fields by label: a boolean ticks, `{ label }` chooses, and anything else is typed. */
    async fill(values) {
      for (const [label, value] of Object.entries(values)) {
        if (typeof value === "boolean")
          await dialog.getByRole("checkbox", { name: label }).first().setChecked(value);
        else if (typeof value === "object") await field(label).selectOption(value);
        else await field(label).fill(String(value));
      }
    },
    /** The newest line of the console's history. */
    async lastLine() {
      await prompt.press("ArrowUp");
      const line = await prompt.inputValue();
      await prompt.fill("");
      return line;
    },
  };
}
