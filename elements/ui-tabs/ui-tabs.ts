import { isServer, type CSSResultGroup, type TemplateResult } from 'lit';
import { ForwardsAria } from '../../src/element/aria.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { KeptValue } from '../../src/router/kept-value.js';
import { storePath } from '../../src/store/binding.js';
import '../ui-tab-panel/ui-tab-panel.js';
import '../ui-tab/ui-tab.js';
import { Pairs } from './pairs.js';
import { TabFocus } from './tab-focus.js';
import { styles } from './ui-tabs.styles.js';
import { template } from './ui-tabs.template.js';

/**
 * Tabs and panels are its children, in any order. A tab goes with the panel whose `name` is its `panel`; those with
 * neither go together by order, and their value is the tab's position from 0. A value that no tab has yet is kept until
 * that tab comes.
 *
 * @summary Shows one of several panels, chosen by its tab.
 * @slot - The `<ui-tab>` and `<ui-tab-panel>` elements.
 * @slot tab - The tabs put themselves here.
 * @event {Event} input - The user has selected another tab, or has gone Back or Forward to one.
 * @event {Event} change - Follows `input`. Those of fields inside the panels bubble through too, so check `target`.
 * @csspart list - The row of tabs, which scrolls when they do not fit.
 * @cssproperty --ui-tabs-gap - The space between the tabs and the panel.
 *
 * @example
 * ```html
 * <ui-tabs label="Walk">
 *   <ui-tab panel="route">Route</ui-tab>
 *   <ui-tab panel="kit">What to bring</ui-tab>
 *   <ui-tab panel="travel">Getting there</ui-tab>
 *   <ui-tab-panel name="route">Fourteen kilometres along the ridge.</ui-tab-panel>
 *   <ui-tab-panel name="kit">Boots, water and a warm layer.</ui-tab-panel>
 *   <ui-tab-panel name="travel">The first bus leaves at seven.</ui-tab-panel>
 * </ui-tabs>
 * ```
 */
export class UiTabs extends ForwardsAria(WidgetElement) {
  static override styles: CSSResultGroup = styles;

  /** Names the list of tabs for screen readers. */
  @property() label = '';

  /** Whether the tabs stand above the panel or beside it. */
  @property({ converter: oneOf('horizontal', 'vertical'), reflect: true, useDefault: true })
  orientation: 'horizontal' | 'vertical' = 'horizontal';

  /** With `manual`, the arrow keys only move the focus, and Enter or Space selects. */
  @property({ converter: oneOf('auto', 'manual') }) activation: 'auto' | 'manual' = 'auto';

  /** A path in the store that holds the value, both ways. */
  @property({ converter: storePath }) bind = '';

  /** A parameter of the URL's query that holds the value, so that links, reloads and Back find the tab. */
  @property() param = '';

  /** @internal */
  readonly pairs = new Pairs(this);

  /** @internal */
  readonly tabFocus = new TabFocus(this);

  readonly #kept = new KeptValue(this, {
    asked: () => this.pairs.asked,
    shown: () => this.value,
    show: (value) => (this.value = String(value ?? this.getAttribute('value') ?? '')),
  });

  /** The selected tab's `panel`, or its position if it has none. The default is the first tab that can be selected. */
  @property()
  get value(): string {
    return this.pairs.value;
  }
  set value(value: string) {
    this.pairs.ask(String(value ?? ''));
    this.requestUpdate();
  }

  /** Selects a tab on the user's behalf. @internal */
  choose(tab: HTMLElementTagNameMap['ui-tab']): void {
    if (tab === this.pairs.selected) return;
    this.value = this.pairs.valueFor(tab);
    // Listeners find the new panel showing.
    this.pairs.mark();
    this.#kept.chosen();
  }

  protected override willUpdate(): void {
    this.#kept.pull();
    if (!isServer) this.pairs.mark();
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-tabs', UiTabs);

declare global {
  interface HTMLElementTagNameMap {
    'ui-tabs': UiTabs;
  }
}
