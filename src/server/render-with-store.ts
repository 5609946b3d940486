import { library, loadingFor } from '../i18n/catalogues.js';
import { canonical } from '../i18n/language.js';
import { createStore, snapshot, type State } from '../store/index.js';
import { kernel } from '../store/kernel.js';
import { stateScript } from '../store/page-state.js';

export interface RenderOptions {
  /** What `store` holds during this render. It is copied. */
  state?: State;
  /** The language where no `lang` attribute on an element says otherwise. */
  locale?: string;
}

export interface Rendered {
  html: string;
  /** What the store held at the end. */
  state: State;
  /** A script element that carries the store to the browser. Put it before the page's own scripts. */
  stateScript: string;
}

/**
 * Calls `render` with a store and a language of its own, so that concurrent requests never see each other's state.
 * `render` must be synchronous, and runs again if it turns out to need translations that were not loaded yet.
 */
export async function renderWithStore(render: () => string, options: RenderOptions = {}): Promise<Rendered> {
  const locale = canonical(options.locale ?? library.defaultLocale);
  if (!locale) throw new RangeError(`renderWithStore(): the locale "${options.locale}" is not a language tag.`);
  let local = createStore(options.state);
  const initial = snapshot(local);
  await loadingFor(locale, true);

  for (;;) {
    const { defaultLocale, awaited } = library;
    const loading = new Set<Promise<void>>();
    Object.assign(library, { defaultLocale: locale, awaited: loading });
    let html: unknown;
    try {
      html = kernel.withStore(local, render);
    } finally {
      Object.assign(library, { defaultLocale, awaited });
    }
    if (typeof html !== 'string') {
      throw new TypeError('renderWithStore(): the function must return a string, at once. Use collectResultSync().');
    }
    if (!loading.size) {
      const state = snapshot(local);
      return { html, state, stateScript: stateScript(state) };
    }
    await Promise.allSettled(loading);
    local = createStore(initial);
  }
}
