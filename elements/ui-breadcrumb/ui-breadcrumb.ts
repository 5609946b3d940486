import type { CSSResultGroup, TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { define } from '../../src/element/define.js';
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

  #marked?: Element;

  /** @internal */
  markCurrent(): void {
    this.#marked?.removeAttribute('aria-current');
    const steps = [...this.querySelectorAll(':scope > :not(template)')];
    this.#marked = steps.some((step) => step.hasAttribute('aria-current')) ? undefined : steps.at(-1);
    this.#marked?.setAttribute('aria-current', 'page');
  }

  protected override firstUpdated(): void {
    this.markCurrent();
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
