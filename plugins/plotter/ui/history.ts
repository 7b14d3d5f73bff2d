// Undo for what is done to charts by mouse. A step restores only what it changed, so later commands are kept.
import type { Chart, Series } from "../src/model/schema.ts";
import { valueAt, type Change, type ChartStore, type Patch } from "../src/model/store.ts";

type Edit = Extract<Change, { type: "patch" | "remove" }>;

interface Step {
  edit: Edit;
  time: number;
  /** The change that takes it back, for the chart as it then is. */
  reverse(chart: Chart): Change;
}

const MOST_STEPS = 100;
/** Changes to the same fields this close together, as in a drag, are one step. */
const MERGE_MS = 800;

function reversal(before: Chart, edit: Edit): Step["reverse"] {
  const { id, series: key } = edit;
  const index = before.series.findIndex((series) => series.key === key);
  if (edit.type === "remove") {
    return ({ series }) => {
      // A command may have given the key to a new series.
      const last = Math.max(0, ...series.map((other) => Number(other.key)));
      const isTaken = series.some((other) => other.key === key);
      const back: Series = isTaken
        ? { ...before.series[index], key: String(last + 1) }
        : before.series[index];
      return {
        type: "patch",
        id,
        patch: { series: series.toSpliced(isTaken ? series.length : index, 0, back) },
      };
    };
  }
  const target = key === undefined ? before : before.series[index];
  const patch: Patch = {};
  for (const path of Object.keys(edit.patch)) {
    // Removing an item renumbers its list.
    const whole = path.replace(/^(notes|rules)\.\d+$/, "$1");
    patch[whole] = valueAt(target, whole);
  }
  return () => ({ type: "patch", id, series: key, patch });
}

function fieldsOf(edit: Edit): string | undefined {
  return edit.type === "patch" ? `${edit.series} ${Object.keys(edit.patch)}` : undefined;
}

export class History {
  private readonly stacks = new Map<number, { done: Step[]; undone: Step[] }>();

  constructor(private readonly store: ChartStore) {
    store.changes$.subscribe(({ change }) => change.type === "close" && this.stacks.delete(change.id));
  }

  apply(edit: Edit): void {
    const chart = this.store.get(edit.id);
    if (!chart || (edit.series !== undefined && !chart.series.some(({ key }) => key === edit.series))) return;
    const { done, undone } = this.stacksOf(edit.id);
    const [last, time] = [done.at(-1), performance.now()];
    const continues =
      last && time - last.time < MERGE_MS && fieldsOf(edit) && fieldsOf(edit) === fieldsOf(last.edit);
    if (continues) Object.assign(last, { edit, time });
    else done.push({ edit, time, reverse: reversal(chart, edit) });
    done.splice(0, done.length - MOST_STEPS);
    undone.length = 0;
    this.store.apply(edit);
  }

  can(id: number, action: "undo" | "redo"): boolean {
    return this.stacksOf(id)[action === "undo" ? "done" : "undone"].length > 0;
  }

  undo(id: number): void {
    const { done, undone } = this.stacksOf(id);
    const step = done.pop();
    if (!step) return;
    undone.push({ ...step, time: -Infinity });
    this.store.apply(step.reverse(this.store.get(id)!));
  }

  redo(id: number): void {
    const { done, undone } = this.stacksOf(id);
    const step = undone.pop();
    if (!step) return;
    done.push(step);
    this.store.apply(step.edit);
  }

  private stacksOf(id: number) {
    if (!this.stacks.has(id)) this.stacks.set(id, { done: [], undone: [] });
    return this.stacks.get(id)!;
  }
}
