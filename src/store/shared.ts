/**
 * Gives the one instance of `name` that every copy of the library on a page uses. The first copy to ask makes it.
 * Copies may be of different releases, so a shared object may gain members but never lose or change one.
 */
export function shared<T>(name: string, create: () => T): T {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`@org/widgets/${name}`)] ??= create()) as T;
}

/** The instance of `name`, if any copy of the library has made it. */
export function existing<T>(name: string): T | undefined {
  return shared<T | undefined>(name, () => undefined);
}
