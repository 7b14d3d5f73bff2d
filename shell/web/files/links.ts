import { html } from "lit";
import type { Content } from "../../../kernel/ui/index.ts";
import type { UiHost } from "../host/host.ts";
import { typesOf } from "./page-files.ts";

/** A name with an extension, then a line. It starts after a line end, a colon, a quote or a bracket. */
const POSITION = /([^\n\t:"'<>[\]]{1,260}\.\w{1,8}):(\d+)/g;
/** Beyond this a text is not an error message, and searching it would be slow. */
const LONGEST_SEARCHED = 20_000;

/** A name may hold spaces, so take the longest ending of the phrase that is a file. */
function fileNamed(phrase: string, host: UiHost): string {
  const words = phrase.trimStart().split(" ");
  const endings = words.map((_, first) => words.slice(first).join(" "));
  return endings.find((ending) => host.session.folder.tree.stat(ending)) ?? endings.at(-1)!;
}

/** Text in which each `file:line` of a known file type is a link. */
export function linkPositions(text: string, host: UiHost): Content {
  const pieces: Content[] = [];
  let done = 0;
  for (const match of text.slice(0, LONGEST_SEARCHED).matchAll(POSITION)) {
    const path = fileNamed(match[1], host);
    if (typesOf(path, host).length === 0) continue;
    const label = `${path}:${match[2]}`;
    const end = match.index + match[0].length;
    const open = (event: Event) => {
      event.preventDefault();
      host.files.open(path, { line: Number(match[2]) }).catch(host.report);
    };
    pieces.push(text.slice(done, end - label.length), html`<a href="#" @click=${open}>${label}</a>`);
    done = end;
  }
  return html`${pieces}${text.slice(done)}`;
}
