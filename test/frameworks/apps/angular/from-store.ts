import { DestroyRef, inject, signal, type Signal } from '@angular/core';
import { snapshot, watch } from '@org/widgets/store';

export function fromStore<T>(select: () => T): Signal<T> {
  const read = (): T => snapshot(select());
  const copy = signal(read());
  inject(DestroyRef).onDestroy(watch(read, (now) => copy.set(now)));
  return copy;
}
