import type { PropertyValues } from 'lit';
import { DateField, type Verdict } from '../../src/dates/date-field.js';
import { dayOf, partsOf, today, toValue, type Days } from '../../src/dates/day.js';
import { readDays, type Misreading } from '../../src/dates/read.js';
import { writeDays } from '../../src/dates/write.js';
import { EarlyInput } from '../../src/forms/early-input.js';
import type { Report } from '../../src/forms/field.js';
import { getLocale, languageOf } from '../../src/i18n/language.js';
import { t } from '../../src/i18n/translate.js';

function explain(misreading: Misreading, isRange: boolean): string {
  if (misreading === 'impossible') return t('That date does not exist.');
  if (misreading === 'backwards') return t('The end is before the start.');
  // 24 cannot be a month, so the example shows the order.
  const day = dayOf(partsOf(today()).year, 3, 24)!;
  const example = writeDays((isRange ? [day, day + 4] : [day]) as Days, getLocale());
  return isRange ? t('Enter two dates like {example}', { example }) : t('Enter a date like {example}', { example });
}

/** A date field around a text `<input>` with the id `control`. It reads what is typed there, and writes the value back. */
export abstract class TypedDate extends DateField {
  /** The user's own text, while it is being edited or cannot be read. */
  #typed?: string;
  #misreading?: Misreading;
  /** The value from before the user's unfinished edit. */
  #beforeEdit?: string;
  #shownProblem = '';

  constructor() {
    super();
    new EarlyInput(this, () => this.onInput());
  }

  /** @internal */
  get text(): string {
    return this.#typed ?? writeDays(this.days, languageOf(this));
  }

  /** Half a date is no mistake yet, so typing can end a complaint but not start one. @internal */
  override get looksInvalid(): boolean {
    return super.looksInvalid && (this.#beforeEdit === undefined || !!this.error || !!this.#shownProblem);
  }

  /** @internal */
  override get problem(): string {
    const problem = super.problem;
    return (this.#shownProblem = this.#beforeEdit === undefined ? problem : problem && this.#shownProblem);
  }

  protected get control(): HTMLInputElement | null {
    // A server's shadow root has no nodes.
    return (this.shadowRoot?.getElementById?.('control') as HTMLInputElement | undefined) ?? null;
  }

  /** @internal */
  onInput(): void {
    this.#beforeEdit ??= this.storedValue;
    this.#read(this.control!.value);
    this.publish();
  }

  /** Ends the user's edit, with a `change` if the value is another now. @internal */
  commit(): void {
    // Some password managers fill a field with a `change` and no `input`.
    if (this.control!.value !== this.text) this.onInput();
    const before = this.#beforeEdit;
    if (before === undefined) return;
    this.#beforeEdit = undefined;
    if (!this.#misreading) this.#typed = undefined;
    this.touch();
    if (before !== this.storedValue) this.notify('change');
  }

  /** @internal */
  override receive(value: unknown): void {
    // A framework that writes back each value it hears of must not wipe what is being typed.
    if (this.#beforeEdit !== undefined && (value ?? '') === this.storedValue) return;
    this.#forgetTyping();
    super.receive(value);
  }

  /** Takes a value that the user chose in another way than by typing. */
  protected enter(value: string): void {
    const isNew = value !== this.storedValue;
    this.#forgetTyping();
    super.receive(value);
    if (isNew) this.notify('input', 'change');
    else this.publish();
  }

  protected override reset(): void {
    this.#forgetTyping();
    super.reset();
  }

  protected override restore(state: string): void {
    this.#forgetTyping();
    this.#read(state);
    if (!this.#misreading) this.#typed = undefined;
  }

  protected override judge(): Verdict {
    if (!this.#misreading) return super.judge();
    return { validity: { badInput: true }, validationMessage: explain(this.#misreading, this.range) };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (changed.has('range') && this.#typed !== undefined) this.#read(this.#typed);
    if (!this.hasUpdated) this.#keepEarlyTyping();
  }

  protected override report(): Report {
    const { control, text } = this;
    // Writing the same text again would move the caret, and end a composition.
    if (control!.value !== text) control!.value = text;
    return { ...super.report(), ...(this.#misreading && { state: text }) };
  }

  #read(text: string): void {
    const reading = readDays(text, languageOf(this), this.range);
    this.#typed = text;
    this.#misreading = typeof reading === 'string' ? reading : undefined;
    super.receive(typeof reading === 'string' ? '' : toValue(reading));
  }

  #forgetTyping(): void {
    this.#typed = this.#misreading = this.#beforeEdit = undefined;
  }

  /** What the user typed into server-rendered markup before the script arrived outranks every other value. */
  #keepEarlyTyping(): void {
    const early = this.control;
    if (!early || early.value === early.defaultValue) return;
    this.#beforeEdit = this.storedValue;
    this.#read(early.value);
    queueMicrotask(() => {
      this.notify('input');
      if (!this.control!.matches(':focus')) this.commit();
    });
  }
}
