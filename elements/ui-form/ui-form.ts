import type { CSSResultGroup, TemplateResult } from 'lit';
import type { Schema } from '../../src/data/schema.js';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { Branch } from '../../src/forms/branch.js';
import { groupsOf, valuesOf, type Control } from '../../src/forms/values.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { readBound, storePath } from '../../src/store/binding.js';
import { store } from '../../src/store/index.js';
import { parsePath } from '../../src/store/path.js';
import { Attention } from './attention.js';
import { pathOf, type FormRule } from './checks.js';
import { Notes } from './notes.js';
import { Review, type Problem } from './review.js';
import { Submission } from './submission.js';
import { styles } from './ui-form.styles.js';
import { template } from './ui-form.template.js';

export type { FormRule };

builtInStrings(() => import('./ui-form.strings.js'));

/**
 * Wrap it around a plain `<form>` of our controls or native ones. A field's message shows once the user has left the
 * field or tried to submit, and the form's `submit` listeners hear only of submissions that pass. Word a message
 * yourself with `data-value-missing`, `data-type-mismatch` and so on for each validity flag, or `data-invalid` for all.
 * `data-match="password"` asks for the same value as another field.
 *
 * @summary Messages, an error summary, rules, store binding and JSON sending for the form inside it.
 * @slot - The `<form>`.
 * @slot success - What to show once it has been sent.
 * @event {CustomEvent<{ values: unknown }>} ui-submit - Every check has passed. Cancel it to stop the submission.
 * @event {CustomEvent<{ values: unknown, response: unknown }>} ui-complete - The server has accepted the JSON.
 * @event {CustomEvent<{ values: unknown, error: unknown }>} ui-error - Sending failed. Cancel it to keep the focus where it is.
 * @csspart summary - The list of problems above the form.
 * @csspart success - The box around the `success` slot.
 * @cssState busy - It is waiting for a rule or for the server.
 * @cssState sent - The server has accepted it, and nothing has been edited since.
 *
 * @example
 * ```html
 * <ui-form bind="signUp" json>
 *   <form action="/api/members">
 *     <ui-input label="Email" name="email" type="email" data-value-missing="Enter your email." required></ui-input>
 *     <p><label>Town <input name="address.town" required /></label></p>
 *     <ui-button variant="primary">Join</ui-button>
 *   </form>
 *   <p slot="success">Welcome to the club.</p>
 * </ui-form>
 * ```
 */
export class UiForm extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** A branch of the store that the fields are tied to by their names, both ways. */
  @property({ converter: storePath }) bind = '';

  /** Sends the values to the form's `action` as JSON, in place of loading a page. */
  @property({ type: Boolean }) json = false;

  /** Leaves the list of problems out, for a form that is short enough to see whole. */
  @property({ attribute: 'no-summary', type: Boolean }) noSummary = false;

  /** Checks of your own, by field name. Each is `(value, values, { signal })`, and gives a message or a promise of one. */
  @property({ attribute: false }) rules?: Record<string, FormRule>;

  /** A Standard Schema for the values. Its issues show on their fields, and its output is what is sent. */
  @property({ attribute: false }) schema?: Schema<unknown>;

  /** @internal */
  @state() busy = false;

  /** @internal */
  @state() sent = false;

  /** What the summary lists. @internal */
  @state() listed: Problem[] = [];

  /** @internal */
  readonly review = new Review(this, () => this.refresh(true));

  /** @internal */
  readonly submission = new Submission(this);

  readonly #attention = new Attention(this);
  readonly #branch = new Branch(store, () => parsePath(this.bind));
  readonly #notes = new Notes(this, styles);
  #problems: Problem[] = [];

  /** The form inside it. */
  get form(): HTMLFormElement | null {
    return this.querySelector('form');
  }

  /** The fields' values as JSON data, nested by their names. */
  get values(): Record<string, unknown> {
    return this.form ? valuesOf(this.form) : {};
  }

  /** Shows a server's messages, by field name. Each stays until its field changes or the form is submitted again. */
  setErrors(messages: Record<string, string>): void {
    this.review.refuse(
      new Map(Object.entries(messages).map(([name, message]) => [pathOf(name), message])),
      this.values,
    );
    this.refresh();
  }

  /** Checks what is due, and shows the problems. @internal */
  refresh(isTyping: boolean = false): Problem[] {
    const problems = (this.#problems = this.form ? this.review.problems(this.form, isTyping) : []);
    this.#notes.show(problems.filter(({ controls }) => controls.length));
    const listed = problems.filter(({ controls }) => !controls.length || (this.review.isSubmitted && !this.noSummary));
    const differs = ({ controls, message }: Problem, index: number): boolean =>
      message !== this.listed[index]?.message || controls[0] !== this.listed[index].controls[0];
    if (listed.length !== this.listed.length || listed.some(differs)) this.listed = listed;
    return problems;
  }

  /** @internal */
  async focusProblem(): Promise<void> {
    const controls = this.#problems.find((problem) => problem.controls.length)?.controls;
    await this.updateComplete;
    (
      controls?.find(({ willValidate }) => willValidate) ?? this.renderRoot.querySelector<HTMLElement>('[part=summary]')
    )?.focus();
  }

  /** @internal */
  onEdit(groups: Map<string | Control, Control[]>, isTyping: boolean): void {
    this.sent = false;
    this.#branch.push(groups);
    if (!this.#attention.isPressing) this.refresh(isTyping);
    // A watcher may have put the old value back.
    this.requestUpdate();
  }

  /** @internal */
  onReset(): void {
    this.review.reset();
    if (this.form) this.#branch.push(groupsOf(this.form));
    this.refresh();
  }

  /** Controls have come, gone or been renamed, or the store has changed. @internal */
  onRearrange(): void {
    if (this.form) this.#branch.pull(groupsOf(this.form));
    if (!this.#attention.isPressing) this.refresh(true);
  }

  protected override updated(): void {
    this.setStates({ busy: this.busy, sent: this.sent });
    // Reading the branch here is what makes a change in it cause an update.
    JSON.stringify(readBound(this.bind));
    queueMicrotask(() => this.isConnected && this.onRearrange());
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-form', UiForm);

declare global {
  interface HTMLElementTagNameMap {
    'ui-form': UiForm;
  }
}
