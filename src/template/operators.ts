import { readPath } from '../store/path.js';

/** An object never takes part in arithmetic, where the language would call its methods. */
function plain(value: unknown): number {
  return (Object(value) === value ? NaN : value) as number;
}

function equal(a: unknown, b: unknown): boolean {
  // eslint-disable-next-line eqeqeq -- a parameter is text, and `$params.id == 7` should hold
  return a === b || plain(a) == plain(b);
}

export const UNARY: Record<string, (value: unknown) => unknown> = {
  '!': (value) => !value,
  '-': (value) => -plain(value),
  '+': (value) => +plain(value),
};

/** From the loosest binding to the tightest, as in JavaScript. The right side is worked out only if it is needed. */
export const BINARY: Record<string, (a: unknown, b: () => unknown) => unknown>[] = [
  { '||': (a, b) => a || b(), '??': (a, b) => a ?? b() },
  { '&&': (a, b) => a && b() },
  {
    '==': (a, b) => equal(a, b()),
    '!=': (a, b) => !equal(a, b()),
    '===': (a, b) => a === b(),
    '!==': (a, b) => a !== b(),
  },
  {
    '<': (a, b) => plain(a) < plain(b()),
    '>': (a, b) => plain(a) > plain(b()),
    '<=': (a, b) => plain(a) <= plain(b()),
    '>=': (a, b) => plain(a) >= plain(b()),
  },
  { '+': (a, b) => plain(a) + plain(b()), '-': (a, b) => plain(a) - plain(b()) },
  { '*': (a, b) => plain(a) * plain(b()), '/': (a, b) => plain(a) / plain(b()), '%': (a, b) => plain(a) % plain(b()) },
];

/** Reads data only, and gives nothing where there is nothing, so that a missing branch is no error. */
export function member(owner: unknown, key: unknown): unknown {
  if (typeof owner === 'string') return key === 'length' ? owner.length : undefined;
  return typeof key === 'string' || typeof key === 'number' ? readPath(owner, [String(key)]) : undefined;
}
