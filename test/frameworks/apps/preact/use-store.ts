import { snapshot, watch } from '@org/widgets/store';
import { useLayoutEffect, useReducer } from 'preact/hooks';

export function useStore<T>(select: () => T): T {
  const [, render] = useReducer((count: number, _: unknown) => count + 1, 0);
  useLayoutEffect(() => watch(select, render, { deep: true }));
  return snapshot(select());
}
