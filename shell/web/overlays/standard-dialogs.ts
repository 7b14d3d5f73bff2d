import { html } from "lit";
import type { Content, Dialogs } from "../../../kernel/ui/index.ts";

const WIDTH = 420;
const ACCEPTED = "accepted";

function paragraph(message: Content): Content {
  return html`<div class="dialog-message">${message}</div>`;
}

/** The ready-made dialogs, on top of a way to open one. */
export function standardDialogs(open: Dialogs["open"]): Dialogs {
  return {
    open,
    async message(message, { title = "Message" } = {}) {
      const buttons = [{ label: "OK", primary: true }];
      await open({ title, content: paragraph(message), width: WIDTH, buttons }).closed;
    },
    async confirm(message, { title = "Confirm", accept = "OK", danger } = {}) {
      const buttons = [{ label: "Cancel" }, { label: accept, value: ACCEPTED, primary: true, danger }];
      return (await open({ title, content: paragraph(message), width: WIDTH, buttons }).closed) === ACCEPTED;
    },
    async prompt({ title, label, value = "", accept = "OK", validate }) {
      const input = Object.assign(document.createElement("input"), { value, spellcheck: false });
      async function check(): Promise<void> {
        const problem = await validate?.(input.value);
        input.setAttribute("aria-invalid", String(Boolean(problem)));
        if (problem) throw new Error(problem);
      }
      const { closed } = open({
        title,
        width: WIDTH,
        content: html`<label class="stack">${label}${input}</label>`,
        buttons: [{ label: "Cancel" }, { label: accept, value: ACCEPTED, primary: true, run: check }],
      });
      input.select();
      return (await closed) === ACCEPTED ? input.value : undefined;
    },
  };
}
