import type { Rule } from '../../src/element/rules.js';

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** A finite number. Text with more digits than a number can hold stays text, which `Intl` formats exactly. */
export function toAmount(value: unknown): number | string | undefined {
  const text = ['number', 'string', 'bigint'].includes(typeof value) ? String(value).trim() : '';
  if (!DECIMAL.test(text) || !Number.isFinite(+text)) return undefined;
  return typeof value !== 'number' && text.length > 15 ? text : +text;
}

export const amount: Rule<number | string | undefined> = {
  parse: toAmount,
  expected: 'a number with no separator but a decimal point, such as 1234.5',
  fallback: undefined,
};
