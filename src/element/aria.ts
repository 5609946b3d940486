import { nothing, type LitElement } from 'lit';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- TypeScript demands this signature of a mixin's base
export type Constructor<T> = abstract new (...args: any[]) => T;

const MOVED = ['aria-label', 'aria-description', 'aria-expanded', 'aria-haspopup', 'aria-pressed', 'aria-current'];
const PARKED = MOVED.map((name) => `data-${name}`);

/**
 * For an element whose role belongs to a native control inside it. ARIA left on the host would be announced twice, so
 * it is parked as `data-aria-*`, and the template passes it on with `forwarded`.
 */
export function ForwardsAria<T extends Constructor<LitElement>>(Base: T): T {
  abstract class WithAria extends Base {
    /** Most have none, and are spared a second look for each. */
    #hasParked = false;

    static get observedAttributes(): string[] {
      return [...(Reflect.get(Base, 'observedAttributes', this) as string[]), ...MOVED, ...PARKED];
    }

    override attributeChangedCallback(name: string, before: string | null, value: string | null): void {
      if (PARKED.includes(name)) return void (this.#hasParked = true);
      if (!MOVED.includes(name)) return super.attributeChangedCallback(name, before, value);
      if (value === null) return;
      this.#hasParked = true;
      this.setAttribute(`data-${name}`, value);
      super.removeAttribute(name);
      this.requestUpdate();
    }

    override getAttribute(name: string): string | null {
      return (
        super.getAttribute(name) ??
        (this.#hasParked && MOVED.includes(name) ? super.getAttribute(`data-${name}`) : null)
      );
    }

    override removeAttribute(name: string): void {
      super.removeAttribute(name);
      if (!MOVED.includes(name)) return;
      super.removeAttribute(`data-${name}`);
      this.requestUpdate();
    }
  }
  for (const name of MOVED) {
    // The browser's own `ariaLabel` would not see a parked attribute.
    Object.defineProperty(WithAria.prototype, `aria${name[5]!.toUpperCase()}${name.slice(6).replace('sp', 'sP')}`, {
      get(this: Element) {
        return this.getAttribute(name);
      },
      set(this: Element, value: string | null) {
        if (value == null) this.removeAttribute(name);
        else this.setAttribute(name, value);
      },
    });
  }
  return WithAria;
}

/** A host's attribute, for binding to the same attribute of its control. */
export function forwarded(host: Element, name: string): string | typeof nothing {
  return host.getAttribute(name) ?? nothing;
}
