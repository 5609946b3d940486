import { snapshot, watch } from '@org/widgets/store';
import { onScopeDispose, shallowRef, type Ref } from 'vue';

export function useStore<T>(select: () => T): Readonly<Ref<T>> {
  const read = (): T => snapshot(select());
  const copy = shallowRef(read());
  onScopeDispose(watch(read, (now) => (copy.value = now)));
  return copy;
}
