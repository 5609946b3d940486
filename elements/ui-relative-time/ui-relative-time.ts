import type { CSSResultGroup, TemplateResult } from 'lit';
import { sleep, wakeAt } from '../../src/element/clock.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { moment, toDate } from '../../src/i18n/moment.js';
import { distance, nextChange, type Distance } from './distance.js';
import { styles } from './ui-relative-time.styles.js';
import { template } from './ui-relative-time.template.js';

/**
 * The words follow `lang`, and the exact time is its tooltip. Every instance on a page shares one timer.
 *
 * @summary A time as "5 minutes ago", which keeps itself up to date.
 * @slot - What to show when there is no valid `datetime`.
 * @csspart time - The native time element.
 *
 * @example
 * ```html
 * <ui-relative-time datetime="2024-03-09T14:30:00Z"></ui-relative-time>
 * <ui-relative-time datetime="2090-01-01" format="short"></ui-relative-time>
 * ```
 */
export class UiRelativeTime extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The time: ISO 8601 text, milliseconds since 1970, or a `Date`. A date with no time is a day where the reader is. */
  @property({ converter: moment }) datetime?: string | number | Date;

  /** How much the words are shortened. */
  @property({ converter: oneOf('long', 'short', 'narrow') }) format: 'long' | 'short' | 'narrow' = 'long';

  /** @internal */
  shown?: Distance & { date: Date; isDay: boolean };

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    sleep(this);
  }

  protected override willUpdate(): void {
    const time = toDate(this.datetime);
    this.shown = time && { ...time, ...distance(time.date, new Date(), time.isDay) };
  }

  protected override updated(): void {
    if (this.shown && this.isConnected) wakeAt(this, nextChange(this.shown.date, new Date()));
    else sleep(this);
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-relative-time', UiRelativeTime);

declare global {
  interface HTMLElementTagNameMap {
    'ui-relative-time': UiRelativeTime;
  }
}
