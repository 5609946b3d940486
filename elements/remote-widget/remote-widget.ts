import type { CSSResultGroup, TemplateResult } from 'lit';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, jsonObject, oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { getLocale } from '../../src/i18n/language.js';
import { addressOf } from './address.js';
import type { LoadError } from './failure.js';
import { Loader, type Status } from './loader.js';
import { versionOf, widgetIn } from './placement.js';
import { styles } from './remote-widget.styles.js';
import { template } from './remote-widget.template.js';

/** A timer that is set for longer fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * The widget arrives rendered and becomes a child of this element, so the page's `::part()` rules reach it and its events
 * bubble. Each version has a tag of its own, and all share the page's store. Its code runs in the page, so name only a
 * registry that you trust. Under Trusted Types, allow the policy `remote-widget`.
 *
 * A change of `href`, `params` or language loads it again, and the old widget stays meanwhile. If that fails, the old
 * one goes, unless it came from the same address. If only the widget's code fails, its HTML shows all the same.
 *
 * @summary Shows a widget from a registry, by name and version.
 * @slot - The fallback. It shows while there is no widget: on a server, with scripts off, while loading and after a failure.
 * @slot error - Takes the fallback's place after the last failure.
 * @slot widget - Where the widget goes. A server may fill it with the registry's HTML, which then is not asked for again.
 * @event {CustomEvent<{ widget: HTMLElement, version?: string }>} ui-load - The widget is in the page, and its code has run.
 * @event {CustomEvent<{ error: LoadError }>} ui-error - The last attempt failed.
 * @cssState loading - A widget is on its way.
 * @cssState ready - The widget is in the page, and its code has run.
 * @cssState error - The last attempt failed.
 *
 * @example
 * ```html
 * <remote-widget href="/registry/hello-card/1.x" params='{ "name": "Ada" }'>
 *   <p>Welcome back.</p>
 * </remote-widget>
 * ```
 */
export class RemoteWidget extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The widget's address in a registry, such as `https://widgets.example.com/hello-card/1.x`. */
  @property() href = '';

  /** Added to the query of `href`: a list as a repeated key, an object as JSON. */
  @property({ converter: jsonObject() }) params?: Record<string, unknown>;

  /** `lazy` waits until it is within about 200 px of the viewport. */
  @property({ converter: oneOf('lazy', 'eager') }) loading: 'lazy' | 'eager' = 'lazy';

  /** How often it tries again after no reply, a timeout, a 408, 429 or 5xx, or a module that did not arrive. */
  @property({ converter: integer(4) }) retries = 4;

  /** Milliseconds that each attempt may take, the widget's code included. */
  @property({ converter: integer(10_000, 1, LONGEST_TIMER) }) timeout = 10_000;

  #loader = new Loader(this, () => this.#announce());

  /** `idle` (no `href`, or not yet near the viewport), `loading`, `ready` or `error`. */
  get status(): Status {
    return this.#loader.status;
  }

  /** Why the last attempt failed, with its `kind`, the HTTP `status` and the registry's `code`. */
  get error(): LoadError | undefined {
    return this.#loader.error;
  }

  /** The widget's element, once there is one. */
  get widget(): HTMLElement | undefined {
    return widgetIn(this);
  }

  /** The exact version of the widget that shows. */
  get version(): string | undefined {
    return versionOf(this.widget);
  }

  /** @internal */
  get showsError(): boolean {
    return this.status === 'error' && !!this.querySelector(':scope > [slot=error]');
  }

  /** Asks the registry again, in view or not. It never rejects: a failure is in `error`. */
  async reload(): Promise<void> {
    if (!this.isConnected) return;
    // A change of `href` that was made just before belongs to this load.
    this.#loader.expire();
    this.requestUpdate();
    await this.updateComplete;
    await this.#loader.finished;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Being moved is no reason to start again.
    queueMicrotask(() => this.isConnected || this.#loader.stop());
  }

  protected override updated(): void {
    // Read during the update, so that it follows the language, and `params` that are a branch of the store.
    const url = this.href?.trim() ? addressOf(this.href, this.params) : undefined;
    const language = getLocale();
    queueMicrotask(() => this.isConnected && this.#loader.follow(url, language));
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #announce(): void {
    const { status, error, widget, version } = this;
    this.setStates({ loading: status === 'loading', ready: status === 'ready', error });
    // At once, so that a listener finds the right slot showing.
    this.requestUpdate();
    this.performUpdate();
    const init = { bubbles: true, composed: true };
    if (error) this.dispatchEvent(new CustomEvent('ui-error', { ...init, detail: { error } }));
    else if (status === 'ready')
      this.dispatchEvent(new CustomEvent('ui-load', { ...init, detail: { widget, version } }));
  }
}

define('remote-widget', RemoteWidget);

declare global {
  interface HTMLElementTagNameMap {
    'remote-widget': RemoteWidget;
  }
}
