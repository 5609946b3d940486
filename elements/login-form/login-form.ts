import type { CSSResultGroup, TemplateResult } from 'lit';
import { FormCard } from '../../src/card/form-card.js';
import { RequestError } from '../../src/data/failure.js';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { t } from '../../src/i18n/translate.js';
import { readBound, writeBound } from '../../src/store/binding.js';
import { isObject } from '../../src/store/json.js';
import '../ui-alert/ui-alert.js';
import '../ui-button/ui-button.js';
import '../ui-form/ui-form.js';
import '../ui-input/ui-input.js';
import { styles } from './login-form.styles.js';
import { template } from './login-form.template.js';
import { memberIn, reasonIn } from './reply.js';

builtInStrings(() => import('./login-form.strings.js'));

/**
 * With `src` it posts `{ email, password }`, and puts the reply's member in `store.member`: its `member`, else its
 * `user`, else the reply itself if that has an `id`, `name` or `email`. An error status or `"success": false` is a
 * refusal, and the reply's `message` shows. Once `store.member` is emptied, the form is back. The password is never
 * written to the store or to an attribute.
 *
 * @summary Signs a member in with an email and a password.
 * @slot footer - Links under the button, such as "Forgot your password?".
 * @slot success - What to show under the news that the member is signed in.
 * @event {CustomEvent<{ values: { email: string, password: string } }>} ui-submit - Both fields are valid. Cancel it to stop the post to `src`.
 * @event {CustomEvent<{ response: unknown }>} ui-complete - `src` has signed the member in.
 * @event {CustomEvent<{ error: unknown }>} ui-error - `src` has refused, or could not be reached.
 * @csspart card - The box.
 * @csspart heading - The heading.
 * @csspart error - The message above the fields.
 * @csspart email - The email field.
 * @csspart password - The password field.
 * @csspart submit - The button.
 * @cssState busy - It is being sent.
 * @cssState signed-in - `src` has signed the member in.
 *
 * @example
 * ```html
 * <login-form src="/api/session"></login-form>
 * <login-form label="Welcome back" email="noor@example.org" error="Your session has ended."></login-form>
 * ```
 */
export class LoginForm extends FormCard {
  static override styles: CSSResultGroup = styles;

  /** The email to start with. */
  @property() email = '';

  /** Where the session shows: in `store.member`, or only to the server, as with a cookie. */
  @state() private session?: 'store' | 'server';

  /** @internal */
  get isSignedIn(): boolean {
    return !!this.session;
  }

  /** @internal */
  override onError(event: CustomEvent<{ error: unknown }>): void {
    const { error } = event.detail;
    const isRefusal = error instanceof RequestError && [401, 403].includes(error.status);
    // Messages for single fields are the form's to place.
    if (isRefusal && !(isObject(error.body) && error.body.errors)) {
      event.preventDefault();
      this.#refuse(error.body);
    }
    super.onError(event);
  }

  protected accept(response: unknown): void {
    if (isObject(response) && response.success === false) {
      return void this.tell('ui-error', { error: new Error(this.#refuse(response)) });
    }
    const member = memberIn(response);
    this.leaveFields();
    this.session = member ? 'store' : 'server';
    if (member) writeBound('member', member);
    this.tell('ui-complete', { response });
  }

  protected override willUpdate(): void {
    if (this.session === 'store' && !readBound('member')) this.session = undefined;
  }

  protected override updated(): void {
    this.setStates({ busy: this.isBusy, 'signed-in': this.isSignedIn });
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #refuse(reply: unknown): string {
    const reason = reasonIn(reply) || t('That email and password do not match.');
    this.renderRoot.querySelector('ui-form')!.setErrors({ '': reason });
    return reason;
  }
}

define('login-form', LoginForm);

declare global {
  interface HTMLElementTagNameMap {
    'login-form': LoginForm;
  }
}
