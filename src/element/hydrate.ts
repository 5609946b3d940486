import { hydrate } from '@lit-labs/ssr-client';
import { nothing, type ChildPart, type LitElement, type Part } from 'lit';
import { getCommittedValue, isPrimitive, setCommittedValue } from 'lit/directive-helpers.js';
import { PartType } from 'lit/directive.js';
import { loadingFor } from '../i18n/catalogues.js';
import { languageOf } from '../i18n/language.js';
import { takeover } from './takeover.js';

const DEFER = 'defer-hydration';
const INTERNALS_PREFIX = 'hydrate-internals-';

takeover.ready = (element) => {
  const translated = (): Promise<void> | undefined => loadingFor(languageOf(element))?.catch(() => undefined);
  if (!element.hasAttribute(DEFER)) return translated();
  // Its properties come from the element that rendered it, which removes the attribute as it hydrates.
  return new Promise<void>((resolve) => {
    new MutationObserver((_, observer) => {
      observer.disconnect();
      resolve();
    }).observe(element, { attributeFilter: [DEFER] });
  }).then(translated);
};

takeover.adopt = (element, render) => {
  const root = element.renderRoot as ShadowRoot & { _$litPart$: ChildPart };
  dropStandInAttributes(element);
  const value = render();
  try {
    // Markup without Lit's markers is a placeholder that someone wrote by hand.
    if (!hasMarker(root)) return root.replaceChildren();
    hydrate(value, root, element.renderOptions);
    believeDom(root._$litPart$);
  } catch {
    // The state has moved on so far since the server rendered that the structure differs.
    root.replaceChildren();
  }
};

function hasMarker(root: ShadowRoot): boolean {
  return [...root.childNodes].some((node) => node.nodeValue === '/lit-part');
}

/** A server writes the ARIA of `ElementInternals` as attributes, which would outrank the real thing. */
function dropStandInAttributes(element: LitElement): void {
  for (const name of element.getAttributeNames()) {
    if (!name.startsWith(INTERNALS_PREFIX)) continue;
    element.removeAttribute(name.slice(INTERNALS_PREFIX.length));
    element.removeAttribute(name);
  }
}

/**
 * Lit assumes that the DOM shows the values it hydrated with. Time passes and state changes, so each part is told what
 * the DOM really shows, and the render that follows mends any difference in place.
 */
function believeDom(part: Part | undefined): void {
  if (part?.type === PartType.BOOLEAN_ATTRIBUTE) setCommittedValue(part, part.element.hasAttribute(part.name));
  else if (part?.type === PartType.ATTRIBUTE) {
    setCommittedValue(part, part.strings?.slice(1).map(() => ({})) ?? part.element.getAttribute(part.name) ?? nothing);
  } else if (part?.type === PartType.CHILD) {
    const value = getCommittedValue(part);
    if (isPrimitive(value)) setCommittedValue(part, shownIn(part));
    // A list's value is its parts. A template's parts are its one array, whose name differs between Lit's builds.
    else (Array.isArray(value) ? value : Object.values(value as object).find(Array.isArray))?.forEach(believeDom);
  }
}

function shownIn(part: ChildPart): unknown {
  const first = part.startNode?.nextSibling;
  if (first === part.endNode) return nothing;
  return first instanceof Text && first.nextSibling === part.endNode ? first.data : {};
}
