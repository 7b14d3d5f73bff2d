import type { MenuItem } from "retort-workbench/ui";
import type { Widget } from "./model.ts";

/** The entries of an `iup.menu`. */
export function itemsOf(menu: Widget | undefined, press: (item: Widget) => void): MenuItem[] {
  return (menu?.children ?? []).map((entry) => {
    if (entry.class === "separator") return "separator";
    const item = { label: entry.caption(), enabled: entry.isActive };
    if (entry.class === "submenu") return { ...item, items: itemsOf(entry.children[0], press) };
    return { ...item, checked: entry.isOn("value") || undefined, run: () => press(entry) };
  });
}
