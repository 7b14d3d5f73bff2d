// One panel for each image.
import { Image as ImageIcon } from "lucide";
import { messageOf } from "retort-workbench";
import type { FileChange, PanelHandle, UiContext } from "retort-workbench/ui";
import type { Decoded } from "../src/codecs/codec.ts";
import type { DecodeRequest, NamedRaster } from "../src/messages.ts";
import { nameOf } from "../src/names.ts";
import { ImagePanel } from "./panel.ts";
import { Picture, type Content, type Marks } from "./picture.ts";
import { loadMarks, storeMarks } from "./stored-marks.ts";

/** A script that shows a folder of photographs would otherwise fill the page's memory. */
const MOST_SHOWN = 24;

interface Tab {
  picture: Picture;
  handle: PanelHandle;
}

export class Tabs {
  /** The one last used is last. */
  private tabs: Tab[] = [];
  private nextId = 1;

  constructor(private readonly context: UiContext) {
    const { scope, files, panels } = context;
    scope.add(files.changes$.subscribe((change) => void this.follow(change).catch(this.report)));
    scope.add(
      panels.active$.subscribe((id) => this.markUsed(this.tabs.find(({ handle }) => handle.id === id))),
    );
  }

  /** The picture whose tab has this title, or the one last used. */
  find(name?: string): Picture | undefined {
    return this.tabs.findLast(({ picture }) => name === undefined || picture.content.name === name)?.picture;
  }

  async open(path: string): Promise<void> {
    if (!this.tabOf(path)) {
      const [content, marks] = await Promise.all([this.read(path, 1), loadMarks(this.context.storage, path)]);
      if (!this.tabOf(path)) this.add(content, marks);
    }
    this.tabOf(path)!.handle.show();
  }

  /** Replaces the image that a script last showed under this name. */
  show({ name, raster }: NamedRaster, focus = false): void {
    const content = { name, raster, page: 1, pages: 1 };
    const shown = this.tabs.filter(({ picture }) => !picture.content.path);
    const known = shown.find(({ picture }) => picture.content.name === name);
    known?.picture.setContent(content);
    const tab = known ?? this.add(content);
    this.markUsed(tab);
    tab.handle.show({ focus });
    if (!known && shown.length >= MOST_SHOWN) this.close(shown.find(({ picture }) => !picture.canUndo));
  }

  private add(content: Content, marks?: Marks): Tab {
    const { context } = this;
    const picture = new Picture(content, marks);
    const handle = context.panels.create({
      id: `image.viewer:${this.nextId++}`,
      title: content.name,
      icon: ImageIcon,
      element: new ImagePanel(context, picture, (page) => this.load(picture, page)),
      focus: false,
    });
    handle.update({ tooltip: content.path });
    picture.settled$.subscribe(() => this.store(picture));
    const tab = { picture, handle };
    this.tabs.push(tab);
    void handle.closed.then(() => this.close(tab));
    return tab;
  }

  private close(tab: Tab | undefined): void {
    this.tabs = this.tabs.filter((other) => other !== tab);
    tab?.handle.dispose();
  }

  private markUsed(tab: Tab | undefined): void {
    if (tab) this.tabs = [...this.tabs.filter((other) => other !== tab), tab];
  }

  private tabOf(path: string): Tab | undefined {
    return this.tabs.find(({ picture }) => picture.content.path === path);
  }

  private async read(path: string, page: number): Promise<Content> {
    const { engine, progress } = this.context;
    const name = nameOf(path);
    const decode = () => engine.request<Decoded>("decode", { path, page } satisfies DecodeRequest);
    return { ...(await progress(`Opening ${name}`, decode, { cancellable: false })), name, path, page };
  }

  private async load(picture: Picture, page: number): Promise<void> {
    const { path } = picture.content;
    if (!path) throw new Error(`The file of ${picture.content.name} has been deleted.`);
    const content = await this.read(path, page);
    if (picture.content.path === path) picture.setContent(content);
  }

  private store({ content: { path }, marks }: Picture): void {
    if (path) storeMarks(this.context.storage, path, marks).catch(this.report);
  }

  /** Commands measure the file, so a tab must show what it now holds, or else stop naming it. */
  private async follow({ path, type, renamedTo }: FileChange): Promise<void> {
    const tab = this.tabOf(path);
    if (!tab) return;
    const { picture, handle } = tab;
    if (type === "written") {
      return this.load(picture, picture.content.page).catch((error) => {
        picture.setContent({ ...picture.content, path: undefined });
        throw error;
      });
    }
    const name = nameOf(renamedTo ?? path);
    picture.setContent({ ...picture.content, path: renamedTo, name });
    handle.update({ title: name, tooltip: renamedTo });
    this.store(picture);
    await storeMarks(this.context.storage, path, undefined);
  }

  private readonly report = (error: unknown): void => {
    this.context.notify(messageOf(error), { kind: "error" });
  };
}
