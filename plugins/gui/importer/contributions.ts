import type { Contributions } from "retort-workbench";
import { attributeOf, childrenOf, refuse, type XmlElement } from "./ribbon.ts";

type RibbonItem = Contributions["ribbon"][number]["items"][number];

const LUA_NAME = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)*$/;

/** The commands and ribbon groups that a RIBBON element describes. `iconOf` is given the text of an IMAGE. */
export function contributionsOf(
  root: XmlElement,
  plugin: string,
  iconOf: (path: string) => string | undefined,
): Pick<Contributions, "commands" | "ribbon"> {
  const buttons = new Map<string, XmlElement>();
  const commands = new Map<XmlElement, Contributions["commands"][number]>();
  const iconIn = (button: XmlElement) => iconOf(childrenOf(button, "IMAGE")[0]?.text ?? "");

  function commandOf(button: XmlElement, name: string) {
    const lua = childrenOf(button, "FUNCTION")[0] ?? refuse(button, `the button "${name}" needs a FUNCTION`);
    if (!LUA_NAME.test(lua.text))
      refuse(lua, `"${lua.text}" is not a function's name, such as std.app.Dryer`);
    const id = `${plugin}.${/^\w+$/.test(name) ? name : `button-${commands.size + 1}`}`;
    return { id, title: attributeOf(button, "TITLE"), icon: iconIn(button), lua: lua.text };
  }

  function added(add: XmlElement): XmlElement {
    return buttons.get(add.text) ?? refuse(add, `there is no button named "${add.text}"`);
  }

  function itemOf(button: XmlElement): RibbonItem {
    const entryOf = (add: XmlElement) =>
      commands.get(added(add))?.id ?? refuse(add, "a DROPBUTTON cannot hold another");
    return (
      commands.get(button)?.id ?? {
        label: attributeOf(button, "TITLE"),
        icon: iconIn(button),
        menu: childrenOf(button, "ADD").map(entryOf),
      }
    );
  }

  for (const button of root.children.flatMap((page) => page.children)) {
    if (button.tag === "PANEL") continue;
    const name = attributeOf(button, "NAME");
    if (buttons.has(name)) refuse(button, `two buttons are named "${name}"`);
    buttons.set(name, button);
    if (button.tag === "BUTTON") commands.set(button, commandOf(button, name));
  }
  const ribbon = root.children.flatMap((page) =>
    childrenOf(page, "PANEL").map((panel) => ({
      tab: attributeOf(page, "TITLE"),
      group: attributeOf(panel, "TITLE"),
      order: 100,
      items: panel.children.map((add) => itemOf(added(add))),
    })),
  );
  return { commands: [...commands.values()], ribbon };
}
