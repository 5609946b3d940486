import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { RequestError } from '../../src/data/failure.js';
import { define } from '../../src/element/define.js';
import { property, state } from '../../src/element/property.js';
import { jsonObject, oneOf } from '../../src/element/rules.js';
import { WidgetElement } from '../../src/element/widget-element.js';
import type { FlowDefinition } from '../../src/flow/definition.js';
import { builtInStrings } from '../../src/i18n/catalogues.js';
import { prepare } from './prepare.js';
import { Session } from './session.js';
import { styles } from './ui-flow.styles.js';
import { template } from './ui-flow.template.js';

builtInStrings(() => import('./ui-flow.strings.js'));

/**
 * The flow comes from `flow`, else `src`, else a JSON script inside it. A state's view is its `template` file, or a child
 * `<template state="…">`. Views show in the shadow root, out of reach of the host page's styles, and use whichever
 * elements the page has loaded. docs/flows.md has the format.
 *
 * @summary Runs a microsite from one JSON file and plain HTML.
 * @event {CustomEvent<{ state: string, params: object, query: object }>} ui-enter - It has gone to a state.
 * @event {CustomEvent<{ action: string, status?: number, rule?: object, path?: string }>} ui-run - An action has finished, and this rule matched.
 * @event {CustomEvent<{ error: Error }>} ui-error - The flow has mistakes, or an action failed and no rule dealt with it. Cancel it to keep it out of the console.
 * @csspart view - The box around the present view.
 * @csspart progress - The bar that shows while it is busy.
 * @csspart problem - The message about a failure.
 * @csspart retry - The button that tries again.
 * @cssState busy - It is loading, or an action is running.
 * @cssState error - It shows a failure.
 *
 * @example
 * ```html
 * <ui-flow>
 *   <script type="application/json">
 *     { "start": "ask", "states": { "ask": {}, "thanks": {} }, "actions": { "join": { "next": "thanks" } } }
 *   </script>
 *   <template state="ask">
 *     <form on-submit="join"><label>Name <input name="name" required /></label> <button>Join</button></form>
 *   </template>
 *   <template state="thanks"><p>Welcome, {$form.name}.</p></template>
 * </ui-flow>
 * ```
 */
export class UiFlow extends WidgetElement {
  static override styles: CSSResultGroup = styles;

  /** The address of the flow's JSON file. */
  @property() src = '';

  /** The flow itself, in place of `src`. */
  @property({ converter: jsonObject() }) flow?: object;

  /** Settings to lay over the flow's `config`: an object, or JSON in the attribute. */
  @property({ converter: jsonObject() }) config?: Record<string, unknown>;

  /** Where states' addresses go: nowhere, after the page's `#`, or into its path. */
  @property({ converter: oneOf('memory', 'hash', 'history') }) mode: 'memory' | 'hash' | 'history' = 'memory';

  /** A path to put in front of states' addresses. */
  @property() base = '';

  /** @internal */
  @state() session?: Session;

  /** Why it could not start. @internal */
  @state() mistake?: Error;

  /** @internal */
  @state() isLoading = false;

  #turn = 0;

  /** The name of the present state. */
  get state(): string | undefined {
    return this.session?.flow.now.state;
  }

  /** The flow that is running, merged over what it extends. */
  get definition(): FlowDefinition | undefined {
    return this.session?.flow.definition;
  }

  /** Goes to a state, and resolves once its `load` has finished. */
  async go(state: string, params?: Record<string, unknown>): Promise<void> {
    await this.session?.flow.go({ state, params });
  }

  /** Runs an action, with `detail` as `$event.detail`, and resolves at the end of its chain. */
  async run(action: string, detail?: unknown): Promise<void> {
    await this.session?.flow.run(action, { detail });
  }

  /** Loads the flow again, and starts it afresh. */
  async restart(): Promise<void> {
    const turn = this.#stop();
    this.isLoading = true;
    try {
      // Its children may still be on their way.
      if (document.readyState === 'loading')
        await new Promise((next) => addEventListener('DOMContentLoaded', next, { once: true }));
      const [prepared] = await Promise.all([prepare(this), this.updateComplete]);
      if (turn === this.#turn && prepared) {
        this.session = new Session(this, prepared, this.renderRoot.querySelector('[part=view]')!);
        this.session.locator.start();
      }
    } catch (error) {
      if (turn === this.#turn) this.report((this.mistake = error as Error));
    }
    if (turn === this.#turn) this.isLoading = false;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated && !this.session && !this.isLoading) void this.restart();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Being moved is no reason to start again.
    queueMicrotask(() => this.isConnected || this.#stop());
  }

  /** @internal */
  report(error: Error): void {
    const isHeard = !this.dispatchEvent(new CustomEvent('ui-error', { detail: { error }, cancelable: true }));
    // The browser has logged a failed request already.
    if (!isHeard && !(error instanceof RequestError))
      console.error(error.message.replace(/^(<ui-flow>: )?/, '<ui-flow>: '));
  }

  /** @internal */
  onRetry(): void {
    // The button is about to go.
    this.renderRoot.querySelector<HTMLElement>('[part=view]')!.focus();
    if (this.session) this.session.handlers.retry();
    else void this.restart();
  }

  /** @internal */
  get isBusy(): boolean {
    return this.isLoading || !!this.session?.flow.now.busy;
  }

  /** @internal */
  get hasFailed(): boolean {
    return !!this.mistake || !!this.session?.flow.now.hasFailed;
  }

  protected override updated(changed: PropertyValues): void {
    this.setStates({ busy: this.isBusy, error: this.hasFailed });
    if (['src', 'flow', 'config', 'mode', 'base'].some((name) => changed.has(name)))
      queueMicrotask(() => this.isConnected && void this.restart());
  }

  protected override render(): TemplateResult {
    return template(this);
  }

  #stop(): number {
    this.session?.stop();
    this.session = this.mistake = undefined;
    this.isLoading = false;
    return ++this.#turn;
  }
}

define('ui-flow', UiFlow);

declare global {
  interface HTMLElementTagNameMap {
    'ui-flow': UiFlow;
  }
}
