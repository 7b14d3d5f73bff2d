import { filter, fromEvent, map, merge, Observable, share, startWith } from "rxjs";
import type { Theme } from "../../../kernel/ui/index.ts";

/** A canvas reads every kind of CSS colour. */
function isLight(colour: string): boolean {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 150;
}

/** Pages switch their theme with the system, or by an attribute of `html` or `body`, and some fade to it. */
const restyled$ = new Observable<unknown>((subscriber) => {
  const observer = new MutationObserver((changes) => subscriber.next(changes));
  for (const element of document.querySelectorAll("html, body"))
    observer.observe(element, { attributes: true });
  subscriber.add(() => observer.disconnect());
  const system = matchMedia("(prefers-color-scheme: dark)");
  const fades = fromEvent<TransitionEvent>(document, "transitionend").pipe(
    filter(({ propertyName }) => propertyName === "color"),
  );
  return merge(fromEvent(system, "change"), fades).subscribe(subscriber);
}).pipe(share());

/** The theme that suits the page round an element: dark where its text is light. */
export function pageTheme(element: HTMLElement): Observable<Theme> {
  return restyled$.pipe(
    startWith(undefined),
    map(() => {
      const around = element.parentElement ?? (element.getRootNode() as ShadowRoot).host ?? element;
      return isLight(getComputedStyle(around).color) ? "dark" : "light";
    }),
  );
}
