import type { ReactiveController } from 'lit';
import { groupsOf, type Control } from '../../src/forms/values.js';
import type { UiForm } from './ui-form.js';

const EVENTS = ['submit', 'reset', 'input', 'change', 'focusout', 'pointerdown'];

/** Listens to the form inside the host, and to its controls wherever their `form` attribute puts them. */
export class Attention implements ReactiveController {
  #stopper?: AbortController;
  readonly #awaited = new Set<string>();
  /** A pointer is down. */
  isPressing = false;
  /** The form whose own validation is switched off, because the browser's bubble would come first. */
  #silenced?: HTMLFormElement;

  constructor(private readonly host: UiForm) {
    host.addController(this);
  }

  hostConnected(): void {
    const { host } = this;
    const { signal } = (this.#stopper = new AbortController());
    for (const type of EVENTS) host.getRootNode().addEventListener(type, this, { capture: true, signal });
    const observer = new MutationObserver(() => this.#adopt());
    observer.observe(host, { subtree: true, childList: true, attributeFilter: ['name', 'disabled'] });
    signal.addEventListener('abort', () => observer.disconnect());
    // After the controls inside it, which are upgraded later.
    queueMicrotask(() => signal.aborted || this.#adopt());
  }

  hostDisconnected(): void {
    this.#stopper?.abort();
    this.#silenced?.removeAttribute('novalidate');
    this.#silenced = undefined;
    this.isPressing = false;
  }

  handleEvent(event: Event): void {
    const { host } = this;
    const { form } = host;
    const target = event.target as Control;
    if (event.type === 'pointerdown') return this.#onPress();
    if (!form) return;
    if (event.target === form) {
      if (event.type === 'submit') host.submission.onSubmit(event as SubmitEvent, form);
      // The fields are reset only after the event.
      else if (event.type === 'reset') setTimeout(() => event.defaultPrevented || host.onReset());
    } else if (target.form === form) {
      const own = new Map([...groupsOf(form)].filter(([, controls]) => controls.includes(target)));
      // Safari gives a checkbox no focus to leave.
      if (event.type === 'change') host.review.touch(target);
      if (event.type === 'focusout') this.#onLeave(event as FocusEvent, [...own.values()].flat());
      // One of ours takes the value from its inner control while the event passes through it.
      else target.addEventListener(event.type, () => host.onEdit(own, event.type === 'input'), { once: true });
    }
  }

  #onLeave({ target, relatedTarget }: FocusEvent, group: Control[]): void {
    if (group.includes(relatedTarget as Control) || !document.hasFocus()) return;
    this.host.review.touch(target as Control);
    // Removing a focused field fires this too, and nothing may be added beside it just then.
    if (!this.isPressing) queueMicrotask(() => this.host.refresh());
  }

  /** A message that appears now would move the button out from under the pointer. */
  #onPress(): void {
    const done = new AbortController();
    const release = (): void => {
      done.abort();
      setTimeout(() => {
        this.isPressing = false;
        if (this.host.isConnected) this.host.refresh();
      });
    };
    this.isPressing = true;
    for (const type of ['pointerup', 'pointercancel'])
      addEventListener(type, release, { capture: true, signal: done.signal });
  }

  #adopt(): void {
    const { form } = this.host;
    if (form && !form.hasAttribute('novalidate')) (this.#silenced = form).setAttribute('novalidate', '');
    // A control whose code is still loading is not part of the form yet.
    for (const { localName } of this.host.querySelectorAll('[name]:not(:defined)')) {
      if (!this.#awaited.has(localName)) updateWhenDefined(localName, new WeakRef(this.host));
      this.#awaited.add(localName);
    }
    this.host.onRearrange();
  }
}

/** A tag may never be defined, so the wait must not keep the form alive. */
function updateWhenDefined(tag: string, form: WeakRef<UiForm>): void {
  void customElements.whenDefined(tag).then(() => form.deref()?.requestUpdate());
}
