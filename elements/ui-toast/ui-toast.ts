import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { focused } from '../../src/element/focus.js';
import { property } from '../../src/element/property.js';
import { integer, oneOf } from '../../src/element/rules.js';
import { Anchored } from '../../src/overlay/anchored.js';
import { mayClose, type CloseReason } from '../../src/overlay/layers.js';
import { returnFocus } from '../../src/overlay/trigger.js';
import { pile } from './pile.js';
import { styles } from './ui-toast.styles.js';
import { template } from './ui-toast.template.js';

/**
 * This element's module also exports `toast(message, options)`, which makes one, shows it and removes it afterwards. Its
 * time stands still while the mouse or the focus is on it, and while the tab is hidden. While a modal dialog is open
 * it moves into that dialog, where it can still be used.
 *
 * @summary A passing message at the edge of the window.
 * @slot - The message.
 * @slot action - A small button.
 * @csspart panel - The box.
 * @csspart icon - The symbol.
 * @csspart label - The heading.
 * @csspart message - The heading and the message.
 * @csspart close - The button that closes it.
 * @event {Event} ui-open - It has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user wants it closed. Cancel it to keep it open.
 * @event {Event} ui-close - It has closed.
 *
 * @example
 * ```html
 * <ui-toast variant="success" duration="0" open>Route saved.</ui-toast>
 * ```
 */
export class UiToast extends Anchored {
  static override styles: CSSResultGroup = styles;

  /** What kind of news it is. Screen readers interrupt for `warning` and `danger`. */
  @property({ converter: oneOf('info', 'success', 'warning', 'danger'), reflect: true, useDefault: true })
  variant: 'info' | 'success' | 'warning' | 'danger' = 'info';

  /** A heading above the message. */
  @property() label = '';

  /** Milliseconds until it closes by itself. 0 keeps it. */
  @property({ converter: integer(6000) }) duration = 6000;

  #isShown = false;
  /** Where the focus was before it came here. */
  #cameFrom?: HTMLElement | null;

  /** @internal */
  get panel(): HTMLElement | null {
    return this.renderRoot.querySelector('[popover]');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    queueMicrotask(() => this.isConnected || pile.isAway(this) || pile.delete(this));
  }

  /** @internal */
  dismiss(reason: CloseReason): void {
    if (mayClose(this, reason)) this.close();
  }

  /** @internal */
  onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.dismiss('escape');
  }

  protected override willUpdate(): void {
    if (this.hasUpdated && !this.open) returnFocus(this, this.#cameFrom);
  }

  protected override updated(): void {
    const isShown = this.open && this.isConnected;
    const hasChanged = isShown !== this.#isShown;
    this.#isShown = isShown;
    if (hasChanged) this.#cameFrom = focused();
    // The pile may move it, which asks for another update.
    queueMicrotask(() => {
      if (this.#isShown) pile.add(this);
      else if (hasChanged) pile.delete(this);
      if (hasChanged) this.dispatchEvent(new Event(isShown ? 'ui-open' : 'ui-close'));
    });
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

export interface ToastOptions extends Partial<Pick<UiToast, 'variant' | 'label' | 'duration'>> {
  /** A button, such as "Undo". Choosing it closes the toast. */
  action?: { label: string; run(): void };
}

/** Milliseconds for screen readers to find a live region, since they speak only of changes in one that they know. */
const NOTICE = 100;

/** Shows a message as text, and gives its element, which is removed once it has closed. */
export function toast(message: string, { action, ...settings }: ToastOptions = {}): UiToast {
  const element = Object.assign(document.createElement('ui-toast'), { textContent: message }, settings);
  if (action) {
    const button = Object.assign(document.createElement('button'), {
      slot: 'action',
      type: 'button',
      textContent: action.label,
    });
    element.appendChild(button).addEventListener('click', () => (element.close(), action.run()));
  }
  const timer = setTimeout(() => element.show(), NOTICE);
  const { close } = element;
  element.close = () => (
    clearTimeout(timer),
    element.open ? close.call(element) : (pile.delete(element), element.remove())
  );
  element.addEventListener('ui-close', () => element.remove());
  document.body.append(element);
  // Behind a modal the live region would be inert, and screen readers would not find it.
  pile.add(element);
  return element;
}

define('ui-toast', UiToast);

declare global {
  interface HTMLElementTagNameMap {
    'ui-toast': UiToast;
  }
}
