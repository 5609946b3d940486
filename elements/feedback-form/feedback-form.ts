import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { FormCard } from '../../src/card/form-card.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { storePath, writeBound } from '../../src/store/binding.js';
import '../ui-alert/ui-alert.js';
import '../ui-button/ui-button.js';
import '../ui-form/ui-form.js';
import '../ui-rating/ui-rating.js';
import '../ui-textarea/ui-textarea.js';
import { styles } from './feedback-form.styles.js';
import { template } from './feedback-form.template.js';

builtInStrings(() => import('./feedback-form.strings.js'));

/**
 * The rating is required, and the comment is not. With `src` it posts `{ rating, comment }` and then thanks the user.
 * Without, act on `ui-submit` and set `loading`, then `sent` or `error`. A failure leaves both fields as they were.
 *
 * @summary Asks for a rating and a comment.
 * @slot footer - Small print under the button.
 * @slot success - What to show under the thanks.
 * @event {CustomEvent<{ values: { rating: number, comment: string } }>} ui-submit - There is a rating. Cancel it to stop the post to `src`.
 * @event {CustomEvent<{ response: unknown }>} ui-complete - `src` has accepted it.
 * @event {CustomEvent<{ error: unknown }>} ui-error - `src` has refused, or could not be reached.
 * @csspart card - The box.
 * @csspart heading - The heading.
 * @csspart error - The message above the fields.
 * @csspart rating - The stars.
 * @csspart comment - The comment field.
 * @csspart submit - The button.
 * @cssState busy - It is being sent.
 *
 * @example
 * ```html
 * <feedback-form label="How was your visit?" src="/api/feedback"></feedback-form>
 * <feedback-form sent></feedback-form>
 * ```
 */
export class FeedbackForm extends FormCard {
  static override styles: CSSResultGroup = styles;

  /** A path in the store that keeps the draft, so that it outlives the element. It is emptied once `src` accepts it. */
  @property({ converter: storePath }) bind = '';

  /** Shows the thanks in place of the form. Remove it to ask again. */
  @property({ type: Boolean, reflect: true }) sent = false;

  protected accept(response: unknown): void {
    this.sent = true;
    writeBound(this.bind, undefined);
    this.tell('ui-complete', { response });
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('sent')) this.leaveFields();
  }

  protected override updated(): void {
    this.setStates({ busy: this.isBusy });
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('feedback-form', FeedbackForm);

declare global {
  interface HTMLElementTagNameMap {
    'feedback-form': FeedbackForm;
  }
}
