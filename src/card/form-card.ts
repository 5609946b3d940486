import { property, state } from '../element/property.js';
import { safeLink } from '../url/safe-url.js';
import { Card } from './card.js';

/** A card around a `ui-form`. That form's events end at the shadow root, and the card fires its own. */
export abstract class FormCard extends Card {
  /** An address to post the values to as JSON. Without one, act on `ui-submit` yourself. */
  @property() src = '';

  /** Replaces the heading. */
  @property() label = '';

  /** Shows that it is being sent, and ignores another submit. A flow sets it while its action runs. */
  @property({ type: Boolean, reflect: true }) loading = false;

  /** A message to show above the fields. It is hidden while the form is being sent. */
  @property() error = '';

  @state() private isPosting = false;

  /** @internal */
  get isBusy(): boolean {
    return this.loading || this.isPosting;
  }

  /** @internal */
  get action(): string | undefined {
    return safeLink(this.src) || undefined;
  }

  /** The server has answered with a success status. */
  protected abstract accept(response: unknown): void;

  /** @internal */
  onSubmit(event: CustomEvent<{ values: unknown }>): void {
    const mayPost = !this.isBusy && this.tell('ui-submit', { values: event.detail.values }, true) && this.action;
    if (mayPost) this.isPosting = true;
    else event.preventDefault();
  }

  /** @internal */
  onComplete(event: CustomEvent<{ response: unknown }>): void {
    this.isPosting = false;
    this.accept(event.detail.response);
  }

  /** @internal */
  onError(event: CustomEvent<{ error: unknown }>): void {
    this.isPosting = false;
    this.tell('ui-error', { error: event.detail.error });
  }

  /** Call it before the fields give way to the news that they were sent. */
  protected leaveFields(): void {
    if (this.hasUpdated && this.matches(':focus-within')) this.holdFocus();
  }

  protected tell(type: string, detail: object, cancelable: boolean = false): boolean {
    return this.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true }));
  }
}
