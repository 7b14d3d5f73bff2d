// Reads the ribbon's XML: pages of panels, which hold buttons and drop-down buttons.
import { decodeText } from "retort-workbench";
import { SaxesParser } from "saxes";

export const RIBBON_FILE = "manifest.xml";

/** An element. Its tag and its attributes' names are in upper case. */
export interface XmlElement {
  tag: string;
  line: number;
  attributes: Record<string, string | undefined>;
  text: string;
  children: XmlElement[];
}

const ALLOWED: Record<string, string[] | undefined> = {
  "": ["RIBBON"],
  RIBBON: ["PAGE"],
  PAGE: ["BUTTON", "DROPBUTTON", "PANEL"],
  BUTTON: ["FUNCTION", "IMAGE"],
  DROPBUTTON: ["IMAGE", "ADD"],
  PANEL: ["ADD"],
};

export function refuse({ line }: { line: number }, problem: string): never {
  throw new Error(`${RIBBON_FILE}:${line}: ${problem}`);
}

/** A file's text without a byte-order mark. Such files were often saved in a Windows code page. */
export function decode(bytes: Uint8Array): string {
  return decodeText(bytes).text.replace(/^\uFEFF/, "");
}

/** The RIBBON element. */
export function readRibbon(bytes: Uint8Array): XmlElement {
  const parser = new SaxesParser({ xmlns: false, fileName: RIBBON_FILE });
  const open: XmlElement[] = [{ tag: "", line: 1, attributes: {}, text: "", children: [] }];
  parser.on("opentag", ({ name, attributes }) => {
    const parent = open.at(-1)!;
    const tag = name.toUpperCase();
    if (!ALLOWED[parent.tag]?.includes(tag))
      refuse(
        parser,
        parent.tag ? `${parent.tag} cannot hold ${name}` : `the root must be RIBBON, not ${name}`,
      );
    const pairs = Object.entries(attributes).map(([key, value]) => [key.toUpperCase(), value.trim()]);
    open.push({ tag, line: parser.line, attributes: Object.fromEntries(pairs), text: "", children: [] });
    parent.children.push(open.at(-1)!);
  });
  parser.on("text", (text) => void (open.at(-1)!.text += text));
  parser.on("cdata", (text) => void (open.at(-1)!.text += text));
  parser.on("closetag", () => {
    const element = open.pop()!;
    element.text = element.text.trim();
  });
  parser.write(decode(bytes)).close();
  return open[0].children[0];
}

export function childrenOf(element: XmlElement, tag: string): XmlElement[] {
  return element.children.filter((child) => child.tag === tag);
}

export function attributeOf(element: XmlElement, name: string): string {
  return element.attributes[name] || refuse(element, `${element.tag} needs a ${name}`);
}
