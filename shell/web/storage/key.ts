import type { Disposable } from "../../../kernel/index.ts";

const inUse = new Set<string>();

/**
 * An element's storage key: its `storage-key`, or else the page's path with the element's id. Elements that have
 * neither are numbered in the order in which they start.
 */
export function claimStorageKey(element: Element): Disposable & { key: string } {
  const given = element.getAttribute("storage-key");
  if (given) return { key: given, dispose: () => undefined };
  const base = location.pathname.replace(/\/index\.html$/, "/") + (element.id ? `#${element.id}` : "");
  let key = base;
  for (let ordinal = 2; inUse.has(key); ordinal++) key = `${base}#${ordinal}`;
  inUse.add(key);
  return { key, dispose: () => void inUse.delete(key) };
}
