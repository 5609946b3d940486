import { define, WidgetElement } from '@org/widgets/element';
import { store } from '@org/widgets/store';
import '@org/widgets/ui-button';
import '@org/widgets/ui-format-number';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import type { Product } from '../../scripts/product.js';
import { styles } from './cart-contents.styles.js';
import { template } from './cart-contents.template.js';

export interface Line extends Product {
  quantity: number;
}

/** @summary What is in the cart, with its total. */
export class CartContents extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The catalogue, from server.ts. */
  @property({ attribute: false }) products: Product[] = [];

  /** The page that lists the products. Theirs are under it. */
  @property() shop = '';

  /** Where the site's public files are. */
  @property() base = '/';

  /** The products that are in the cart. */
  get lines(): Line[] {
    return this.products
      .map((product) => ({ ...product, quantity: store.quantities?.[product.sku] ?? 0 }))
      .filter(({ quantity }) => quantity > 0);
  }

  /** What they cost together. */
  get total(): number {
    return this.lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);
  }

  /** Changes a line's quantity, within its stock. */
  async step({ sku, quantity, stock }: Line, by: 1 | -1): Promise<void> {
    const next = Math.min(quantity + by, stock);
    store.quantities = { ...store.quantities, [sku]: next };
    if (next) return;
    // The button that had the focus goes with its line.
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('[role=status]')?.focus();
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('cart-contents', CartContents);
