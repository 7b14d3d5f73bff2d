import { css, html, render } from "lit";
import type { Content } from "../../../kernel/ui/index.ts";
import type { Line } from "../session/engine-client.ts";
import { highlight } from "./syntax.ts";

const MOST_LINES = 5000;
const MOST_CHARACTERS = 400_000;
/** Output joins the block before it until that is this long, so that old output can be dropped in pieces. */
const BLOCK_CHARACTERS = 4000;

interface Block extends Line {
  lines: number;
  time: Date;
  element?: HTMLElement;
  drawnText?: string;
}

function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The end of a text that fits the limits. */
function fitting(text: string): string {
  const end = text.slice(-MOST_CHARACTERS);
  return countLines(end) > MOST_LINES ? end.split("\n").slice(-MOST_LINES).join("\n") : end;
}

/** What a console has shown. It keeps only the end, and draws seldom enough that a flood cannot freeze the page. */
export class Transcript {
  readonly element = document.createElement("div");
  private readonly notice = Object.assign(document.createElement("div"), {
    className: "block note",
    textContent: "Earlier output has been dropped.",
  });
  private blocks: Block[] = [];
  private lines = 0;
  private characters = 0;
  private dropped = false;
  private drawPlanned = false;
  private nextDraw = 0;

  /** @param afterDraw Should scroll, so that the time which layout takes is counted. */
  constructor(
    private readonly linkPositions: (text: string) => Content,
    private readonly afterDraw: () => void = () => undefined,
  ) {}

  get text(): string {
    return this.blocks.map(({ text }) => (text.endsWith("\n") ? text : `${text}\n`)).join("");
  }

  add({ kind, text: whole }: Line): void {
    const text = fitting(whole);
    if (text === "") return;
    const last = this.blocks.at(-1);
    const joins =
      last?.kind === kind &&
      (kind === "stdout" || kind === "stderr") &&
      (last.text.length < BLOCK_CHARACTERS || !last.text.endsWith("\n")) &&
      last.text.length + text.length <= MOST_CHARACTERS;
    const lines = Math.max(countLines(text), joins ? 0 : 1);
    if (joins) Object.assign(last, { text: last.text + text, lines: last.lines + lines });
    else this.blocks.push({ kind, text, lines, time: new Date() });
    this.lines += lines;
    this.characters += text.length;
    this.dropped ||= text.length < whole.length;
    this.dropOldest();
    this.planDraw();
  }

  clear(): void {
    Object.assign(this, { blocks: [], lines: 0, characters: 0, dropped: false });
    this.element.replaceChildren();
  }

  private dropOldest(): void {
    while (this.blocks.length > 1 && (this.lines > MOST_LINES || this.characters > MOST_CHARACTERS)) {
      const [oldest] = this.blocks;
      const extraLines = this.lines - MOST_LINES;
      const rest = oldest.text.slice(Math.max(0, this.characters - MOST_CHARACTERS)).split("\n");
      // A long block is only shortened, or one more line after it would empty the console.
      const kept =
        oldest.text.length > 2 * BLOCK_CHARACTERS ? rest.slice(Math.max(extraLines, 0)).join("\n") : "";
      const keptLines = countLines(kept);
      this.lines -= oldest.lines - keptLines;
      this.characters -= oldest.text.length - kept.length;
      this.dropped = true;
      if (kept === "") this.blocks.shift()?.element?.remove();
      else Object.assign(oldest, { text: kept, lines: keptLines });
    }
  }

  private planDraw(): void {
    if (this.drawPlanned) return;
    this.drawPlanned = true;
    setTimeout(() => {
      const start = performance.now();
      this.drawPlanned = false;
      this.draw();
      this.afterDraw();
      const end = performance.now();
      this.nextDraw = end + 16 + 4 * (end - start);
    }, this.nextDraw - performance.now());
  }

  private draw(): void {
    if (this.dropped && !this.notice.parentNode) this.element.prepend(this.notice);
    for (const block of this.blocks) {
      if (block.drawnText === block.text) continue;
      block.drawnText = block.text;
      block.element ??= this.element.appendChild(document.createElement("div"));
      block.element.className = `block ${block.kind}`;
      render(this.contentOf(block), block.element);
    }
  }

  private contentOf({ kind, text, time }: Block): Content {
    if (kind !== "input") return kind === "stdout" ? text : this.linkPositions(text);
    return html`<time>${time.toLocaleTimeString()}</time>${highlight(text)}`;
  }
}

export const transcriptStyles = css`
  .block {
    position: relative;
    padding: 0 12px 0 28px;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
    tab-size: 8;
  }
  .block.stdout {
    white-space: pre;
  }
  .block.input {
    margin-top: 6px;
  }
  .block.input::before {
    content: "›" / "";
    position: absolute;
    left: 12px;
    color: var(--retort-muted);
  }
  .block.stderr {
    color: var(--retort-warning);
  }
  .block.error {
    color: var(--retort-danger);
  }
  .block.note {
    color: var(--retort-muted);
    font-family: var(--retort-font);
  }
  .block a {
    color: inherit;
  }
  .block time {
    display: none;
    float: right;
    margin-left: 12px;
    color: var(--retort-muted);
    font-size: 0.9em;
    user-select: none;
  }
  .timestamps .block time {
    display: block;
  }
`;
