import { intl } from '../../src/i18n/formats.js';
import { toDate } from '../../src/i18n/moment.js';
import { t } from '../../src/i18n/translate.js';
import type { Column, Field } from './columns.js';

export function isBlank(value: unknown): boolean {
  return value == null || Number.isNaN(value) || (typeof value === 'string' && !value.trim());
}

/** Back ends send decimals as text, to keep their digits. */
export function toNumber(value: unknown): number | undefined {
  const number = /^(number|string|bigint)$/.test(typeof value) && !isBlank(value) ? Number(value) : NaN;
  return Number.isNaN(number) ? undefined : number;
}

export function toBoolean(value: unknown): boolean {
  return !!value && value !== 'false' && value !== '0';
}

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (isBlank(value)) return '';
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return value.map(toText).join(', ');
  if (value instanceof Date) return value.toJSON() ?? '';
  return Object.values(value!)
    .filter((part) => typeof part !== 'object')
    .join(', ');
}

/** Works each value out once: a column's values repeat, and reading or writing a date is slow. */
export function remembering<T>(convert: (value: unknown) => T): (value: unknown) => T {
  const known = new Map<unknown, T>();
  return (value) => known.get(value) ?? known.set(value, convert(value)).get(value)!;
}

/** How a column shows a value. One that is not of the column's type is shown as it is. */
export function writer(
  type: Field['type'],
  format: Column['format'],
  locale: string,
  onRefused: (cause: string) => void,
): (value: unknown) => string {
  const make = <T>(Kind: new (locale: string, options?: object) => T, usual: object, extra?: object): T => {
    try {
      return intl(Kind, { ...(format ?? usual), ...extra }, locale);
    } catch (error) {
      onRefused((error as Error).message);
      format = undefined;
      return intl(Kind, usual, locale);
    }
  };
  if (type === 'number') {
    const numbers = make(Intl.NumberFormat, {});
    return (value) => (toNumber(value) === undefined ? toText(value) : numbers.format(value as number));
  }
  if (type === 'date') {
    const moments = make(Intl.DateTimeFormat, { dateStyle: 'medium' });
    // A day with no time is the same day in every zone.
    const days = make(Intl.DateTimeFormat, { dateStyle: 'medium' }, { timeZone: undefined });
    return (value) => {
      const moment = toDate(value);
      return moment ? (moment.isDay ? days : moments).format(moment.date) : toText(value);
    };
  }
  return type === 'boolean' ? (value) => (isBlank(value) ? '' : toBoolean(value) ? t('Yes') : t('No')) : toText;
}
