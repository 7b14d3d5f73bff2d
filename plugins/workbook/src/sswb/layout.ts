// What the reader and the writer agree on. docs/sswb-format.md describes the format.

export const FORMAT_VERSION = 1;
export const MAX_UNPACKED_BYTES = 2 ** 30;
export const TOO_LARGE = "a workbook file holds at most 1 GiB once unpacked";

export const HORIZONTAL = { left: 0, center: 256, right: 512 } as const;
export const VERTICAL = { top: 0, center: 2048, bottom: 1024 } as const;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML cannot hold control characters or lone surrogates, so they are written `_xHHHH_`, as in xlsx. */
export function escapeText(text: string): string {
  return text.replace(/[&<>"]|[\p{Cc}\p{Cs}\u2028\ufffe\uffff]|_(?=x[\dA-F]{4})/gu, (found) => {
    if (found === "\n" || found === "\t") return `&#${found.charCodeAt(0)};`;
    return ENTITIES[found] ?? `_x${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  });
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\dA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
