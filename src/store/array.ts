import { batch, untracked } from './signals.js';

type ArrayMethod = (this: unknown[], ...args: unknown[]) => unknown;

/** The methods that change an array. Each is one batch, and has `admit` check its new items before it moves any. */
export function arrayMethods(
  admit: (list: unknown[], item: unknown, index: number) => unknown,
): Map<unknown, ArrayMethod> {
  return new Map(
    (['push', 'pop', 'shift', 'unshift', 'splice', 'sort', 'reverse', 'fill', 'copyWithin'] as const).map((name) => [
      name,
      function (...args) {
        return batch(() =>
          untracked(() => {
            const first = name === 'splice' ? 2 : name === 'push' || name === 'unshift' ? 0 : args.length;
            const start = name === 'push' ? this.length : name === 'splice' ? Number(args[0]) : 0;
            const offset = (start < 0 ? start + this.length : start) - first;
            const checked = args.map((item, index) => (index < first ? item : admit(this, item, index + offset)));
            return (Array.prototype[name] as ArrayMethod).apply(this, checked);
          }),
        );
      },
    ]),
  );
}
