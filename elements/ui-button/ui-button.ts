import { LitElement, type CSSResultGroup, type TemplateResult } from 'lit';
import { afterDispatch, clickNow } from '../../src/element/after-dispatch.js';
import { ForwardsAria } from '../../src/element/aria.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf, optionalText } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { FormControl } from '../../src/forms/form-control.js';
import { isStandIn, submitWith, watchEnter } from '../../src/forms/stand-in.js';
import { styles } from './ui-button.styles.js';
import { template } from './ui-button.template.js';

const reflected = { converter: optionalText, reflect: true, useDefault: true };

/** An icon font's glyph is written as a word, which its markup hides from screen readers. */
const showsWord = (node: Node): boolean =>
  node.nodeName !== '#comment' &&
  !(node as Element).matches?.('svg, [aria-hidden=true]') &&
  /[\p{L}\d]{2}/u.test(node.textContent!);

/**
 * In a form it submits, as a native button does. Name one that shows only an icon with `aria-label`.
 *
 * @summary A button, or a link that looks like one.
 * @slot - The label, with any icons.
 * @csspart button - The native button or link.
 * @cssproperty --ui-button-radius - The corner radius.
 * @cssproperty --ui-button-font-weight - The weight of the label.
 *
 * @example
 * ```html
 * <ui-button variant="primary">Save changes</ui-button>
 * <ui-button>Cancel</ui-button>
 * <ui-button variant="ghost" size="small" href="/help">Read the guide</ui-button>
 * <ui-button variant="danger" size="large">Delete account</ui-button>
 * <ui-button variant="primary" loading>Saving</ui-button>
 * <ui-button disabled>Publish</ui-button>
 * ```
 */
export class UiButton extends ForwardsAria(FormControl(WidgetElement)) {
  static override styles: CSSResultGroup = styles;
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  /** How much it stands out. Use `primary` once in a view. */
  @property({ converter: oneOf('secondary', 'primary', 'ghost', 'danger'), reflect: true, useDefault: true })
  variant: 'secondary' | 'primary' | 'ghost' | 'danger' = 'secondary';

  /** The height and text size, in step with fields of the same size. */
  @property({ converter: oneOf('medium', 'small', 'large'), reflect: true, useDefault: true })
  size: 'small' | 'medium' | 'large' = 'medium';

  /** What a click does to its form. */
  @property({ converter: oneOf('submit', 'reset', 'button'), reflect: true, useDefault: true })
  type: 'submit' | 'reset' | 'button' = 'submit';

  /** Sent under `name` when this button submits the form. */
  @property(reflected) value = '';

  /** Replaces the form's `action` when this button submits it. */
  @property(reflected) formAction = '';

  /** Replaces the form's `method`. */
  @property(reflected) formMethod = '';

  /** Replaces the form's `enctype`. */
  @property(reflected) formEnctype = '';

  /** Replaces the form's `target`. */
  @property(reflected) formTarget = '';

  /** Submits the form without checking it. */
  @property({ type: Boolean, reflect: true, useDefault: true }) formNoValidate = false;

  /** Shows a spinner and ignores clicks. It keeps its width and its focus. */
  @property({ type: Boolean, reflect: true, useDefault: true }) loading = false;

  /** Makes it a link to this address. */
  @property({ reflect: true }) href?: string;

  /** Where the link opens. */
  @property() target?: string;

  /** The link's relation to this page. */
  @property() rel?: string;

  /** Makes the link a download, under this file name if one is given. */
  @property() download?: string;

  constructor() {
    super();
    // On the host and first of all, to hear a label's click too, and to hide a click from the page's listeners.
    this.addEventListener('click', this.#onClick, true);
  }

  /** @internal */
  get isInert(): boolean {
    return this.isDisabled || this.loading;
  }

  /** It has a name, and shows no word. A server cannot see the content, and goes by the name. @internal */
  get isIcon(): boolean {
    return !!this.getAttribute('aria-label') && ![...(this.childNodes ?? [])].some(showsWord);
  }

  /** A listener for new content, which only matters to a button with a name of its own. @internal */
  get onContent(): (() => void) | undefined {
    return this.getAttribute('aria-label') ? () => this.requestUpdate() : undefined;
  }

  /** Acts as if the user had clicked it. */
  override click(): void {
    this.performUpdate();
    clickNow(this.shadowRoot!.querySelector('[part]')!);
  }

  /** @internal */
  override formAssociatedCallback(form: HTMLFormElement | null): void {
    super.formAssociatedCallback(form);
    watchEnter(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    watchEnter(this);
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #onClick(event: Event): void {
    if (this.isInert) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (this.form && this.href == null && !isStandIn(event.target)) {
      afterDispatch(event, () => this.#activate());
    }
  }

  #activate(): void {
    const { form, type } = this;
    if (!form || this.isDisabled) return;
    if (type === 'submit') submitWith(this, form);
    else if (type === 'reset') HTMLFormElement.prototype.reset.call(form);
  }
}

define('ui-button', UiButton);

declare global {
  interface HTMLElementTagNameMap {
    'ui-button': UiButton;
  }
}
