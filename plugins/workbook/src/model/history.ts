import type { Area } from "./area.ts";
import { isContent, weightOf, type Change } from "./changes.ts";
import { eventOf } from "./events.ts";
import type { Commit, Store } from "./store.ts";

const MAX_STEPS = 500;
/** Older steps are forgotten once a workbook's history holds this many cells. The newest always stays. */
const MAX_CELLS = 30_000_000;

interface Step {
  label: string;
  group?: string;
  /** What takes each change back, oldest first. */
  inverses: Change[][];
  cells: number;
}

export type Direction = "undo" | "redo";

function isUndoable(change: Change): boolean {
  return isContent(change) && change.type !== "part";
}

/** Each workbook's undo and redo. */
export class History {
  private readonly stacks = new Map<string, Record<Direction, Step[]>>();
  /** The stack that the commit now being made goes to, while undoing or redoing. */
  private target?: Direction;

  constructor(private readonly store: Store) {
    store.commits$.subscribe((commit) => this.record(commit));
  }

  /** The label of the step that would be undone or redone. */
  next(book: string, direction: Direction): string | undefined {
    return this.stacks.get(book)?.[direction].at(-1)?.label;
  }

  /** Undoes or redoes one step, and shows where that happened. */
  go(book: string, direction: Direction): void {
    const step = this.stacks.get(book)?.[direction].pop();
    if (!step) return;
    const changes = step.inverses.toReversed().flat();
    this.store.edit(step.label, () => {
      for (const change of changes) this.store.apply(change);
      this.reveal(changes);
      this.target = direction === "undo" ? "redo" : "undo";
    });
  }

  private reveal(changes: Change[]): void {
    const last = changes.findLast((change) => "sheet" in change && this.store.sheet(change));
    if (!last || !("sheet" in last)) return;
    const sheet = this.store.requireSheet(last);
    this.store.show(sheet);
    if (changes.some(({ type }) => type === "shift" || type === "addSheet")) return;
    let touched: Area | undefined;
    for (const event of changes.map(eventOf)) {
      if (event.type !== "values" || event.sheet !== sheet.id) continue;
      const { top, left, bottom, right } = touched ?? event.area;
      touched = {
        top: Math.min(top, event.area.top),
        left: Math.min(left, event.area.left),
        bottom: Math.max(bottom, event.area.bottom),
        right: Math.max(right, event.area.right),
      };
    }
    if (touched) this.store.select({ ...sheet.ref, ...touched });
  }

  private record({ label, journal, group }: Commit): void {
    const { target } = this;
    this.target = undefined;
    const steps = new Map<string, Step | undefined>();
    const opened = new Set<string>();
    for (const [i, change] of journal.changes.entries()) {
      const { book, type } = change;
      if (type === "open" || type === "close") this.stacks.delete(book);
      if (type === "open") opened.add(book);
      // A workbook is built before it is described, and its building is not a step.
      if (type === "describe" && "savedRevision" in change.properties) opened.delete(book);
      if (opened.has(book) || !isUndoable(change) || journal.inverses[i].length === 0) continue;
      const step = steps.get(book) ?? this.stepFor(book, label, group, target);
      steps.set(book, step);
      step.inverses.push(journal.inverses[i]);
      for (const inverse of journal.inverses[i]) step.cells += weightOf(inverse);
    }
    for (const book of steps.keys()) this.trim(this.stacks.get(book)?.undo ?? []);
  }

  private stepFor(book: string, label: string, group: string | undefined, target?: Direction): Step {
    const stacks = this.stacks.get(book) ?? { undo: [], redo: [] };
    this.stacks.set(book, stacks);
    if (!target) stacks.redo = [];
    const stack = stacks[target ?? "undo"];
    if (group === undefined || stack.at(-1)?.group !== group)
      stack.push({ label, group, inverses: [], cells: 0 });
    return stack.at(-1)!;
  }

  private trim(steps: Step[]): void {
    let cells = steps.reduce((sum, step) => sum + step.cells, 0);
    while (steps.length > MAX_STEPS || (steps.length > 1 && cells > MAX_CELLS)) cells -= steps.shift()!.cells;
  }
}
