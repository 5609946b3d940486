import { resubmit, submitterOf } from '../../src/forms/stand-in.js';
import { valuesOf } from '../../src/forms/values.js';
import { refusals, send } from './sending.js';
import type { UiForm } from './ui-form.js';

type Button = ReturnType<typeof submitterOf> & { loading?: boolean };

/** Stands between a form and its `submit` listeners, which hear only of submissions that have passed every check. */
export class Submission {
  constructor(private readonly host: UiForm) {}

  onSubmit(event: SubmitEvent, form: HTMLFormElement): void {
    const { host } = this;
    const button = submitterOf(event) as Button | null;
    const stop = (): void => {
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    if (host.busy) return stop();
    const isChecked = !button?.hasAttribute('formnovalidate');
    host.sent = false;
    if (isChecked) {
      host.review.submit();
      const hasProblems = host.refresh().length > 0;
      const { pending } = host.review.checks;
      if (hasProblems || pending) stop();
      if (hasProblems) return void host.focusProblem();
      if (pending) return void this.#finishChecks(form, button);
    }
    const values = isChecked ? host.review.output : valuesOf(form);
    if (!this.#tell('ui-submit', { values }, true)) event.preventDefault();
    else if (host.json) {
      event.preventDefault();
      void this.#send(form, button, values);
    }
  }

  async #finishChecks(form: HTMLFormElement, button: Button | null): Promise<void> {
    const { host } = this;
    // A form ignores a submission that starts inside its own `submit` event.
    await this.#whileBusy(button, Promise.all([host.review.checks.pending, new Promise((next) => setTimeout(next))]));
    if (!host.isConnected || !host.review.isSubmitted) return;
    if (host.refresh().length) await host.focusProblem();
    else resubmit(form, button);
  }

  async #send(form: HTMLFormElement, button: Button | null, values: unknown): Promise<void> {
    const { host } = this;
    const entered = valuesOf(form);
    try {
      const response = await this.#whileBusy(button, send(form, button, values));
      host.review.reset();
      host.sent = true;
      this.#tell('ui-complete', { values, response });
    } catch (error) {
      host.review.refuse(refusals(error), entered);
      host.refresh();
      if (this.#tell('ui-error', { values, error }, true)) await host.focusProblem();
    }
  }

  async #whileBusy<T>(button: Button | null, work: Promise<T>): Promise<T> {
    const show = (busy: boolean): void => {
      this.host.busy = busy;
      // Disabling it would take the focus away.
      if (button && 'loading' in button) button.loading = busy;
      else if (button) button.ariaDisabled = busy ? 'true' : null;
    };
    show(true);
    try {
      return await work;
    } finally {
      show(false);
    }
  }

  #tell(type: string, detail: object, cancelable: boolean = false): boolean {
    return this.host.dispatchEvent(new CustomEvent(type, { detail, cancelable, bubbles: true }));
  }
}
