// This file is bundled with a brand's elements, and runs inside their realm.
import { LitElementRenderer, type RenderInfo } from '@lit-labs/ssr';
import { WidgetElement } from '@org/widgets/element';
import { addTranslations, t } from '@org/widgets/i18n';
import { renderRoutes, renderWithStore } from '@org/widgets/server';
import { LitElement, ReactiveElement, type CSSResult } from 'lit';
import { assign, propertyOf, read, type Assigned } from './assign.js';
import { renderValue } from './shortcut.js';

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

// So that an element with no Lit can be defined, and given its data. Only the browser can draw it.
Object.assign(globalThis, { litHTMLElement: Object.getPrototypeOf(ReactiveElement) as unknown });

let stylesheetOf: (tag: string) => string | undefined;

/** Links to an element's styles, where Lit would repeat them in every instance. */
class LinkingRenderer extends LitElementRenderer {
  override renderShadow(info: RenderInfo): [string] {
    const element = this.element as LitElement & { render(): unknown };
    const href = stylesheetOf(this.tagName);
    const css = href ? '' : cssOf(element.constructor as typeof LitElement);
    const styles = href ? `<link rel="stylesheet" href="${href}">` : css && `<style>${css}</style>`;
    return [styles + renderValue(element.render(), info)];
  }
}

function cssOf({ elementStyles = [] }: typeof LitElement): string {
  return elementStyles.map((sheet) => (sheet as CSSResult).cssText).join('');
}

const draw: Realm['draw'] = (tag, { attributes, properties }, stylesheet) => {
  const type = customElements.get(tag)!;
  if (!LinkingRenderer.matchesClass(type as typeof HTMLElement)) return { attributes, shadow: '' };
  stylesheetOf = stylesheet;
  const renderer = new LinkingRenderer(tag);
  for (const name in attributes) renderer.setAttribute(name, attributes[name]!);
  // A copy, since an element may sort or change what it is given, and the browser must start from the same.
  for (const name in properties) renderer.setProperty(name, structuredClone(properties[name]));
  renderer.connectedCallback();
  const shown: Drawn['attributes'] = {};
  for (const { name, value } of renderer.element.attributes) shown[name] = String(value ?? '');
  const [content] = renderer.renderShadow({
    elementRenderers: [LinkingRenderer],
    customElementInstanceStack: [renderer],
    customElementHostStack: [renderer],
    eventTargetStack: [renderer.element],
    slotStack: [],
    deferHydration: false,
  });
  const { mode, delegatesFocus } = renderer.shadowRootOptions;
  const opening = `<template shadowrootmode="${mode}"${delegatesFocus ? ' shadowrootdelegatesfocus' : ''}>`;
  return { attributes: shown, shadow: `${opening}${content}</template>` };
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
      const type = customElements.get(tag) as typeof LitElement;
      const isPlainLit = type.prototype instanceof LitElement && !(type.prototype instanceof WidgetElement);
      return { tag, from, css: cssOf(type), isPlainLit };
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
