import { css } from "lit";
import { BehaviorSubject } from "rxjs";
import { disposable, type Disposable } from "../../../kernel/index.ts";
import type { Theme } from "../../../kernel/ui/index.ts";

export type ThemeChoice = Theme | "auto";

/** The design tokens, for the outermost element. A host page overrides one by setting it on that element. */
export const themeStyles = css`
  :host {
    --retort-accent: var(--distribution-accent, #0f6cbd);
    --retort-accent-text: color-mix(in srgb, var(--retort-accent) 88%, black);
    --retort-on-accent: var(--distribution-on-accent, #ffffff);
    --retort-background: #ffffff;
    --retort-surface: #f7f8fa;
    --retort-chrome: #edf0f4;
    --retort-hover: #e3e7ed;
    --retort-selection: color-mix(in srgb, var(--retort-accent) 14%, var(--retort-background));
    --retort-border: #d9dee5;
    --retort-control-border: #aeb6c2;
    --retort-text: #1c2330;
    --retort-muted: #545e6d;
    --retort-danger: #b42318;
    --retort-warning: #8a5200;
    --retort-success: #146c3a;
    --retort-shadow: 0 8px 28px rgb(16 24 40 / 0.18), 0 1px 3px rgb(16 24 40 / 0.14);
    --retort-radius: 5px;
    --retort-font: system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
    --retort-mono: ui-monospace, "Cascadia Mono", Menlo, Consolas, "DejaVu Sans Mono", monospace;
    --retort-font-size: 13px;
    --retort-syntax-keyword: #8630b8;
    --retort-syntax-string: #146c3a;
    --retort-syntax-number: #a04400;
    --retort-syntax-comment: #5e6877;
    --retort-syntax-function: #0b5cad;
    color-scheme: light;
  }
  :host([data-theme="dark"]) {
    --retort-accent-text: color-mix(in srgb, var(--retort-accent) 48%, white);
    --retort-background: #181c23;
    --retort-surface: #1f242d;
    --retort-chrome: #12151b;
    --retort-hover: #2d3440;
    --retort-selection: color-mix(in srgb, var(--retort-accent) 30%, var(--retort-background));
    --retort-border: #313846;
    --retort-control-border: #525c6d;
    --retort-text: #e3e7ee;
    --retort-muted: #a6afbe;
    --retort-danger: #ff9088;
    --retort-warning: #f2bd62;
    --retort-success: #6fd39a;
    --retort-shadow: 0 8px 28px rgb(0 0 0 / 0.55), 0 1px 3px rgb(0 0 0 / 0.5);
    --retort-syntax-keyword: #d3a1f7;
    --retort-syntax-string: #8fd6a6;
    --retort-syntax-number: #f5b07a;
    --retort-syntax-comment: #939dae;
    --retort-syntax-function: #82bdf7;
    color-scheme: dark;
  }
  /* The top element of the shadow tree, where what the host page's text would pass down stops. */
  .themed {
    all: initial;
    color-scheme: inherit;
    visibility: inherit;
    display: block;
    box-sizing: border-box;
    color: var(--retort-text);
    font: var(--retort-font-size) / 1.4 var(--retort-font);
  }
`;

/** Makes a distribution's colour, as #rrggbb, the accent, with text on it that can be read. */
export function useAccent(element: HTMLElement, colour: string | undefined): void {
  const [red, green, blue] = [1, 3, 5].map(
    (at) => (parseInt(colour?.slice(at, at + 2) ?? "", 16) / 255) ** 2.2,
  );
  const isLight = 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.18;
  element.style.setProperty("--distribution-accent", colour ?? null);
  element.style.setProperty("--distribution-on-accent", isLight ? "#000000" : null);
}

/** Keeps an element's `data-theme`, and `theme$` after it, in step with a choice and with the system. */
export function followTheme(
  element: HTMLElement,
  choice$: BehaviorSubject<ThemeChoice>,
  theme$ = new BehaviorSubject<Theme>("light"),
): Disposable {
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");
  function apply(): void {
    const automatic = systemIsDark.matches ? "dark" : "light";
    const theme = choice$.value === "light" || choice$.value === "dark" ? choice$.value : automatic;
    element.dataset.theme = theme;
    if (theme$.value !== theme) theme$.next(theme);
  }
  systemIsDark.addEventListener("change", apply);
  const choosing = choice$.subscribe(apply);
  return disposable(() => {
    systemIsDark.removeEventListener("change", apply);
    choosing.unsubscribe();
  });
}
