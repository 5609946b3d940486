import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { optionalText } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { watch } from '../../src/store/index.js';
import { bind, type View } from '../../src/template/bind.js';
import { Cursor, presentView } from '../../src/template/cursor.js';
import { domReader } from '../../src/template/dom-reader.js';
import { plan, type Step } from '../../src/template/plan.js';
import { keyOf, problemWith } from '../../src/views/outline.js';
import { NAMES, scope } from '../../src/views/scope.js';
import { stage } from '../../src/views/stage.js';
import { styles } from './ui-route.styles.js';
import { template } from './ui-route.template.js';

// The router reads attributes, because a route that is still in a template has nothing else.
const reflected = { converter: optionalText, reflect: true, useDefault: true };

/**
 * The view is its `<template>`, shown in the page itself, where the page's styles reach it. Placeholders such as
 * `{$params.id}` and `{$store.member.name}` stay up to date, and an inner `<template>` takes `if` and `each`. Put a
 * route inside another, or anywhere in its template, to nest it.
 *
 * @summary One view of a `<ui-router>`.
 * @slot - The view's `<template>`, and nested routes.
 *
 * @example
 * ```html
 * <script type="application/json" data-ui-state>{ "members": [{ "id": 7, "name": "Ada" }, { "id": 8, "name": "Grace" }] }</script>
 * <ui-router mode="hash">
 *   <ui-route path="/" page-title="Members">
 *     <template>
 *       <template each="$store.members"><p><a href="#/members/{$item.id}">{$item.name}</a></p></template>
 *       <template if="!$store.members.length"><p>Nobody has joined yet.</p></template>
 *     </template>
 *   </ui-route>
 *   <ui-route path="/people/:id" redirect="/members/:id"></ui-route>
 * </ui-router>
 * ```
 */
export class UiRoute extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** An Express-style pattern, such as `/members/:id`. It continues the path of a route around it. */
  @property(reflected) path = '';

  /** Shows when none of the routes beside it matches. */
  @property({ type: Boolean, reflect: true }) fallback = false;

  /** Where to go instead. It may use the parameters, as in `/members/:id`. */
  @property(reflected) redirect = '';

  /** The document's title while it shows. It may have placeholders. */
  @property({ attribute: 'page-title', converter: optionalText, reflect: true, useDefault: true }) pageTitle = '';

  /** The address of a module to import before it first shows, relative to the app's root. */
  @property(reflected) module = '';

  #steps?: Step<Node>[];
  #view?: View;
  #stop?: () => void;

  /** Whether it shows. It has the attribute `active` meanwhile. */
  get active(): boolean {
    return this.hasAttribute('active');
  }

  /** @internal */
  get key(): string {
    return liveKey(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#follow();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stop?.();
    this.#view?.stop();
    this.#view = undefined;
    stage.review();
  }

  protected override updated(changed: PropertyValues): void {
    const problem = (changed.has('path') || changed.has('redirect')) && problemWith(this.path, this.redirect);
    if (problem) console.warn(`<ui-route>: ${problem}`);
    stage.review();
    // Outside this update, which would otherwise follow all that the view reads.
    queueMicrotask(() => this.isConnected && this.#follow());
  }

  protected override render(): TemplateResult {
    return template();
  }

  #follow(): void {
    const { key } = this;
    const isActive = (): boolean | undefined => stage.active.keys?.includes(key);
    this.#stop?.();
    this.#stop = watch(isActive, (active) => this.#show(active));
    this.#show(isActive());
  }

  #show(active: boolean | undefined): void {
    if (active === undefined) return;
    this.toggleAttribute('active', active);
    const source = this.querySelector(':scope > template');
    // A view is there already if a server rendered it, or if this route was moved.
    const present = presentView(this);
    if (!active) {
      (this.#view ?? (present && bind([], scope, new Cursor(this, present))))?.remove();
      this.#view = undefined;
    } else if (source && !this.#view) {
      this.#steps ??= plan(domReader.children(source), domReader, NAMES, `<ui-route path="${this.path}">`);
      this.#view = bind(this.#steps, scope, new Cursor(this, present ?? source.nextSibling));
    }
  }
}

function liveKey(route: Element | null | undefined): string {
  if (!route) return '';
  return keyOf(
    liveKey(route.parentElement?.closest('ui-route')),
    route.getAttribute('path'),
    route.hasAttribute('fallback'),
  );
}

define('ui-route', UiRoute);

declare global {
  interface HTMLElementTagNameMap {
    'ui-route': UiRoute;
  }
}
