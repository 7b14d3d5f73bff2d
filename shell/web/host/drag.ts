export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

/** Follows the pointer from a press until its release, giving its distance from where it started. */
export function followDrag(
  start: PointerEvent,
  move: (dx: number, dy: number) => void,
  end?: () => void,
): void {
  if (start.button !== 0) return;
  start.preventDefault();
  const handle = start.currentTarget as HTMLElement;
  const listening = new AbortController();
  const { signal } = listening;
  handle.setPointerCapture(start.pointerId);
  handle.addEventListener(
    "pointermove",
    (event) => move(event.clientX - start.clientX, event.clientY - start.clientY),
    { signal },
  );
  handle.addEventListener(
    "lostpointercapture",
    () => {
      listening.abort();
      end?.();
    },
    { signal },
  );
}
