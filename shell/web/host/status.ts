import { Subject } from "rxjs";
import type { Progress, StatusItem, StatusOptions } from "../../../kernel/ui/index.ts";

export interface Task {
  title: string;
  fraction?: number;
  message?: string;
  cancel?(): void;
}

/** What the status bar shows: plugins' items, and work in progress. */
export class StatusRegistry {
  readonly changes$ = new Subject<void>();
  readonly items = new Set<StatusOptions>();
  readonly tasks = new Set<Task>();

  add(options: StatusOptions): StatusItem {
    const item = { ...options };
    this.items.add(item);
    this.changes$.next();
    return {
      update: (changes) => this.change(item, changes),
      dispose: () => {
        this.items.delete(item);
        this.changes$.next();
      },
    };
  }

  async track<T>(title: string, work: (progress: Progress) => Promise<T>, cancellable = true): Promise<T> {
    const controller = new AbortController();
    const task: Task = { title };
    if (cancellable) {
      task.cancel = () => {
        controller.abort();
        this.change(task, { cancel: undefined, message: "Cancelling…" });
      };
    }
    this.tasks.add(task);
    this.changes$.next();
    try {
      const { signal } = controller;
      return await work({ signal, report: (fraction, message) => this.change(task, { fraction, message }) });
    } finally {
      this.tasks.delete(task);
      this.changes$.next();
    }
  }

  private change<T extends object>(target: T, changes: Partial<T>): void {
    Object.assign(target, changes);
    this.changes$.next();
  }
}
