// This file is bundled with a brand's elements, and runs inside their realm.
import { LitElementRenderer, type RenderInfo } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { WidgetElement } from '@org/widgets/element';
import { addTranslations, t } from '@org/widgets/i18n';
import { renderRoutes, renderWithStore } from '@org/widgets/server';
import { LitElement, type CSSResult } from 'lit';
import { assign, propertyOf, read, type Assigned } from './assign.js';

export interface Definition {
  tag: string;
  /** The element whose module defined it. */
  from: string;
  css: string;
  isPlainLit: boolean;
}

export interface Drawn {
  /** All that the element has once it has updated, reflected ones included. */
  attributes: Record<string, string>;
  /** Its declarative shadow root, or nothing. */
  shadow: string;
}

export interface Realm {
  t: typeof t;
  addTranslations: typeof addTranslations;
  renderRoutes: typeof renderRoutes;
  renderWithStore: typeof renderWithStore;
  /** What each module that could not be loaded threw. */
  failures: Map<string, unknown>;
  definitions(): Definition[];
  isDefined(tag: string): boolean;
  assign: typeof assign;
  read: typeof read;
  propertyOf: typeof propertyOf;
  /** `stylesheet` gives the address of a tag's styles. Where it gives nothing, they stand in the markup. */
  draw(tag: string, given: Omit<Assigned, 'unused'>, stylesheet: (tag: string) => string | undefined): Drawn;
}

let stylesheetOf: (tag: string) => string | undefined;

/** Links to an element's styles, where Lit would repeat them in every instance. */
class LinkingRenderer extends LitElementRenderer {
  override renderShadow(info: RenderInfo): ReturnType<LitElementRenderer['renderShadow']> {
    const parts = super.renderShadow(info);
    const href = stylesheetOf(this.tagName);
    return href && parts ? [`<link rel="stylesheet" href="${href}">`, parts.at(-1)!] : parts;
  }
}

const draw: Realm['draw'] = (tag, { attributes, properties }, stylesheet) => {
  const type = customElements.get(tag)!;
  if (!LinkingRenderer.matchesClass(type as typeof HTMLElement)) return { attributes, shadow: '' };
  stylesheetOf = stylesheet;
  const renderer = new LinkingRenderer(tag);
  for (const [name, value] of Object.entries(attributes)) renderer.setAttribute(name, value);
  // A copy, since an element may sort or change what it is given, and the browser must start from the same.
  for (const [name, value] of Object.entries(properties)) renderer.setProperty(name, structuredClone(value));
  renderer.connectedCallback();
  const shown = Object.fromEntries(
    [...renderer.element.attributes].map(({ name, value }) => [name, String(value ?? '')]),
  );
  const parts = renderer.renderShadow({
    elementRenderers: [LinkingRenderer],
    customElementInstanceStack: [renderer],
    customElementHostStack: [renderer],
    eventTargetStack: [renderer.element],
    slotStack: [],
    deferHydration: false,
  });
  if (!parts) return { attributes: shown, shadow: '' };
  const { mode, delegatesFocus } = renderer.shadowRootOptions;
  const opening = `<template shadowrootmode="${mode}"${delegatesFocus ? ' shadowrootdelegatesfocus' : ''}>`;
  return { attributes: shown, shadow: `${opening}${collectResultSync(parts)}</template>` };
};

export async function furnish(modules: Record<string, () => Promise<unknown>>): Promise<Realm> {
  const failures = new Map<string, unknown>();
  const origins = new Map<string, string>();
  const define = customElements.define.bind(customElements);
  let loading = '';
  customElements.define = (tag, type) => {
    define(tag, type);
    origins.set(tag, loading);
  };
  for (const [tag, load] of Object.entries(modules)) {
    loading = tag;
    await load().catch((error: unknown) => failures.set(tag, error));
  }

  function definitions(): Definition[] {
    return [...origins].map(([tag, from]) => {
      const { prototype, elementStyles = [] } = customElements.get(tag) as typeof LitElement;
      const css = elementStyles.map((sheet) => (sheet as CSSResult).cssText).join('');
      return { tag, from, css, isPlainLit: prototype instanceof LitElement && !(prototype instanceof WidgetElement) };
    });
  }

  const isDefined = (tag: string): boolean => origins.has(tag);
  return {
    t,
    addTranslations,
    renderRoutes,
    renderWithStore,
    failures,
    definitions,
    isDefined,
    assign,
    read,
    propertyOf,
    draw,
  };
}
