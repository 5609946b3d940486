import type { ReactiveElement } from 'lit';

/** Timers stand still while a device sleeps, so the clock never trusts one for longer than this. */
const LONGEST_WAIT = 60_000;

const alarms = new Map<ReactiveElement, number>();
let timer: ReturnType<typeof setTimeout> | undefined;
let due = Infinity;

function arm(time: number): void {
  clearTimeout(timer);
  due = time;
  if (alarms.size) timer = setTimeout(ring, Math.min(time - Date.now(), LONGEST_WAIT));
}

function ring(): void {
  let next = Infinity;
  for (const [element, time] of alarms) {
    if (time <= Date.now()) element.requestUpdate();
    else next = Math.min(next, time);
  }
  arm(next);
}

/** Updates the element at a time, in place of any earlier request. One timer serves them all. */
export function wakeAt(element: ReactiveElement, time: number): void {
  alarms.set(element, time);
  if (time < due) arm(time);
}

export function sleep(element: ReactiveElement): void {
  if (alarms.delete(element) && !alarms.size) arm(Infinity);
}
