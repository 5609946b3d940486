import type { PropertyValues } from 'lit';
import { afterDispatch } from '../element/after-dispatch.js';
import { ForwardsAria } from '../element/aria.js';
import { focused, focusFirst } from '../element/focus.js';
import { isTab } from '../element/keys.js';
import { property } from '../element/property.js';
import { oneOf } from '../element/rules.js';
import { WidgetElement } from '../element/widget-element.js';
import { addLayer, isInside, mayClose, type CloseReason } from './layers.js';
import { lockScroll } from './scroll-lock.js';
import { focusTrail, isPassedOver, retrace, wrapTab } from './tab-stops.js';
import { closerOf, triggerOf } from './trigger.js';

/** Where the focus was before each `<dialog>` opened, and before any that it was opened from. */
const origins = new WeakMap<Node, Node[][]>();

/** A native modal `<dialog>`, with the page held still behind it. */
export abstract class Modal extends ForwardsAria(WidgetElement) {
  /** The heading, which also names it. */
  @property() label = '';

  /** Whether it shows. */
  @property({ type: Boolean, reflect: true }) open = false;

  /** What lets the user close it besides its buttons: Escape and a click outside, Escape alone, or nothing. */
  @property({ attribute: 'closedby', converter: oneOf('any', 'closerequest', 'none') })
  closedBy: 'any' | 'closerequest' | 'none' = 'any';

  /** What `close()` was last given, or the value of the button that closed it. Opening empties it. */
  returnValue = '';

  /** There is no `<dialog>` until it is first needed. @internal */
  isDrawn = false;

  #release?: () => void;
  #observer?: ResizeObserver;
  #wasOpen = false;
  /** The last press began on the backdrop, with nothing else open for it to close. */
  #isPressedOutside = false;

  /** Opens it. */
  show(): void {
    this.open = true;
    if (this.hasUpdated) this.performUpdate();
  }

  /** Closes it, without `ui-request-close`. */
  close(returnValue?: string): void {
    if (this.open && returnValue !== undefined) this.returnValue = returnValue;
    this.open = false;
    if (this.hasUpdated) this.performUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#wasOpen = false;
    // A move ends its time as a modal too, though it is connected again by now.
    this.#release?.();
    this.#sync(false);
  }

  /** Closes it on the user's behalf, unless the page objects. @internal */
  dismiss(reason: CloseReason, returnValue?: string): void {
    const isAllowed =
      reason === 'button' || this.closedBy === 'any' || (reason === 'escape' && this.closedBy !== 'none');
    if (this.open && isAllowed && mayClose(this, reason)) this.close(returnValue);
  }

  /** @internal */
  onTrigger(event: Event): void {
    afterDispatch(event, () => {
      // Safari gives a clicked button no focus to return to.
      triggerOf(this)?.focus();
      this.show();
    });
  }

