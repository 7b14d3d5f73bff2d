import { pairwise } from "rxjs";
import type { UiOutput } from "../../../kernel/ui/index.ts";
import type { UiHost } from "../host/host.ts";

export interface ErrorDetail {
  message: string;
}

export interface ChangeDetail {
  /** "variables" after a run or `set`, "files" for the working folder, or else a plugin's id. */
  source: string;
  /** For "files", the paths. For a plugin, whatever it says. */
  detail?: unknown;
}

/** The events of Retort's elements. They bubble. */
export interface RetortEventMap {
  "retort-output": CustomEvent<UiOutput>;
  "retort-error": CustomEvent<ErrorDetail>;
  "retort-change": CustomEvent<ChangeDetail>;
}

declare global {
  interface HTMLElementEventMap extends RetortEventMap {}
}

type Target = Pick<EventTarget, "dispatchEvent">;

export function dispatch<Type extends keyof RetortEventMap>(
  element: Target,
  type: Type,
  detail: RetortEventMap[Type]["detail"],
): void {
  element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
}

/** Tells the host page what happens in a session, until that ends. */
export function forwardEvents({ session, scope, documentChanges$ }: UiHost, element: Target): void {
  const { engine, folder } = session;
  const changed = (source: string, detail?: unknown) =>
    dispatch(element, "retort-change", { source, detail });
  const subscriptions = [
    engine.output$.subscribe((output) => dispatch(element, "retort-output", output)),
    engine.lines$.subscribe(
      ({ kind, text }) => kind === "error" && dispatch(element, "retort-error", { message: text }),
    ),
    engine.busy$.pipe(pairwise()).subscribe(([wasBusy]) => wasBusy && changed("variables")),
    engine.assignments$.subscribe(() => changed("variables")),
    documentChanges$.subscribe(({ source, detail }) => changed(source, detail)),
    folder.updates$.subscribe(({ changes }) => {
      const paths = changes.map(({ path }) => path);
      if (paths.length > 0) changed("files", paths);
    }),
  ];
  for (const subscription of subscriptions) scope.add(subscription);
}

/** Keeps what is typed inside an element from the host page's own shortcuts. */
export function containKeys(root: ShadowRoot): void {
  for (const type of ["keydown", "keypress", "keyup"])
    root.addEventListener(type, (event) => event.stopPropagation());
}
