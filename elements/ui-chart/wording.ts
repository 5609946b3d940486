import { forgiving } from '../../src/i18n/forgiving.js';
import { intl } from '../../src/i18n/formats.js';
import { getLocale } from '../../src/i18n/language.js';
import { t } from '../../src/i18n/translate.js';
import type { Dataset } from './dataset.js';
import { toNames } from './lists.js';
import type { UiChart } from './ui-chart.js';

type NumberOptions = Intl.NumberFormatOptions;
type DateOptions = Intl.DateTimeFormatOptions;

/** How a chart writes its names, numbers and dates. */
export interface Wording {
  /** Of the series. */
  names: string[];
  xName: string;
  value(value: number): string;
  share(share: number): string;
  /** The x of a point, in full. */
  x(index: number): string;
  valueTicks(ticks: number[]): string[];
  xTicks(ticks: number[]): string[];
}

const exponent = (value: number): number => Math.floor(Math.log10(Math.abs(value)) + 1e-9);
const isExtreme = (value: number): boolean => value !== 0 && (exponent(value) >= 15 || exponent(value) < -5);
const isMidnight = (time: number): boolean => new Date(time).setHours(0, 0, 0, 0) === time;

/** `unitsSold` and `units_sold` give "Units sold". Keys that say nothing give nothing. */
function nameOf(key: string = ''): string {
  if (/^(x|y|label|value|\d+)$/.test(key)) return '';
  const words = key.replace(/[_.]+/g, ' ').replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (first) => ` ${first.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** As short as can be, while each tick still differs from the next. */
function tickOptions(ticks: number[], compactFrom: number): NumberOptions {
  const largest = Math.max(...ticks.map(Math.abs));
  const needed = ticks.length > 1 ? exponent(largest) - exponent(ticks[1]! - ticks[0]!) + 1 : 15;
  const isCompact = largest >= compactFrom && needed <= 4;
  return {
    notation: isExtreme(largest) ? 'scientific' : isCompact ? 'compact' : 'standard',
    minimumSignificantDigits: 1,
    maximumSignificantDigits: Math.max(1, Math.min(15, needed)),
  };
}

/** Each tick names the smallest unit that sets it apart, and the larger one where that begins. */
function timeOptions(ticks: number[]): (time: number, index: number) => DateOptions {
  const dates = ticks.map((time) => new Date(time));
  const day: DateOptions = { month: 'short', day: 'numeric' };
  const startsDay = (index: number): boolean => dates[index]!.toDateString() !== dates[index - 1]?.toDateString();
  // Ticks on bars may fall at any time of day, and days apart.
  const isDaily = ticks.length > 1 && ticks.every((_, index) => startsDay(index));
  if (!isDaily && !ticks.every(isMidnight)) {
    const clock: DateOptions = { hour: 'numeric', minute: '2-digit' };
    if (ticks.some((time) => time % 60_000)) clock.second = '2-digit';
    if (ticks.some((time) => time % 1000)) clock.fractionalSecondDigits = 3;
    return (time, index) => (isMidnight(time) ? day : index && startsDay(index) ? { ...day, ...clock } : clock);
  }
  const startsYear = (index: number): boolean => dates[index]!.getFullYear() !== dates[index - 1]?.getFullYear();
  if (ticks.length < 2 || dates.some((date) => date.getDate() > 1)) {
    const spansYears = dates[0]?.getFullYear() !== dates.at(-1)?.getFullYear();
    return (_, index) => (spansYears && startsYear(index) ? { ...day, year: 'numeric' } : day);
  }
  if (dates.every((date) => !date.getMonth())) return () => ({ year: 'numeric' });
  return (_, index) => (startsYear(index) ? { month: 'short', year: 'numeric' } : { month: 'short' });
}

/** Call it while the host renders, which is when its language is known. */
export function wordingOf(host: UiChart, { kind, xs, categories, columns, xKey }: Dataset): Wording {
  const locale = getLocale();
  const numbers = (options: NumberOptions): Intl.NumberFormat => intl(Intl.NumberFormat, options, locale);
  const dates = (options: DateOptions): Intl.DateTimeFormat => intl(Intl.DateTimeFormat, options, locale);
  /** The author's options, or nothing if `Intl` refuses them. */
  const accepted = <T extends object>(attribute: string, options: T | undefined, isDate: boolean): T | undefined => {
    if (!options) return undefined;
    const Kind: new (locale: string, options?: object) => object = isDate ? Intl.DateTimeFormat : Intl.NumberFormat;
    const advice = `${attribute} is not valid. Use the options of Intl.${Kind.name}.`;
    const made = forgiving(host, Kind, options, [{ without: Object.keys(options) as never[], advice }]);
    const kept = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== '')) as T;
    return made === intl(Kind, {}, locale) ? undefined : kept;
  };
  const isDate = kind === 'day' || kind === 'moment';
  const format = accepted('format', host.format, false);
  const xFormat = kind === 'category' ? undefined : accepted('x-format', host.xFormat, isDate);
  // A day with no time is the same day in every zone.
  const dateFormat = xFormat && ({ ...xFormat, ...(kind === 'day' && { timeZone: undefined }) } as DateOptions);
  const hasSeconds = kind === 'moment' && xs.some((time) => time % 60_000);
  const fullDate: DateOptions = { dateStyle: 'medium' };
  if (kind === 'moment') fullDate.timeStyle = hasSeconds ? 'medium' : 'short';
  const usual = (value: number): NumberOptions =>
    isExtreme(value) ? { notation: 'scientific' } : Math.abs(value) < 1 ? { maximumSignificantDigits: 4 } : {};
  // Four digits may be a year.
  const plainYears = { useGrouping: 'min2' } as const;
  const writeX = (x: number): string =>
    isDate
      ? dates(dateFormat ?? fullDate).format(x)
      : numbers((xFormat as NumberOptions) ?? { ...usual(x), ...plainYears }).format(x);
  const writeTicks = (ticks: number[], options: NumberOptions): string[] =>
    ticks.map((tick) => numbers(tick ? options : { ...options, notation: 'standard' }).format(tick + 0));

  const given = toNames(host.series);
  const unnamed = t('Value');
  return {
    names: columns.map(({ key }, index) => given[index] || nameOf(key) || (columns.length > 1 ? key : unnamed)),
    xName: nameOf(xKey) || (isDate ? t('Date') : t('Item')),
    value: (value) => (Number.isNaN(value) ? '–' : numbers(format ?? usual(value)).format(value)),
    share: (share) => numbers({ style: 'percent', maximumFractionDigits: share < 0.1 ? 1 : 0 }).format(share),
    x: (index) => categories[index] ?? writeX(xs[index]!),
    valueTicks: (ticks) => writeTicks(ticks, { ...format, ...tickOptions(ticks, 10_000) }),
    xTicks(ticks) {
      if (xFormat) return ticks.map(writeX);
      if (!isDate) return writeTicks(ticks, { ...tickOptions(ticks, 100_000), ...plainYears });
      const optionsOf = timeOptions(ticks);
      return ticks.map((time, index) => dates(optionsOf(time, index)).format(time));
    },
  };
}
