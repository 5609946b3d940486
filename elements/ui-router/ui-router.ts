import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { stage } from '../../src/views/stage.js';
import '../ui-route/ui-route.js';
import { styles } from './ui-router.styles.js';
import { template } from './ui-router.template.js';

/**
 * Links anywhere on the page then navigate without a reload, and those to the present route get `aria-current`. After a
 * navigation the title changes, the focus moves to the new view, and the page scrolls to the top or to where Back left
 * it. `store.route` tells where the user is.
 *
 * @summary Shows the `<ui-route>` inside it that matches the page's address.
 * @slot - The routes, and anything that shows around them all.
 * @event {CustomEvent<{ error: unknown }>} ui-error - A guard threw, a module did not load, or redirects looped. Cancel it to keep it out of the console.
 * @cssState loading - A guard or a module is being waited for.
 *
 * @example
 * ```html
 * <ui-router mode="hash">
 *   <ui-route path="/" page-title="Members">
 *     <template><p>Meet <a href="#/members/7">our newest member</a>.</p></template>
 *   </ui-route>
 *   <ui-route path="/members/:id" page-title="Member {$params.id}">
 *     <template><p>This is member {$params.id}.</p></template>
 *   </ui-route>
 *   <ui-route fallback><template>Not found</template></ui-route>
 * </ui-router>
 * ```
 */
export class UiRouter extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** `history` uses the path, and needs a server that answers each with this page. `hash` uses `#/…` or `#!/…`. */
  @property({ converter: oneOf('history', 'hash') }) mode: 'history' | 'hash' = 'history';

  /** In history mode, the path that the app lives under. Links outside it are left to the browser. */
  @property() base = '/';

  override connectedCallback(): void {
    super.connectedCallback();
    stage.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    stage.delete(this);
  }

  /** @internal */
  waiting(loading: boolean): void {
    this.setStates({ loading });
  }

  protected override updated(): void {
    stage.review();
  }

  protected override render(): TemplateResult {
    return template();
  }
}

define('ui-router', UiRouter);

declare global {
  interface HTMLElementTagNameMap {
    'ui-router': UiRouter;
  }
}
