import { exhaustMap, filter, type Observable, type Subscription } from "rxjs";
import { loadSite } from "../session/site.ts";
import type { UiHost } from "./host.ts";

/** How Retort and the browsers say that a file of the site did not come. */
const MISSING_FILE =
  /answered 404|did not load|failed to load|dynamically imported module|importing a module/i;

/** A new build takes away files that an open page may still need. When one is missed, this says why. */
export function explainNewBuild(
  { session: { site }, overlays }: UiHost,
  errors$: Observable<string>,
): Subscription {
  const present = () => loadSite(site.url).catch(() => site);
  return errors$
    .pipe(
      filter((message) => MISSING_FILE.test(message)),
      exhaustMap(present),
      filter(({ build }) => build !== site.build),
    )
    .subscribe(() =>
      overlays.notify(
        `${site.title} has been updated since this page was opened. Reload the page to use the new version; Lua's variables will be lost.`,
        { kind: "warning", actions: [{ label: "Reload", run: () => location.reload() }] },
      ),
    );
}
