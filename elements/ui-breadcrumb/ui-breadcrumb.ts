import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { styles } from './ui-breadcrumb.styles.js';
import { template } from './ui-breadcrumb.template.js';

builtInStrings(() => import('./ui-breadcrumb.strings.js'));

/**
 * The last child gets `aria-current="page"`, unless a child has that attribute already. For a trail that stops short of
 * the present page, give its last link `aria-current="false"`.
 *
 * @summary The trail of links from the top of a site to the present page.
 * @slot - Plain links. The last may be a `<span>`.
 * @slot step-0 - The list's first item. The breadcrumb puts each child in its slot, so write none of these.
 * @slot step-1 - The second.
 * @slot step-2 - The third, and so on for as many as there are.
 *
 * @example
 * ```html
 * <ui-breadcrumb>
 *   <a href="/">Home</a>
 *   <a href="/walks">Walks</a>
 *   <span>Ridge walk</span>
 * </ui-breadcrumb>
 * ```
 */
export class UiBreadcrumb extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** Names it for screen readers. The default is "Breadcrumb". */
  @property() label = '';

  /** Each step gets a slot in a list item of its own. @internal */
  @state() slots: string[] = [];

  #marked?: Element;
  #observer?: MutationObserver;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  #arrange(): void {
    this.#marked?.removeAttribute('aria-current');
    const steps = [...this.querySelectorAll(':scope > :not(template)')];
    this.#marked = steps.some((step) => step.hasAttribute('aria-current')) ? undefined : steps.at(-1);
    this.#marked?.setAttribute('aria-current', 'page');
    this.slots = steps.map((step, index) => (step.slot = `step-${index}`));
  }

  protected override updated(): void {
    if (this.#observer || !this.isConnected) return;
    (this.#observer = new MutationObserver(() => this.#arrange())).observe(this, { childList: true });
    // Not before the first render, which must match a server's.
    queueMicrotask(() => this.#arrange());
  }

  protected override render(): TemplateResult {
    return template(this);
  }
}

define('ui-breadcrumb', UiBreadcrumb);

declare global {
  interface HTMLElementTagNameMap {
    'ui-breadcrumb': UiBreadcrumb;
  }
}
