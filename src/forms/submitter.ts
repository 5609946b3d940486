import type { ReactiveController, ReactiveElement } from 'lit';
import { attemptSubmit } from './attempt.js';

type Host = ReactiveElement & { form: HTMLFormElement | null; isDefaultCandidate: boolean; isInert: boolean };

/**
 * Only a native button can be a form's submitter or its default button. So for the moment of a submission, a hidden one
 * stands in for the host, with its name, value and `form…` attributes.
 */
export class Submitter implements ReactiveController {
  #root?: Node;
  #standIn?: HTMLButtonElement;

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  /** Call it whenever the host's form changes. */
  hostConnected(): void {
    this.hostDisconnected();
    if (!this.host.isConnected || !this.host.form) return;
    this.#root = this.host.getRootNode();
    this.#root.addEventListener('keypress', this, true);
  }

  hostDisconnected(): void {
    this.#root?.removeEventListener('keypress', this, true);
  }

  /** Enter in a native field: the browser is about to look for the form's default button. */
  handleEvent(event: KeyboardEvent): void {
    const field = event.target as HTMLInputElement;
    if (event.key !== 'Enter' || field.form !== this.host.form || !field.matches('input, select')) return;
    if (!this.host.isDefaultCandidate) return;
    const standIn = this.#place();
    standIn.disabled = this.host.isInert;
    setTimeout(() => standIn.remove());
  }

  /** Whether the browser has clicked the stand-in, and so will submit by itself. */
  isHandling(click: Event): boolean {
    return click.target === this.#standIn;
  }

  submit(form: HTMLFormElement): void {
    const standIn = this.#place();
    try {
      attemptSubmit(form, standIn);
    } finally {
      standIn.remove();
    }
  }

  #place(): HTMLButtonElement {
    this.#standIn?.remove();
    const standIn = (this.#standIn = document.createElement('button'));
    for (const { name, value } of this.host.attributes) {
      if (/^(name|value|form[a-z]*|data-[\w-]+)$/.test(name)) standIn.setAttribute(name, value);
    }
    standIn.style.display = 'none';
    return this.host.appendChild(standIn);
  }
}
