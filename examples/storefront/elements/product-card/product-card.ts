import { define, oneOf, WidgetElement } from '@org/widgets/element';
import { store } from '@org/widgets/store';
import '@org/widgets/ui-badge';
import '@org/widgets/ui-button';
import '@org/widgets/ui-format-number';
import { nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Product } from '../../scripts/product.js';
import { styles } from './product-card.styles.js';
import { template } from './product-card.template.js';

/** @summary A product with its price and stock, and the button that puts it in the cart. */
export class ProductCard extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** Which product server.ts loads. */
  @property() sku = '';

  /** What server.ts has loaded. */
  @property({ attribute: false }) product?: Product;

  /** The product's own page. */
  @property() href?: string;

  /** Where the site's public files are. */
  @property() base = '/';

  /** An `offer` has no picture or name, for a page that shows them itself. */
  @property({ converter: oneOf('tile', 'offer'), reflect: true, useDefault: true }) variant: 'tile' | 'offer' = 'tile';

  /** How many of it are in the cart. */
  get quantity(): number {
    return store.quantities?.[this.sku] ?? 0;
  }

  /** Puts one more in the cart, as long as the stock lasts. */
  add(): void {
    if (this.quantity >= (this.product?.stock ?? 0)) return;
    store.quantities = { ...store.quantities, [this.sku]: this.quantity + 1 };
  }

  protected override render(): TemplateResult | typeof nothing {
    return this.product ? template(this, this.product) : nothing;
  }
}

define('product-card', ProductCard);
