import { define, WidgetElement } from '@org/widgets/element';
import { store } from '@org/widgets/store';
import '@org/widgets/ui-badge';
import '@org/widgets/ui-format-number';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { styles } from './cart-link.styles.js';
import { template } from './cart-link.template.js';

/** @summary A link to the cart, with the number of pieces in it. */
export class CartLink extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The cart's page. */
  @property() href = '';

  /** How many pieces are in the cart. */
  get count(): number {
    return Object.values(store.quantities ?? {}).reduce((sum, quantity) => sum + quantity, 0);
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('cart-link', CartLink);
