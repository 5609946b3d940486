import { shared } from '../../src/store/shared.js';
import { LoadError } from './failure.js';

/**
 * How often each module has failed. A browser remembers a failed import, so the next needs a new address. All elements
 * count together, so that the module that does arrive runs once.
 */
const failures = shared('remote-widget-failures', () => new Map<string, number>());

async function importModule(source: string, registry: URL, signal: AbortSignal): Promise<void> {
  const url = URL.canParse(source, registry) ? new URL(source, registry) : undefined;
  // A blob's address has the origin of whoever made it.
  if (url?.origin !== registry.origin || url.protocol !== registry.protocol) {
    throw new LoadError('module', `the module ${source} was not loaded. Serve it from ${registry.origin}.`);
  }
  const { href } = url;
  const count = failures.get(href) ?? 0;
  if (count) url.searchParams.set('retry', String(count));
  const giveUp = (): unknown => failures.set(href, Math.max(failures.get(href) ?? 0, count + 1));
  // An import cannot be cancelled, and a second one of the same address would wait for the first.
  const onAbort = (): unknown => signal.reason instanceof LoadError && giveUp();
  signal.addEventListener('abort', onAbort);
  try {
    await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href);
  } catch (error) {
    // A failed download is a TypeError. Code that arrived and is broken would only break again.
    const mayPass = error instanceof TypeError;
    if (mayPass) giveUp();
    throw new LoadError('module', `the module ${href} could not be loaded (${String(error)}).`, mayPass);
  } finally {
    signal.removeEventListener('abort', onAbort);
  }
}

/** Runs a widget's modules in their order, as a page would. Only the registry's own are allowed. */
export async function importModules(sources: string[], registry: URL, signal: AbortSignal): Promise<void> {
  for (const source of sources) {
    signal.throwIfAborted();
    await importModule(source, registry, signal);
  }
}
