import { html } from "lit";
import type { Content, OpenOptions, SaveOptions } from "../../../kernel/ui/index.ts";
import type { UiHost } from "../host/host.ts";
import { hasExtension } from "./page-files.ts";
import { nameOf, nameProblem, parentOf, resolvePath } from "./paths.ts";
import { FileTreeView } from "./tree-view.ts";
import { chooseFromComputer, upload } from "./upload.ts";

const WIDTH = 500;
const ACCEPTED = "accepted";

function framed(tree: FileTreeView): Content {
  tree.style.cssText =
    "height: 250px; border: 1px solid var(--retort-border); border-radius: var(--retort-radius)";
  return tree;
}

export async function pickOpen(
  host: UiHost,
  { title, extensions, multiple = false }: OpenOptions,
): Promise<string[]> {
  let paths: string[] = [];
  const kinds = extensions?.map((extension) => `.${extension}`).join(", ");
  const tree = new FileTreeView(host, {
    multiple,
    empty: `The working folder has no ${kinds ? `${kinds} files` : "files"} yet.`,
    showsFile: (path) => !extensions?.length || hasExtension(path, extensions),
    onOpen() {
      takeSelection();
      dialog.close(ACCEPTED);
    },
  });
  function takeSelection(): void {
    paths = tree.selection.filter(({ size }) => size !== undefined).map(({ path }) => path);
    if (paths.length === 0) throw new Error("Choose a file, or bring one in from this computer.");
  }
  async function takeFromComputer(): Promise<boolean> {
    paths = await upload(host, await chooseFromComputer({ extensions, multiple }), tree.currentFolder);
    return paths.length > 0;
  }
  const dialog = host.dialogs.open({
    title: title ?? "Open",
    width: WIDTH,
    content: framed(tree),
    buttons: [
      { label: "From this computer…", value: ACCEPTED, run: takeFromComputer },
      { label: "Cancel" },
      { label: "Open", value: ACCEPTED, primary: true, run: takeSelection },
    ],
  });
  return (await dialog.closed) === ACCEPTED ? paths : [];
}

export async function pickSave(host: UiHost, options: SaveOptions): Promise<string | undefined> {
  const { title = "Save as", name, extensions = [] } = options;
  const input = Object.assign(document.createElement("input"), {
    value: nameOf(name),
    className: "spacer",
    autofocus: true,
    spellcheck: false,
  });
  const tree = new FileTreeView(host, {
    empty: "The file is saved in the working folder, which this browser keeps.",
    showsFile: (path) => extensions.length === 0 || hasExtension(path, extensions),
    onSelect: ({ path, size }) => size !== undefined && (input.value = nameOf(path)),
    onOpen: () => input.focus(),
  });
  tree.reveal(parentOf(host.files.resolve(name)));

  let path = "";
  async function check(): Promise<boolean> {
    const typed = input.value.trim();
    const problem = nameProblem(nameOf(typed));
    if (problem) throw new Error(problem);
    const ending = extensions.length === 0 || hasExtension(typed, extensions) ? "" : `.${extensions[0]}`;
    path = resolvePath(tree.currentFolder, typed + ending);
    if ((await host.files.stat(parentOf(path)))?.kind !== "folder")
      throw new Error(`There is no folder ${parentOf(path)}.`);
    const existing = await host.files.stat(path);
    if (existing?.kind === "folder") throw new Error(`${path} is a folder.`);
    const question = `"${nameOf(path)}" already exists. Replace it?`;
    return (
      !existing || host.dialogs.confirm(question, { title: "Replace?", accept: "Replace", danger: true })
    );
  }
  const { closed } = host.dialogs.open({
    title,
    width: WIDTH,
    content: html`<div class="stack">${framed(tree)}<label class="row">Name ${input}</label></div>`,
    buttons: [{ label: "Cancel" }, { label: "Save", value: ACCEPTED, primary: true, run: check }],
  });
  input.setSelectionRange(0, input.value.replace(/\.[^.]*$/, "").length);
  return (await closed) === ACCEPTED ? path : undefined;
}
