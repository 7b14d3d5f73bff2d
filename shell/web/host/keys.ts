const isApple = /Mac|iPhone|iPad/.test(navigator.platform);

/** "Mod++" ends in the plus key. */
function partsOf(shortcut: string): string[] {
  return shortcut.split(/\+(?!$)/);
}

/** Whether a key press is a shortcut such as "Mod+Shift+S". */
export function matchesKey(shortcut: string, event: KeyboardEvent): boolean {
  const parts = partsOf(shortcut.toLowerCase());
  const key = parts.pop()!;
  const wants = (modifier: string) => parts.includes(modifier);
  if (event.ctrlKey !== (wants("ctrl") || (wants("mod") && !isApple))) return false;
  if (event.metaKey !== (wants("meta") || (wants("mod") && isApple))) return false;
  if (event.altKey !== wants("alt") || event.shiftKey !== wants("shift")) return false;
  const pressed = event.key === " " ? "space" : event.key.toLowerCase();
  // With Alt, or on a layout without Latin letters, only the key's position tells which it is.
  const position = /^[a-z0-9]$/.test(pressed) ? undefined : /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  return pressed === key || position?.toLowerCase() === key;
}

/** A shortcut as this computer's keyboard names it. */
export function keyLabel(shortcut: string): string {
  if (!isApple) return shortcut.replace("Mod", "Ctrl");
  const symbols: Record<string, string> = { Mod: "⌘", Shift: "⇧", Alt: "⌥", Ctrl: "⌃" };
  return partsOf(shortcut)
    .map((part) => symbols[part] ?? part)
    .join("");
}

/** The element that has the keyboard, however deep in shadow trees. */
export function focusedElement(): HTMLElement | null {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element as HTMLElement | null;
}

/** Where the arrow keys, Home and End lead in a list. Undefined for any other key. */
export function stepInList(key: string, at: number, count: number, axis: "x" | "y"): number | undefined {
  const [back, forward] = axis === "x" ? ["ArrowLeft", "ArrowRight"] : ["ArrowUp", "ArrowDown"];
  if (count === 0) return undefined;
  if (key === forward) return (at + 1) % count;
  if (key === back) return (Math.max(at, 0) + count - 1) % count;
  if (key === "Home") return 0;
  return key === "End" ? count - 1 : undefined;
}

const CONTROLS = "input, select, textarea, button, a[href], [tabindex='0'], [contenteditable='true']";

function* descendants(root: ParentNode): Generator<HTMLElement> {
  for (const element of root.querySelectorAll<HTMLElement>("*")) {
    yield element;
    if (element.shadowRoot) yield* descendants(element.shadowRoot);
  }
}

/** Gives the keyboard to the first of `root`'s controls that takes it, preferring one marked `autofocus`. */
export function focusFirstControl(root: ParentNode): boolean {
  for (const selector of ["[autofocus]", CONTROLS]) {
    for (const element of descendants(root)) {
      if (!element.matches(selector)) continue;
      element.focus({ preventScroll: true });
      if (element.matches(":focus-within")) return true;
    }
  }
  return false;
}
