import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import type { Failure } from '../../src/data/failure.js';
import type { Status } from '../../src/data/place.js';
import { define } from '../../src/element/define.js';
import { property } from '../../src/element/property.js';
import { integer, oneOf, type Rule } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import { storePath } from '../../src/store/binding.js';
import { Feed, type Source } from './feed.js';
import { styles } from './ui-data.styles.js';
import { template } from './ui-data.template.js';

const seconds: Rule<number> = {
  parse: (value) => (Number(value) > 0 ? Number(value) : undefined),
  expected: 'a number of seconds above 0',
  fallback: 30,
};

/**
 * It draws nothing but its slots. With `into="members"` the data is `store.members`, the time it arrived is
 * `store.timestamps.members`, and its status is in `store.requests.members`.
 *
 * @summary Loads JSON into the store, and can keep it up to date.
 * @slot loading - What to show until there is data.
 * @slot error - What to show after a failure.
 * @event {CustomEvent<{ data: unknown }>} ui-load - Data is in the store: from a reply, a message, the cache or the page.
 * @event {CustomEvent<{ error: Failure }>} ui-error - A request failed, a message was refused, or the connection was lost.
 * @cssState loading - It has no data yet.
 * @cssState error - The last attempt failed.
 *
 * @example
 * ```html
 * <script type="application/json" data-ui-state>
 *   { "members": [{ "name": "Ada Lovelace" }] }
 * </script>
 * <ui-data src="/api/members" into="members" max-age="60">
 *   <p slot="loading">Loading the members…</p>
 *   <p slot="error" role="alert">The members could not be loaded.</p>
 * </ui-data>
 * ```
 */
export class UiData extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** An address that answers with JSON. For `sse` and `websocket` it is the stream's. */
  @property() src = '';

  /** The path in the store for the data. The default is `store.cache[src]`. */
  @property({ converter: storePath }) into = '';

  /** Seconds for which loaded data is used with no request. */
  @property({ attribute: 'max-age', converter: integer(undefined) }) maxAge?: number;

  /** How the data is kept up to date. It needs `into`. A `ws:` or `wss:` address implies `websocket`. */
  @property({ converter: oneOf('', 'poll', 'sse', 'websocket') }) live: '' | 'poll' | 'sse' | 'websocket' = '';

  /** Seconds between polls. */
  @property({ converter: seconds }) every = 30;

  /** The name of the server-sent events to take, if they have one. */
  @property() event = '';

  #described?: Feed;
  #running?: Feed;

  /** `idle`, `loading`, `refreshing` (older data is there), `ready` or `error`. */
  get status(): Status {
    return this.#feed?.state.status ?? 'idle';
  }

  /** Why the last attempt failed. */
  get error(): Failure | undefined {
    return this.#feed?.state.error;
  }

  /** The data, as it is in the store. */
  get data(): unknown {
    return this.#feed?.state.data;
  }

  /** @internal */
  get isWaiting(): boolean {
    return !!this.src && /idle|loading/.test(this.status);
  }

  /** Asks again whatever the data's age, or reconnects a stream. It never rejects: a failure is in `error`. */
  async refresh(): Promise<void> {
    await this.#feed?.refresh();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#follow();
  }

  protected override updated(changed: PropertyValues<this>): void {
    if (this.live && !this.into && (changed.has('live') || changed.has('into'))) {
      console.warn(`<ui-data>: live="${this.live}" needs a path in the store. Add one, such as into="members".`);
    }
    this.setStates({ loading: this.isWaiting, error: this.status === 'error' });
    this.#follow();
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  get #feed(): Feed | undefined {
    const { src, into, maxAge, every } = this;
    const via = this.live || (/^wss?:/i.test(src) ? 'websocket' : undefined);
    const source: Source = { src, into, maxAge, every, via: into ? via : undefined, event: this.event || undefined };
    if (JSON.stringify(source) !== JSON.stringify(this.#described?.source)) {
      this.#described = src ? new Feed(source) : undefined;
    }
    return this.#described;
  }

  /** It waits, because loading writes to the store, and because being moved is no reason to start again. */
  #follow(): void {
    queueMicrotask(() => {
      const previous = this.#running;
      this.#running = this.isConnected ? this.#feed : undefined;
      if (this.#running === previous) return;
      previous?.stop();
      this.#running?.start(() => this.#announce(), previous);
    });
  }

  #announce(): void {
    if (this.#running !== this.#feed) return;
    const { data, error } = this;
    const init = { bubbles: true, composed: true, detail: error ? { error } : { data } };
    this.dispatchEvent(error ? new CustomEvent('ui-error', init) : new CustomEvent('ui-load', init));
  }
}

define('ui-data', UiData);

declare global {
  interface HTMLElementTagNameMap {
    'ui-data': UiData;
  }
}
