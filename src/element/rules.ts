import type { ComplexAttributeConverter } from 'lit';

/**
 * What a property accepts. Given as its `converter`, it checks attributes and property writes alike: a wrong value
 * becomes `fallback`, with one warning.
 */
export interface Rule<T> extends ComplexAttributeConverter<T> {
  /** Returns `undefined` for a wrong value. Must return its own results unchanged. */
  parse(value: unknown): T | undefined;
  /** Completes the advice "Use …". */
  expected: string;
  fallback: T;
}

/** One of some keywords, in any case. The first is the default. */
export function oneOf<const T extends string>(...keywords: [T, ...T[]]): Rule<T> {
  return {
    parse: (value) => keywords.find((keyword) => keyword === String(value).trim().toLowerCase()),
    expected: `one of ${keywords.filter(Boolean).join(', ')}`,
    fallback: keywords[0],
  };
}

/** A whole number from `min` to `max`. */
export function integer<F extends number | undefined>(fallback: F, min = 0, max = Infinity): Rule<number | F> {
  return {
    parse(value) {
      const number = Number(value);
      return number === fallback || (Number.isInteger(number) && number >= min && number <= max) ? number : undefined;
    },
    expected: max === Infinity ? `a whole number of ${min} or more` : `a whole number from ${min} to ${max}`,
    fallback,
  };
}

/** An object, or the JSON text of one. */
export function jsonObject<T extends object>(): Rule<T | undefined> {
  return {
    parse(value) {
      try {
        const data: unknown = typeof value === 'string' ? JSON.parse(value.trim()) : value;
        return data && typeof data === 'object' && !Array.isArray(data) ? (data as T) : undefined;
      } catch {
        return undefined;
      }
    },
    expected: 'a JSON object, with its keys in double quotes',
    fallback: undefined,
  };
}

/** The one form of warning about a wrong value. */
export function warnWrong(element: Element, attribute: string, value: unknown, expected: string): void {
  console.warn(`<${element.localName}>: ${attribute}="${String(value)}" is not valid. Use ${expected}.`);
}

/** Text that is reflected as no attribute while it is empty: `pattern=""` would not mean the same. */
export const optionalText: ComplexAttributeConverter<string> = {
  fromAttribute: (value) => value ?? '',
  toAttribute: (value) => (value === '' ? null : value),
};
