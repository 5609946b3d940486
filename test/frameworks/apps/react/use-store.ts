import { watch } from '@org/widgets/store';
import { useMemo, useSyncExternalStore } from 'react';

export function useStore<T>(select: () => T): T {
  // React compares by identity, and a branch keeps its identity when it changes. Its JSON does not.
  const read = (): string => JSON.stringify(select());
  const json = useSyncExternalStore((notify) => watch(read, notify), read, read);
  return useMemo(() => json && JSON.parse(json), [json]);
}
