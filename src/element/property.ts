// Lighter than Lit's two decorators, since they serve only the one kind of decorator that the library is compiled with.
import type { PropertyDeclaration, ReactiveElement } from 'lit';

type Decorator = (prototype: ReactiveElement, name: string) => void;

/**
 * Declares a reactive property, with Lit's options. A `useDefault` property needs a first value, and goes back to it
 * when given `null` or `undefined`.
 */
export function property({ useDefault, ...options }: PropertyDeclaration = {}): Decorator {
  return (prototype, name) => {
    (prototype.constructor as typeof ReactiveElement).createProperty(name, options);
    return useDefault ? withDefault(name, options) : Object.getOwnPropertyDescriptor(prototype, name);
  };
}

/** Declares a reactive property that has no attribute. */
export function state(): Decorator {
  return property({ state: true });
}

/** Lit would note each default in a map for each instance. Here the constructor's write is a plain assignment. */
function withDefault(name: string, options: PropertyDeclaration): PropertyDescriptor {
  const [now, first] = [Symbol(), Symbol()];
  const attribute = String(options.attribute ?? name);
  /** The default of nearly every instance. Only one that starts otherwise keeps its own. */
  let usual: unknown;
  return {
    configurable: true,
    enumerable: true,
    get(this: Record<symbol, unknown>) {
      return this[now];
    },
    set(this: ReactiveElement & Record<symbol, unknown>, value: unknown) {
      const before = this[now];
      if (before === undefined) {
        if (value !== (usual ??= value)) this[first] = value;
        return void (this[now] = value);
      }
      this[now] = value ?? this[first] ?? usual;
      // Writing the default over itself still sets the attribute, as `input.type = 'text'` does.
      const isUnreflected = value === before && !!value && options.reflect && !this.hasAttribute(attribute);
      this.requestUpdate(name, isUnreflected ? '' : before, options);
    },
  };
}
