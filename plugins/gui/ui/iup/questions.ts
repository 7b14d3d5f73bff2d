import { html } from "lit";
import type { Dialogs } from "retort-workbench/ui";
import type { Question } from "../../src/iup/messages.ts";

/** Shows one of IUP's ready-made dialogs. Resolves to a button's number or the text, unless it is dismissed. */
export async function ask(dialogs: Dialogs, question: Question): Promise<string | undefined> {
  const title = question.title || "Message";
  if ("buttons" in question) {
    return dialogs.open({
      title,
      content: html`<p
        .style=${"margin: 0; max-width: 60ch; white-space: pre-wrap"}
        .textContent=${question.message}
      ></p>`,
      buttons: question.buttons.map((label, i) => ({ label, value: String(i + 1), primary: i === 0 })),
    }).closed;
  }
  const box = Object.assign(document.createElement("textarea"), {
    value: question.text,
    ariaLabel: title,
    rows: 8,
    cols: 48,
  });
  const buttons = [{ label: "OK", primary: true }, { label: "Cancel" }];
  return (await dialogs.open({ title, content: box, buttons }).closed) === "OK" ? box.value : undefined;
}
