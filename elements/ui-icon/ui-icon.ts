import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { warnWrong } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import * as glyphs from '../../src/icons/glyphs.js';
import { findIcon, icons } from '../../src/icons/sets.js';
import { styles } from './ui-icon.styles.js';
import { template } from './ui-icon.template.js';

export { registerIcons, type IconSet } from '../../src/icons/sets.js';

const builtIn = new Map(
  Object.entries(glyphs).map(([name, outline]) => [name.replace(/[A-Z]/g, '-$&').toLowerCase(), outline as string]),
);

/**
 * A few icons are built in. Add your own with `registerIcons(set, icons)`, which this element's module exports; it never
 * fetches anything by itself. Only the shapes and paint of an SVG are kept.
 *
 * @summary An icon, in the size and colour of the text around it.
 * @csspart icon - The box around the drawing.
 *
 * @example
 * ```html
 * <ui-icon name="search"></ui-icon>
 * <ui-icon name="check" label="Verified"></ui-icon>
 * <ui-icon name="chevron-right" mirror></ui-icon>
 * ```
 */
export class UiIcon extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** A built-in icon such as `search`, or one of a registered set such as `shop:cart`. */
  @property() name = '';

  /** What it means, for screen readers. Without one it is decoration. */
  @property() label = '';

  /** Flips it in right-to-left text, for an icon that points along the line. */
  @property({ type: Boolean, reflect: true }) mirror = false;

  /** @internal */
  drawing: { outline?: string; svg?: string } = {};

  #warnedOf?: string;
  readonly #refresh = (): void => this.requestUpdate();

  override connectedCallback(): void {
    super.connectedCallback();
    icons.listeners.add(this.#refresh);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    icons.listeners.delete(this.#refresh);
  }

  protected override willUpdate(): void {
    const name = String(this.name ?? '').trim();
    const [set = '', icon] = name.split(':');
    const found = icon === undefined ? undefined : findIcon(set, icon);
    this.drawing = found && 'svg' in found ? found : { outline: builtIn.get(name) };
    if (found && 'problem' in found) this.#warn(`another name: ${found.problem}`);
    else if (name && icon === undefined && !builtIn.has(name)) {
      this.#warn(`<set>:<icon> after registerIcons(), or one of ${[...builtIn.keys()].join(', ')}`);
    }
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #warn(advice: string): void {
    if (this.#warnedOf !== this.name) warnWrong(this, 'name', this.name, advice);
    this.#warnedOf = this.name;
  }
}

define('ui-icon', UiIcon);

declare global {
  interface HTMLElementTagNameMap {
    'ui-icon': UiIcon;
  }
}
