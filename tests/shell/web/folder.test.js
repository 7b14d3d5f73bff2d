import assert from "node:assert/strict";
import { test } from "node:test";
import { NEVER } from "rxjs";
import { FileTree } from "../../../shell/web/files/tree.ts";
import { WorkingFolder } from "../../../shell/web/files/working-folder.ts";
import { FolderMirror } from "../../../shell/web/worker/mirror.ts";
import { seeded } from "../../support/random.js";

test("the tree refuses what a disk would, and names the path", () => {
  const tree = new FileTree();
  tree.apply(tree.makeFolder("a/b"));
  tree.apply(tree.write("a\\f.txt", new Blob(["x"])));
  const refusals = [
    [() => tree.read("none"), "none: No such file or directory"],
    [() => tree.read("a"), "a: Is a directory"],
    [() => tree.write("none/f", new Blob([])), "none/f: No such file or directory"],
    [() => tree.makeFolder("a/f.txt/c"), "a/f.txt/c: Not a directory"],
    [() => tree.remove("a"), "a: Directory not empty"],
    [() => tree.rename("a", "a/b/c"), "a: A folder cannot be moved into itself"],
    [() => tree.rename("a/f.txt", "a/b"), "a/b: File already exists"],
    [() => tree.remove("../.."), "../..: The working folder itself cannot be moved or removed"],
  ];
  for (const [action, message] of refusals) assert.throws(action, { message });
});

test("page, worker and storage end up alike however their messages cross", async () => {
  const random = seeded(1);
  const pick = (items) => items[random(items.length)];
  const sizes = (entries) => [...entries].map(([path, { content }]) => `${path} ${content?.size}`).sort();

  for (let round = 0; round < 40; round++) {
    const [stored, folder, mirror] = [new FileTree(), new WorkingFolder(), new FolderMirror(() => undefined)];
    await folder.use({
      load: async () => [],
      save: async (changes) => stored.apply(changes),
      changes$: NEVER,
    });
    const [toWorker, toPage] = [[], []];
    let serial = 0;
    folder.updates$.subscribe(({ changes }) => toWorker.push({ changes, serial }));
    function deliver(side) {
      const update = side.shift();
      if (update && side === toWorker) mirror.receive(update);
      if (!update || side === toWorker) return;
      serial = update.serial;
      folder.accept(update.changes);
    }

    for (let step = 1; step <= 60; step++) {
      const side = pick([folder, mirror]);
      const path = () => pick(["a", "b", "d/a", "d/b"]);
      const bytes = new Uint8Array(step);
      const action = pick([
        () => side.write(path(), bytes),
        () => mirror.append(path(), bytes),
        () => side.rename(path(), path()),
        () => side.remove(pick([path(), "d"])),
        () => side.makeFolder("d"),
      ]);
      await (async () => action())().catch((error) => assert.match(error.message, /No such file|not empty/));
      toPage.push(...[mirror.takeUpdate() ?? []].flat());
      deliver(pick([toWorker, toPage, []]));
    }
    while (toWorker.length + toPage.length > 0) deliver(pick([toWorker, toPage]));
    await folder.settled();
    assert.deepEqual(sizes(mirror.tree.entries), sizes(folder.tree.entries));
    assert.deepEqual(sizes(stored.entries), sizes(folder.tree.entries));
    for (const path of ["/d/a", "/d/b"])
      assert.ok(!stored.stat(path) || stored.stat("/d"), `${path} has no folder`);
  }
});

test("a file that does not fit holds back no other, and is stored once there is room", async () => {
  const [stored, folder] = [new FileTree(), new WorkingFolder()];
  const bytesIn = (entries) => [...entries].reduce((sum, entry) => sum + (entry?.content?.size ?? 0), 0);
  async function save(changes) {
    const after = new Map([...stored.entries, ...changes.map(({ path, entry }) => [path, entry])]);
    if (bytesIn(after.values()) > 10) throw new Error("full");
    stored.apply(changes);
  }
  const problems = [];
  folder.problems$.subscribe((problem) => problems.push(problem));
  await folder.use({ load: async () => [], save, changes$: NEVER });
  await folder.write("old", "12345");

  folder.accept([
    ...folder.tree.write("big", new Blob(["12345678"])),
    ...folder.tree.write("small", new Blob(["1"])),
  ]);
  await folder.settled();
  assert.deepEqual([...stored.entries.keys()], ["/", "/old", "/small"]);
  assert.match(problems.join(), /^\/big could not be stored: full\./);
  assert.equal(folder.hasUnsaved, true);

  await folder.remove("old");
  await folder.settled();
  assert.deepEqual([...stored.entries.keys()], ["/", "/small", "/big"]);
  assert.equal(folder.hasUnsaved, false);
});
