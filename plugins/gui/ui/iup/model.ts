import type { Picture, WidgetTree } from "../../src/iup/messages.ts";

const ON = /^(ON|YES|1|TRUE)$/i;

function urlOf(picture: Picture): string {
  if ("file" in picture) {
    // Browsers tell the other formats by their content.
    const type = picture.file.slice(0, 1000).includes("<svg") ? "svg+xml" : "png";
    return `data:image/${type};base64,${btoa(picture.file)}`;
  }
  const { width, height, pixels } = picture;
  const image = new ImageData(width, height);
  const channels = pixels.length / (width * height);
  image.data.fill(255);
  pixels.forEach((value, i) => (image.data[4 * Math.floor(i / channels) + (i % channels)] = value));
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  canvas.getContext("2d")!.putImageData(image, 0, 0);
  return canvas.toDataURL();
}

/** The page's copy of a widget. */
export class Widget {
  readonly id: number;
  readonly class: string;
  parent?: Widget;
  children: Widget[] = [];
  menu?: Widget;
  imageUrl?: string;
  private attributes = new Map<string, string | undefined>();

  constructor(tree: WidgetTree) {
    this.id = tree.id;
    this.class = tree.class;
    this.replace(tree);
  }

  replace(tree: WidgetTree): void {
    const adopt = (child: WidgetTree) => Object.assign(new Widget(child), { parent: this });
    this.attributes = new Map(Object.entries(tree.attributes));
    this.children = tree.children.map(adopt);
    this.menu = tree.menu && adopt(tree.menu);
    this.imageUrl = tree.image && urlOf(tree.image);
  }

  get(name: string): string | undefined {
    return this.attributes.get(name);
  }

  set(name: string, value: string | undefined): void {
    this.attributes.set(name, value);
  }

  /** An attribute's value in upper case, for comparing with IUP's keywords. */
  keyword(name: string): string | undefined {
    return this.get(name)?.toUpperCase();
  }

  isOn(name: string): boolean {
    return ON.test(this.get(name) ?? "");
  }

  inherited(name: string): string | undefined {
    return this.get(name) ?? this.parent?.inherited(name);
  }

  get isActive(): boolean {
    return ON.test(this.get("active") ?? "YES") && (this.parent?.isActive ?? true);
  }

  /** The title without the "&" that marks an access key, or the shortcut after a tab. */
  caption(name = "title"): string {
    return (this.get(name) ?? "").replace(/&(&|(?=\S))/g, "$1").replace(/\t.*/, "");
  }

  enclosing(kind: string): Widget | undefined {
    return this.class === kind ? this : this.parent?.enclosing(kind);
  }

  /** This widget and all inside it. */
  *all(): Generator<Widget> {
    yield this;
    if (this.menu) yield* this.menu.all();
    for (const child of this.children) yield* child.all();
  }
}
