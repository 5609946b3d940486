import type { Rule } from '../../src/element/rules.js';
import { intl } from '../../src/i18n/formats.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Bytes, or a number with a unit. A kB is 1,000 bytes, as sizes are shown, and a KiB is 1,024. */
export const byteSize: Rule<number | undefined> = {
  parse(value) {
    const [, amount, prefix = '', binary] = /^(\d*\.?\d+)\s*(?:([kmgt])(i)?b|b)?$/i.exec(String(value).trim()) ?? [];
    const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
    return Math.round(Number(amount) * (binary ? 1024 : 1000) ** power) || undefined;
  },
  expected: 'a number of bytes, or a size such as 500 kB or 2 MB',
  fallback: undefined,
};

export function formatSize(bytes: number): string {
  let [amount, power] = [bytes, 0];
  // Rounding must not give "1,000 kB".
  for (; amount >= 999.5 && power < UNITS.length - 1; power++) amount /= 1000;
  return intl(Intl.NumberFormat, {
    style: 'unit',
    unit: UNITS[power],
    unitDisplay: power ? 'short' : 'long',
    maximumFractionDigits: amount < 100 ? 1 : 0,
  }).format(amount);
}
