import type { ReactiveElement } from 'lit';
import { rendering } from '../element/rendering.js';
import type { Kernel } from '../store/kernel.js';
import { existing } from '../store/shared.js';
import { library } from './catalogues.js';

const known = new Map<string, string | undefined>();

/** `en_gb` gives `en-GB`. Text that is no language tag gives nothing. */
export function canonical(tag: string): string | undefined {
  if (known.size > 100) known.clear();
  try {
    if (!known.has(tag)) known.set(tag, Intl.getCanonicalLocales(tag.trim().replaceAll('_', '-'))[0]);
  } catch {
    return undefined;
  }
  return known.get(tag);
}

/** The nearest `lang`, looking outwards through shadow roots. */
export function languageOf(start: Element | undefined): string {
  for (let element = start; element; element = (element.getRootNode?.() as ShadowRoot | undefined)?.host) {
    // A server's elements know their host, but not their parents.
    const tag = (element.closest?.('[lang]') ?? element).getAttribute('lang');
    if (tag) return canonical(tag) ?? library.defaultLocale;
  }
  return library.defaultLocale;
}

/** The connected elements that have shown something in a language, and which language that was. */
const followers = new Map<ReactiveElement, string>();
const enrolled = new WeakSet<ReactiveElement>();
let observer: MutationObserver | undefined;
/** Lets watchers and computed values follow the language. It exists only where the store is loaded. */
let pulse: { beats: number } | undefined;
let beats = 0;

function refresh(everyone: boolean): void {
  for (const [element, locale] of followers) if (everyone || languageOf(element) !== locale) element.requestUpdate();
  if (pulse) pulse.beats = ++beats;
}

library.listeners.add(() => refresh(true));

const observed = new WeakSet<Node>();

function observe(node: Node | undefined): void {
  if (!node || !globalThis.MutationObserver) return;
  const root = node.getRootNode();
  if (!observed.has(root)) {
    observed.add(root);
    (observer ??= new MutationObserver(() => refresh(false))).observe(root, {
      subtree: true,
      attributeFilter: ['lang'],
    });
  }
  observe((root as ShadowRoot).host);
}

/** The language of the element that is rendering, or else of the page. Whoever asks is run again when it changes. */
export function getLocale(): string {
  const element = rendering;
  const locale = languageOf(element ?? globalThis.document?.documentElement);
  // Also while an element renders: the one who asks may be a computed value, which would keep its old text.
  pulse ??= existing<Kernel>('store')?.createStore({ beats });
  void pulse?.beats;
  if (!element) observe(globalThis.document?.documentElement);
  else if (element.isConnected && followers.get(element) !== locale) {
    followers.set(element, locale);
    observe(element);
    if (!enrolled.has(element)) element.addController({ hostDisconnected: () => followers.delete(element) });
    enrolled.add(element);
  }
  return locale;
}
