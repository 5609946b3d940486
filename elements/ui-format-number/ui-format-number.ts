import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { forgiving, type Remedy } from '../../src/i18n/forgiving.js';
import { readBound, storePath } from '../../src/store/binding.js';
import { amount, toAmount } from './amount.js';
import { styles } from './ui-format-number.styles.js';
import { template } from './ui-format-number.template.js';

const REMEDIES: Remedy<Intl.NumberFormatOptions>[] = [
  {
    without: ['minimumFractionDigits', 'minimumSignificantDigits'],
    advice: 'Use minimum digits that are no more than the maximum.',
  },
  {
    without: ['style', 'currency', 'unit'],
    advice: 'Use a currency such as EUR for type="currency", or a unit such as kilometer for type="unit".',
  },
];

/**
 * Its attributes are the options of `Intl.NumberFormat`. Those that cannot be used are left out, with one warning.
 *
 * @summary A number, price, percentage or measure, written as the reader's language writes it.
 * @slot - What to show when there is no number.
 *
 * @example
 * ```html
 * <ui-format-number value="1234.5"></ui-format-number>
 * <ui-format-number value="49.9" type="currency" currency="EUR"></ui-format-number>
 * <ui-format-number value="18420" notation="compact"></ui-format-number>
 * ```
 */
export class UiFormatNumber extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The number. Decimal text keeps all its digits, however many. */
  @property({ converter: amount }) value?: number | string;

  /** A path in the store that holds the number. `value` shows while the path has none. */
  @property({ converter: storePath }) bind = '';

  /** What the number is. By default it follows from `currency` or `unit`. As a percentage, 1 is 100%. */
  @property({ converter: oneOf('', 'decimal', 'currency', 'percent', 'unit') })
  type: '' | 'decimal' | 'currency' | 'percent' | 'unit' = '';

  /** An ISO 4217 code, such as `EUR`. */
  @property() currency = '';

  /** How the currency is named. */
  @property({ attribute: 'currency-display', converter: oneOf('symbol', 'narrow-symbol', 'code', 'name') })
  currencyDisplay: 'symbol' | 'narrow-symbol' | 'code' | 'name' = 'symbol';

  /** A unit that `Intl` knows, such as `megabyte` or `kilometer-per-hour`. */
  @property() unit = '';

  /** How much the unit is shortened. */
  @property({ attribute: 'unit-display', converter: oneOf('short', 'long', 'narrow') })
  unitDisplay: 'short' | 'long' | 'narrow' = 'short';

  /** `compact` writes 18420 as 18K. */
  @property({ converter: oneOf('standard', 'compact', 'scientific', 'engineering') })
  notation: 'standard' | 'compact' | 'scientific' | 'engineering' = 'standard';

  /** Whether the compact notation says "K" or "thousand". */
  @property({ attribute: 'compact-display', converter: oneOf('short', 'long') }) compactDisplay: 'short' | 'long' =
    'short';

  /** When the sign shows. */
  @property({ attribute: 'sign-display', converter: oneOf('auto', 'always', 'except-zero', 'negative', 'never') })
  signDisplay: 'auto' | 'always' | 'except-zero' | 'negative' | 'never' = 'auto';

  /** Leaves out the separators between thousands, as for a year. */
  @property({ attribute: 'no-grouping', type: Boolean }) noGrouping = false;

  /** Pads the whole part with zeros to this length. */
  @property({ attribute: 'minimum-integer-digits', converter: integer(undefined, 1, 21) })
  minimumIntegerDigits?: number;

  /** The fewest digits after the decimal point. */
  @property({ attribute: 'minimum-fraction-digits', converter: integer(undefined, 0, 20) })
  minimumFractionDigits?: number;

  /** The most digits after the decimal point. */
  @property({ attribute: 'maximum-fraction-digits', converter: integer(undefined, 0, 20) })
  maximumFractionDigits?: number;

  /** The fewest significant digits. */
  @property({ attribute: 'minimum-significant-digits', converter: integer(undefined, 1, 21) })
  minimumSignificantDigits?: number;

  /** The most significant digits. */
  @property({ attribute: 'maximum-significant-digits', converter: integer(undefined, 1, 21) })
  maximumSignificantDigits?: number;

  /** @internal */
  get shown(): string | undefined {
    const number = toAmount(readBound(this.bind)) ?? this.value;
    if (number === undefined) return undefined;
    const options: Intl.NumberFormatOptions = {
      style: this.type || (this.currency ? 'currency' : this.unit ? 'unit' : 'decimal'),
      currency: this.currency ?? undefined,
      currencyDisplay: this.currencyDisplay === 'narrow-symbol' ? 'narrowSymbol' : this.currencyDisplay,
      unit: this.unit ?? undefined,
      unitDisplay: this.unitDisplay,
      notation: this.notation,
      compactDisplay: this.compactDisplay,
      signDisplay: this.signDisplay === 'except-zero' ? 'exceptZero' : this.signDisplay,
      useGrouping: this.noGrouping ? false : undefined,
      minimumIntegerDigits: this.minimumIntegerDigits,
      minimumFractionDigits: this.minimumFractionDigits,
      maximumFractionDigits: this.maximumFractionDigits,
      minimumSignificantDigits: this.minimumSignificantDigits,
      maximumSignificantDigits: this.maximumSignificantDigits,
    };
    return forgiving(this, Intl.NumberFormat, options, REMEDIES).format(number as number);
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-format-number', UiFormatNumber);

declare global {
  interface HTMLElementTagNameMap {
    'ui-format-number': UiFormatNumber;
  }
}
