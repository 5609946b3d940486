import { snapshot, watch } from '@org/widgets/store';
import { readable, type Readable } from 'svelte/store';

export function fromStore<T>(select: () => T): Readable<T> {
  const read = (): T => snapshot(select());
  return readable(read(), (set) => {
    set(read());
    return watch(read, set);
  });
}
