import type { CSSResultGroup, TemplateResult } from 'lit';
import { DataCard } from '../../src/card/data-card.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, jsonObject } from '../../src/element/rules.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import '../ui-button/ui-button.js';
import '../ui-format-date/ui-format-date.js';
import '../ui-progress/ui-progress.js';
import '../ui-skeleton/ui-skeleton.js';
import { styles } from './loyalty-card.styles.js';
import { template } from './loyalty-card.template.js';
import { toShown, type Loyalty, type Shown } from './loyalty.js';

export type { Loyalty };

builtInStrings(() => import('./loyalty-card.strings.js'));

/**
 * Its data comes from the first of `data`, `src` and `bind` that is set. With none, it shows `store.member.loyalty`.
 * The data is an object with `points` and, as you like, `label`, `tier`, `nextTier`, `nextTierAt` (the points that it
 * takes), `tierAt` (where the bar starts) and `history`, a list of `{ label, points, date }`.
 *
 * @summary A member's points and tier, the way to the next tier, and what they last earned and spent.
 * @slot actions - Buttons, such as "Spend points".
 * @slot empty - What to show when there is no account.
 * @csspart card - The box.
 * @csspart face - The panel in the brand's colour.
 * @csspart heading - The programme's name.
 * @csspart tier - The tier.
 * @csspart points - The balance.
 * @csspart progress - The bar to the next tier.
 * @csspart history - The list of points earned and spent.
 * @csspart message - The text of the empty and error states.
 * @csspart retry - The button of the error state.
 * @cssState loading - It is waiting for `src`.
 * @cssState empty - It has no account.
 * @cssState error - `src` could not be loaded.
 *
 * @example
 * ```html
 * <loyalty-card
 *   label="Harbour Rewards"
 *   data='{"points": 1240, "tier": "Silver", "nextTier": "Gold", "nextTierAt": 2000, "history": [
 *     {"label": "Flat white and a bun", "points": 45, "date": "2026-03-09"},
 *     {"label": "Free filter coffee", "points": -300, "date": "2026-03-02"}]}'
 * ></loyalty-card>
 * <loyalty-card bind="guest"></loyalty-card>
 * ```
 */
export class LoyaltyCard extends DataCard<Shown> {
  static override styles: CSSResultGroup = styles;

  /** The whole account: an object, or JSON in the attribute. */
  @property({ converter: jsonObject() }) data?: Loyalty;

  /** The programme's name, in place of the data's. */
  @property() label = '';

  /** The most entries of the history to show. */
  @property({ attribute: 'history-limit', converter: integer(5) }) historyLimit = 5;

  protected get defaultPath(): string {
    return 'member.loyalty';
  }

  protected read(data: unknown): Shown | undefined {
    const shown = toShown(data);
    return shown && { ...shown, label: this.label || shown.label, history: shown.history.slice(0, this.historyLimit) };
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('loyalty-card', LoyaltyCard);

declare global {
  interface HTMLElementTagNameMap {
    'loyalty-card': LoyaltyCard;
  }
}
