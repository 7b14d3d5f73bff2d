import { concatMap } from "rxjs";
import type { Contributions } from "../../../kernel/index.ts";
import type { FileChange, UiFiles } from "../../../kernel/ui/index.ts";
import type { UiHost } from "../host/host.ts";
import { download } from "./download.ts";
import { nameOf } from "./paths.ts";

export function hasExtension(path: string, extensions: string[]): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
}

/** The types that a file is of. The first is the one that opens it. */
export function typesOf(path: string, { fileTypes }: UiHost): Contributions["fileTypes"] {
  return fileTypes.filter(({ extensions }) => hasExtension(path, extensions));
}

/** The working folder as plugins' UI modules see it. */
export function pageFiles(host: UiHost): UiFiles {
  const { folder } = host.session;
  return {
    cwd: () => folder.tree.cwd(),
    resolve: (path) => folder.tree.resolve(path),
    read: (path) => folder.read(path),
    blob: (path) => folder.blob(path),
    write: (path, content) => folder.write(path, content),
    stat: (path) => folder.stat(path),
    list: (path) => folder.list(path),
    makeFolder: (path) => folder.makeFolder(path),
    remove: (path) => folder.remove(path),
    rename: (from, to) => folder.rename(from, to),
    changes$: folder.updates$.pipe(
      concatMap(({ changes, origin }) =>
        changes.map(({ path, entry, renamedTo }): FileChange => {
          return { path, type: entry ? "written" : "removed", renamedTo, origin };
        }),
      ),
    ),
    pickOpen: async (options = {}) => (await import("./pickers.ts")).pickOpen(host, options),
    pickSave: async (options) => (await import("./pickers.ts")).pickSave(host, options),
    download: (name, content) => download(nameOf(name), content),
    async open(path, position) {
      const [type] = typesOf(path, host);
      if (type) await host.commands.execute(type.command, folder.tree.resolve(path), position);
      return type !== undefined;
    },
  };
}
