// The shapes, scale and illuminant of each file, kept between visits under its path.
import type { UiStorage } from "retort-workbench/ui";
import type { Marks } from "./picture.ts";

const FORMAT = 1;

const keyOf = (path: string) => `marks:${path}`;

export async function loadMarks(storage: UiStorage, path: string): Promise<Marks | undefined> {
  const stored = await storage.get<{ format: number; marks: Marks }>(keyOf(path));
  return stored?.format === FORMAT ? stored.marks : undefined;
}

export function storeMarks(storage: UiStorage, path: string, marks: Marks | undefined): Promise<void> {
  return storage.setAll({ [keyOf(path)]: marks && { format: FORMAT, marks } });
}
