import { isOfKind, type Command } from "../host/commands.ts";
import type { UiHost } from "../host/host.ts";

export const SAVE_KEY = "Mod+S";

/** The commands with which plugins save the documents in their panels. */
export function saveCommands({ commands }: UiHost): Command[] {
  return commands.all.filter(({ key, panel }) => key === SAVE_KEY && panel);
}

/** Saves the document that has the keyboard, or else one that shows, or else any that is open. */
export function saveDocumentInFront(host: UiHost): void {
  const { panels, commands, overlays } = host;
  const shown = panels.opened.filter(({ visible$ }) => visible$.value);
  const ids = [panels.active$.value, ...[...shown, ...panels.opened].map(({ id }) => id)];
  const savers = saveCommands(host);
  const [command] = ids.flatMap((id) => savers.filter(({ panel }) => isOfKind(id, panel!)));
  if (command) commands.invoke(command.id);
  else overlays.notify("There is no open document to save.", {});
}