  /** @internal */
  onClick(event: MouseEvent): void {
    const closer = closerOf(event);
    if (closer) afterDispatch(event, () => this.dismiss('button', closer.getAttribute('data-close')!));
    else if (this.#isPressedOutside && event.composedPath()[0] === event.currentTarget) this.dismiss('outside');
  }

  /** @internal */
  onKeyDown(event: KeyboardEvent): void {
    if (isTab(event)) wrapTab(event);
  }

  /** A press that ends inside is no click outside, though the browser reports it on the dialog. @internal */
  onPointerUp(event: Event): void {
    this.#isPressedOutside &&= event.composedPath()[0] === event.currentTarget;
  }

  /** A slotted `<form method="dialog">` cannot find the dialog by itself. @internal */
  onSubmit(event: SubmitEvent): void {
    const { submitter } = event;
    const method = submitter?.getAttribute('formmethod') ?? Element.prototype.getAttribute.call(event.target, 'method');
    const dialog = (event.composedPath() as Element[]).find(({ localName }) => localName === 'dialog');
    if (method?.toLowerCase() !== 'dialog' || dialog !== event.currentTarget) return;
    afterDispatch(event, () => this.close(submitter?.getAttribute('value') ?? undefined));
  }

  /** The system's own way to close, such as Android's Back. A file field fires an event of this name too. @internal */
  onCancel(event: Event): void {
    if (event.target !== event.currentTarget || !event.cancelable) return;
    event.preventDefault();
    this.dismiss('escape');
  }

  /** The browser has closed it without asking. @internal */
  onClose(event: Event): void {
    if (this.#release && !(event.target as HTMLDialogElement).open) this.close();
  }

  protected override willUpdate(changed: PropertyValues): void {
    this.isDrawn ||= this.open;
    if (this.open && changed.has('open')) this.returnValue = '';
  }

  protected override updated(): void {
    const isOpen = this.open && this.isConnected;
    this.#sync();
    if (isOpen === this.#wasOpen) return;
    this.#wasOpen = isOpen;
    queueMicrotask(() => this.dispatchEvent(new Event(isOpen ? 'ui-open' : 'ui-close')));
  }

  /** A modal that nobody can see would freeze the page, so while it or an ancestor is hidden it waits, not modal. */
  #sync(isOpen: boolean = this.open && this.isConnected): void {
    const dialog = this.renderRoot?.querySelector('dialog');
    if (!dialog) return;
    if (!isOpen) {
      this.#observer?.disconnect();
      this.#observer = undefined;
      this.#release?.();
      return dialog.removeAttribute('open');
    }
    if (!this.#observer) (this.#observer = new ResizeObserver(() => this.#sync())).observe(dialog);
    if (!dialog.checkVisibility()) this.#release?.();
    if (this.#release) return;
    dialog.toggleAttribute('open', true);
    if (dialog.checkVisibility()) this.#present(dialog);
  }

  #present(dialog: HTMLDialogElement): void {
    dialog.removeAttribute('open');
    const trail = focusTrail();
    const trails = [trail, ...trail.flatMap((node) => origins.get(node) ?? [])];
    origins.set(dialog, trails);
    const unlock = lockScroll();
    const removeLayer = addLayer({
      isModal: true,
      parts: () => [dialog],
      dismiss: (reason) => this.dismiss(reason),
      pressed: (target) => (this.#isPressedOutside = target === dialog),
    });
    dialog.showModal();
    void this.#settleFocus(dialog);
    this.#release = () => {
      this.#release = undefined;
      origins.delete(dialog);
      removeLayer();
      unlock();
      dialog.close();
      // The browser does this too, but not if the dialog or its opener has gone, as the opener may on `ui-close`.
      const recover = (): void => {
        if (this.#release) return;
        // Safari gives the focus back even to an opener that no longer shows.
        if (isInside(focused(), dialog) || !focused()?.checkVisibility()) focused()?.blur();
        if (document.activeElement === document.body) retrace(trails);
      };
      recover();
      setTimeout(() => trail[0]?.isConnected === false && recover());
    };
  }

  /** The elements inside may not have rendered, or even loaded. The focus follows them until something else moves it. */
  async #settleFocus(dialog: HTMLDialogElement): Promise<void> {
    const opening = origins.get(dialog);
    const awaited = [...this.querySelectorAll(':not(:defined)')].filter(({ localName }) => localName.includes('-'));
    this.#focusContent(dialog);
    let placed = focused();
    const follow = async (arrival?: Promise<unknown>): Promise<void> => {
      await arrival;
      await new Promise((rendered) => setTimeout(rendered));
      if (origins.get(dialog) !== opening || focused() !== placed) return;
      this.#focusContent(dialog);
      placed = focused();
    };
    const tags = new Set(awaited.map(({ localName }) => localName));
    await Promise.all([follow(), ...[...tags].map((tag) => follow(customElements.whenDefined(tag)))]);
  }

  /** A long text is read from its top, not from its first link. */
  #focusContent(dialog: HTMLDialogElement): void {
    const body = dialog.querySelector<HTMLElement>('[part=body]')!;
    const isLong = body.scrollHeight > body.clientHeight;
    // Safari gives a scroller no focus by itself, and so no keys to scroll with.
    if (isLong) body.tabIndex = 0;
    else body.removeAttribute('tabindex');
    const content = [...this.querySelectorAll('*')].filter(
      (one) => !one.closest('[slot=trigger]')?.parentElement?.isSameNode(this),
    );
    const isInView = (one: Element): boolean =>
      !isLong || one.getBoundingClientRect().bottom <= body.getBoundingClientRect().bottom;
    const stops = content.filter(
      (one) =>
        ((one as HTMLElement).tabIndex >= 0 || one.shadowRoot?.delegatesFocus) && !isPassedOver(one) && isInView(one),
    );
    if (!focusFirst([...content.filter((one) => one.hasAttribute('autofocus')), ...stops])) focusFirst([body, dialog]);
  }
}
