import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { focused } from '../../src/element/focus.js';
import { property } from '../../src/element/property.js';
import { integer } from '../../src/element/rules.js';
import { Anchored, placementRule } from '../../src/overlay/anchored.js';
import { Popup } from '../../src/overlay/popup.js';
import { controlOf } from '../../src/overlay/trigger.js';
import { styles } from './ui-tooltip.styles.js';
import { template } from './ui-tooltip.template.js';

/** Milliseconds for the pointer to cross from the target to the tooltip. */
const GRACE = 150;

/**
 * Wrap it around a control. It shows under the mouse and on keyboard focus, stays while the mouse is on it, and Escape
 * hides it. Screen readers get the text as the control's description. Touch screens never show it, so keep it to extras.
 *
 * @summary A few words about the control inside it.
 * @slot - The control.
 * @event {Event} ui-open - It has opened.
 * @event {CustomEvent<{ reason: string }>} ui-request-close - The user wants it closed. Cancel it to keep it open.
 * @event {Event} ui-close - It has closed.
 * @csspart panel - The bubble.
 *
 * @example
 * ```html
 * <ui-tooltip text="Members can see it at once"><ui-button>Publish</ui-button></ui-tooltip>
 * ```
 */
export class UiTooltip extends Anchored {
  static override styles: CSSResultGroup = styles;

  /** The words. */
  @property() text = '';

  /** Where it stands, if there is room: a side, and which of its ends it lines up with. */
  @property({ converter: placementRule('top') }) placement:
    | 'top'
    | 'top-start'
    | 'top-end'
    | 'bottom'
    | 'bottom-start'
    | 'bottom-end'
    | 'start'
    | 'start-start'
    | 'start-end'
    | 'end'
    | 'end-start'
    | 'end-end' = 'top';

  /** Milliseconds that the mouse must rest on the control. */
  @property({ converter: integer(400) }) delay = 400;

  readonly #popup = new Popup(this, { anchor: () => controlOf(this), placement: () => this.placement, gap: 8 });
  #timer?: ReturnType<typeof setTimeout>;
  #isHovered = false;
  #described?: Element | null;

  constructor() {
    super();
    const on = <K extends keyof HTMLElementEventMap>(
      type: K,
      listener: (event: HTMLElementEventMap[K]) => unknown,
    ): void => this.addEventListener(type, listener);
    // A menu or a dialog that the control opens may be inside this element too, and is not what it describes.
    on('pointerover', (event) => {
      const isOnIt = event.target === this || event.composedPath().includes(controlOf(this)!);
      if (event.pointerType !== 'touch') this.#hover(isOnIt);
    });
    on('pointerleave', () => this.#hover(false));
    on('focusin', () => this.#hasKeyboard && this.#soon(true, 0));
    on('focusout', () => this.#soon(false, 0));
    // Using the control answers the question, and may open something that the tooltip would cover.
    on('click', (event) => event.target !== this && this.#soon(false, 0));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    this.#isHovered = false;
  }

  /** @internal */
  describe(): void {
    const target = controlOf(this);
    this.#described?.removeAttribute('aria-description');
    this.#described = this.text && this.text !== target?.getAttribute('aria-label') ? target : null;
    this.#described?.setAttribute('aria-description', this.text);
  }

  protected override updated(): void {
    this.describe();
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  get #hasKeyboard(): boolean {
    return !!controlOf(this)?.matches(':focus-within') && !!focused()?.matches(':focus-visible');
  }

  #hover(isHovered: boolean): void {
    if (isHovered === this.#isHovered) return;
    this.#isHovered = isHovered;
    if (isHovered) this.#soon(true, this.delay);
    else if (!this.#hasKeyboard) this.#soon(false, GRACE);
  }

  #soon(isWanted: boolean, delay: number): void {
    const act = (): void => (isWanted ? void (this.open = true) : this.#popup.dismiss('outside'));
    clearTimeout(this.#timer);
    if (!delay) act();
    else if (this.isConnected) this.#timer = setTimeout(act, delay);
  }
}

define('ui-tooltip', UiTooltip);

declare global {
  interface HTMLElementTagNameMap {
    'ui-tooltip': UiTooltip;
  }
}
