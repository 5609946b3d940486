import type { CSSResultGroup, TemplateResult } from 'lit';
import { DataCard } from '../../src/card/data-card.js';
import { sleep, wakeAt } from '../../src/element/clock.js';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { jsonObject } from '../../src/element/rules.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { moment, type Moment } from '../../src/i18n/moment.js';
import '../ui-badge/ui-badge.js';
import '../ui-button/ui-button.js';
import '../ui-format-date/ui-format-date.js';
import '../ui-skeleton/ui-skeleton.js';
import { styles } from './coupon-card.styles.js';
import { template } from './coupon-card.template.js';
import { toShown, type Coupon, type Shown } from './coupon.js';

export type { Coupon };

builtInStrings(() => import('./coupon-card.strings.js'));

/**
 * Its data comes from the first of `data`, `src` and `bind` that is set. `code`, `label`, `description`, `expires` and
 * `redeemed` replace single fields of the same names. With no source and no `code`, it shows `store.member.coupon`.
 * Where the clipboard is refused or absent, the button selects the code and says how to go on.
 *
 * @summary An offer, with a code to copy and the day it ends.
 * @slot actions - Buttons, such as "Shop now". They show while it is valid.
 * @slot empty - What to show when there is no coupon.
 * @event {CustomEvent<{ code: string }>} ui-copy - The button has put the code on the clipboard.
 * @csspart card - The box.
 * @csspart heading - The offer.
 * @csspart description - The terms.
 * @csspart status - The badge of an expired or redeemed coupon.
 * @csspart code - The code.
 * @csspart copy - The button.
 * @csspart expiry - The line that says when it ends.
 * @csspart message - The text of the empty and error states.
 * @csspart retry - The button of the error state.
 * @cssState expired - Its time has run out.
 * @cssState redeemed - It has been used.
 * @cssState loading - It is waiting for `src`.
 * @cssState empty - It has no coupon.
 * @cssState error - `src` could not be loaded.
 *
 * @example
 * ```html
 * <coupon-card code="THANKS-20" label="20% off your next order" description="In the shop or online." expires="2099-12-31"></coupon-card>
 * <coupon-card code="SPRING-10" label="A free pastry" expires="2024-05-31"></coupon-card>
 * <coupon-card code="WELCOME" label="Your first coffee is on us" redeemed></coupon-card>
 * ```
 */
export class CouponCard extends DataCard<Shown> {
  static override styles: CSSResultGroup = styles;

  /** The whole coupon: an object, or JSON in the attribute. */
  @property({ converter: jsonObject() }) data?: Coupon;

  /** What to enter or show at the till. */
  @property() code = '';

  /** The offer, in a few words. */
  @property() label = '';

  /** Its terms. */
  @property() description = '';

  /** When it ends. A date with no time lasts to the end of that day, in the user's time zone. */
  @property({ converter: moment }) expires?: Moment;

  /** It has been used. */
  @property({ type: Boolean }) redeemed = false;

  @state() private attempt?: { code: string; outcome: 'copied' | 'selected' };

  /** What came of pressing the button for the present code. @internal */
  get outcome(): 'copied' | 'selected' | undefined {
    return this.shown?.status === 'valid' && this.attempt?.code === this.shown.code ? this.attempt.outcome : undefined;
  }

  protected get defaultPath(): string {
    return this.code ? '' : 'member.coupon';
  }

  /** @internal */
  async onCopy(): Promise<void> {
    const { code } = this.shown!;
    // So that a second press is announced too.
    this.attempt = undefined;
    try {
      await navigator.clipboard.writeText(code);
    } catch {
      const text = this.renderRoot.querySelector('[part=code]');
      if (text) getSelection()?.setBaseAndExtent(text, 0, text, text.childNodes.length);
      this.attempt = { code, outcome: 'selected' };
      return;
    }
    this.attempt = { code, outcome: 'copied' };
    this.dispatchEvent(new CustomEvent('ui-copy', { detail: { code }, bubbles: true }));
  }

  /** The clipboard may soon hold something else. @internal */
  onLeave(): void {
    if (this.outcome === 'copied') this.attempt = undefined;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    sleep(this);
  }

  protected read(data: unknown): Shown | undefined {
    return toShown(data, this);
  }

  protected override updated(): void {
    super.updated();
    const { status, expiry } = (this.phase === 'ready' && this.shown) || {};
    this.setStates({ expired: status === 'expired', redeemed: status === 'redeemed' });
    if (status === 'valid' && expiry && this.isConnected) wakeAt(this, expiry.end);
    else sleep(this);
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('coupon-card', CouponCard);

declare global {
  interface HTMLElementTagNameMap {
    'coupon-card': CouponCard;
  }
}
