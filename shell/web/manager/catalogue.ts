import type { Manifest } from "../../../kernel/index.ts";
import { resolvePlugins } from "../../../kernel/resolve.ts";
import type { Choices } from "./choices.ts";

/** A plugin as it will be after the next start. */
export interface Listing {
  id: string;
  /** Unset for a stored plugin that cannot be opened. */
  manifest?: Manifest;
  /** By the user, rather than with the distribution. */
  installed: boolean;
  enabled: boolean;
  /** Why it will not work. */
  problem?: string;
}

/** The distribution's plugins and the user's, which replace any with the same id. */
export function listPlugins(shipped: readonly Manifest[], choices: Choices): Listing[] {
  const own = choices.installed.map(({ manifest }) => manifest);
  const all = [...shipped.filter(({ id }) => !own.some((manifest) => manifest.id === id)), ...own];
  const isEnabled = ({ id }: Manifest) => !choices.disabled.includes(id);
  const { problems } = resolvePlugins(all.filter(isEnabled));

  function problemOf(manifest: Manifest): string | undefined {
    const off = all.find((other) => Object.hasOwn(manifest.dependencies, other.id) && !isEnabled(other));
    return off && isEnabled(manifest) ? `Needs ${nameOf(off)}, which is disabled.` : problems.get(manifest);
  }

  const listings = all.map((manifest): Listing => {
    const installed = own.includes(manifest);
    return {
      id: manifest.id,
      manifest,
      installed,
      enabled: isEnabled(manifest),
      problem: problemOf(manifest),
    };
  });
  const unreadable = [...choices.unreadable].map(([id, problem]) => ({
    id,
    problem,
    installed: true,
    enabled: false,
  }));
  return [...listings, ...unreadable];
}

export function nameOf({ name, id }: Manifest): string {
  return name ?? id;
}
