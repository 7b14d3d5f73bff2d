import { html, render } from "lit";
import { endsInText, highlight, nesting } from "../console/syntax.ts";

const INDENT = "  ";
const DEEPEST_INDENT = 10;

/** A text area over a coloured copy of its text, which gives it its height. Tab leaves it, as it does any field. */
export class CodeEditor {
  readonly element = Object.assign(document.createElement("div"), { className: "editor" });
  readonly input = Object.assign(document.createElement("textarea"), {
    ariaLabel: "Lua code",
    spellcheck: false,
    autocapitalize: "off",
    autocomplete: "off",
  });
  private readonly copy = Object.assign(document.createElement("pre"), { ariaHidden: "true" });

  constructor(listener: { edited(): void; submit(): void }) {
    const { input } = this;
    this.element.append(this.copy, input);
    input.addEventListener("input", () => {
      this.colour();
      listener.edited();
    });
    input.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      if (event.shiftKey || event.ctrlKey || event.metaKey) listener.submit();
      else this.breakLine();
    });
    this.colour();
  }

  get text(): string {
    return this.input.value;
  }

  set text(text: string) {
    this.input.value = text;
    this.colour();
  }

  private colour(): void {
    render(html`${highlight(this.text)}${"\n"}`, this.copy);
  }

  private breakLine(): void {
    const before = this.text.slice(0, this.input.selectionStart);
    const depth = endsInText(`${before}\n`) ? 0 : Math.min(Math.max(nesting(before), 0), DEEPEST_INDENT);
    // Unlike setRangeText, this keeps the browser's undo history.
    document.execCommand("insertText", false, `\n${INDENT.repeat(depth)}`);
  }
}
