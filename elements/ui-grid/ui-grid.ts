import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, oneOf, warnWrong } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { styles } from './ui-grid.styles.js';
import { template } from './ui-grid.template.js';

/**
 * A child takes `span` columns (24 unless it says, and 0 hides it), after `offset` empty ones. With a suffix, as in
 * `span-m` or `offset-l`, the attribute counts from that width of the grid upwards: `s` 30rem, `m` 45rem, `l` 60rem and
 * `xl` 75rem. The layout is all CSS, so it is right before any script has run on a server-rendered page.
 *
 * @summary Lays its children out on 24 columns, by its own width.
 * @slot - Any elements.
 * @cssproperty --ui-grid-gap - A length to use in place of `gap`.
 * @cssproperty --ui-grid-row-gap - The space between rows, where it should differ.
 *
 * @example
 * ```html
 * <ui-grid gap="3" gap-m="5">
 *   <ui-card span-m="16">This week's walks</ui-card>
 *   <ui-card span-m="8">Weather</ui-card>
 *   <ui-card span-m="12" offset-m="6">Notices</ui-card>
 * </ui-grid>
 * ```
 */
export class UiGrid extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The space between children, as a step of the spacing scale from 0 to 7. */
  @property({ converter: integer(4, 0, 7), reflect: true, useDefault: true }) gap = 4;

  /** The gap from a width of 30rem. */
  @property({ attribute: 'gap-s', converter: integer(undefined, 0, 7), reflect: true }) gapS?: number;

  /** The gap from a width of 45rem. */
  @property({ attribute: 'gap-m', converter: integer(undefined, 0, 7), reflect: true }) gapM?: number;

  /** The gap from a width of 60rem. */
  @property({ attribute: 'gap-l', converter: integer(undefined, 0, 7), reflect: true }) gapL?: number;

  /** The gap from a width of 75rem. */
  @property({ attribute: 'gap-xl', converter: integer(undefined, 0, 7), reflect: true }) gapXl?: number;

  /** Where the children of a row stand when their heights differ. */
  @property({
    attribute: 'align-items',
    converter: oneOf('stretch', 'start', 'center', 'end'),
    reflect: true,
    useDefault: true,
  })
  alignItems: 'stretch' | 'start' | 'center' | 'end' = 'stretch';

  readonly #checked = new WeakSet<Element>();

  /** CSS passes over a wrong number in silence. @internal */
  checkChildren(): void {
    for (const child of this.children) {
      if (this.#checked.has(child)) continue;
      this.#checked.add(child);
      for (const { name, value } of child.attributes) {
        if (/^(span|offset)(-(s|m|l|xl))?$/.test(name) && !/^(1?\d|2[0-4])$/.test(value))
          warnWrong(child, name, value, 'a whole number from 0 to 24 in a <ui-grid>');
      }
    }
  }

  protected override firstUpdated(): void {
    this.checkChildren();
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-grid', UiGrid);

declare global {
  interface HTMLElementTagNameMap {
    'ui-grid': UiGrid;
  }
}
