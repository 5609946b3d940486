import { define, WidgetElement } from '@org/widgets/element';
import '@org/widgets/ui-rating';
import type { CSSResultGroup, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { styles } from './customer-review.styles.js';
import { template } from './customer-review.template.js';

/** @summary A customer's words and score. */
export class CustomerReview extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** Out of five. */
  @property({ type: Number }) score = 0;

  /** What they wrote. */
  @property() quote = '';

  /** Who they are. */
  @property() author = '';

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('customer-review', CustomerReview);
