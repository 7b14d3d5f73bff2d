import { merge } from "rxjs";
import { messageOf, type LuaReference, type PluginContext } from "retort-workbench";
import type { Batch, Change, WidgetEvent } from "./messages.ts";

/** Sends the widgets' changes to the page in batches, and hands the page's events to Lua in order. */
export function bridgeWidgets({ lua, page, scope }: PluginContext): void {
  let changes: Change[] = [];
  const events: WidgetEvent[] = [];
  let answerEvent: LuaReference;
  /** Set while a modal dialog holds a run, which must then answer the events itself. */
  let waiter: ((event: WidgetEvent) => void) | undefined;
  let seen = 0;

  function flush(): void {
    if (changes.length > 0) page.emit("iup.changes", { changes, seen } satisfies Batch);
    changes = [];
  }

  function take(event: WidgetEvent | undefined): WidgetEvent | undefined {
    seen = event?.serial ?? seen;
    return event;
  }

  function receive(event: WidgetEvent): void {
    if (waiter) {
      waiter(take(event)!);
      waiter = undefined;
      return;
    }
    events.push(event);
    lua.invoke(answerEvent).catch((error: unknown) => {
      changes.push({ type: "error", message: messageOf(error) });
      flush();
    });
  }

  scope.add(merge(lua.busy$, lua.pulse$).subscribe(flush));
  scope.add(lua.busy$.subscribe(() => (waiter = undefined)));
  page.handle("iup.event", receive);
  lua.expose({
    iupSend: (change: Change) => void (page.attached && changes.push(change)),
    iupFlush: flush,
    iupOnEvent: (handler: LuaReference) => void (answerEvent = handler),
    iupTakeEvent: () => take(events.shift()),
    iupNextEvent() {
      flush();
      return take(events.shift()) ?? new Promise((resolve) => (waiter = resolve));
    },
  });
}
