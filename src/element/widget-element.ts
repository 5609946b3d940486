import { adoptStyles, isServer, LitElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import type { Kernel, Tracker } from '../store/kernel.js';
import { existing } from '../store/shared.js';
import { renderAs } from './rendering.js';
import { warnWrong, type Rule } from './rules.js';
import { takeover } from './takeover.js';

let kernel: Kernel | undefined;

/**
 * The base of every element. It renders again when something that it read from a store changes, takes over
 * server-rendered markup, and checks the properties whose converter is a rule such as `oneOf`.
 */
export class WidgetElement extends LitElement {
  #tracker?: Tracker;
  #internals?: ElementInternals;
  #serverRendered = false;

  constructor() {
    super();
    if (isServer) {
      // A server calls `render` directly, without the update cycle.
      const render = this.render.bind(this);
      this.render = () => renderAs(this, render);
    }
  }

  /** The element's `ElementInternals`, attached on first use. */
  protected get internals(): ElementInternals {
    return (this.#internals ??= this.attachInternals());
  }

  /** Switches custom states, which pages style with `:state()`. Call it from `updated`. */
  protected setStates(states: Record<string, unknown>): void {
    for (const name in states) {
      if (states[name]) this.internals.states.add(name);
      else this.#internals?.states.delete(name);
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // The store may have changed while it was away.
    if (this.hasUpdated) this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#tracker?.stop();
  }

  override requestUpdate(name?: PropertyKey, before?: unknown, options?: PropertyDeclaration, ...rest: []): void {
    const rule = options?.converter as Rule<unknown> | undefined;
    if (rule?.parse) {
      const given = this[name as keyof this];
      const parsed = given == null || given === '' ? rule.fallback : rule.parse(given);
      if (parsed === undefined && given != null && given !== '') {
        warnWrong(this, (options?.attribute || String(name).toLowerCase()) as string, given, rule.expected);
      }
      const value = parsed ?? rule.fallback;
      if (value !== given) (this[name as keyof this] as unknown) = value;
    }
    super.requestUpdate(name, before, options, ...rest);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (!this.shadowRoot || isServer) return super.createRenderRoot();
    this.#serverRendered = true;
    // A strict content security policy blocks the server's <style>, but not adopted sheets.
    adoptStyles(this.shadowRoot, (this.constructor as typeof LitElement).elementStyles);
    return this.shadowRoot;
  }

  protected override scheduleUpdate(): void | Promise<unknown> {
    const ready = this.#serverRendered && takeover.ready?.(this);
    return ready ? ready.then(() => this.performUpdate()) : this.performUpdate();
  }

  protected override performUpdate(): void {
    if (!this.isUpdatePending) return;
    const update = (): void => renderAs(this, () => super.performUpdate());
    // The store is looked up, not imported: where nothing has loaded it, nothing can read it.
    this.#tracker ??= (kernel ??= existing<Kernel>('store'))?.tracker(() => this.requestUpdate());
    if (!this.#tracker) return update();
    this.#tracker.track(update);
    if (!this.isConnected) this.#tracker.stop();
  }

  protected override update(changed: PropertyValues): void {
    if (this.#serverRendered) {
      this.#serverRendered = false;
      takeover.adopt(this, () => this.render());
    }
    super.update(changed);
  }
}
