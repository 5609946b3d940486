/** In the order of their numbers. */
export const WEEKDAYS = ['sun', 'mon', 'tue', 'wed', 'thu', 'fri', 'sat'] as const;

// The regions of Unicode CLDR's week data whose week does not start on Monday.
const SUNDAY =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const SATURDAY = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';

interface WithWeek {
  weekInfo?: { firstDay: number };
  getWeekInfo?(): { firstDay: number };
}

/** The number of the weekday that a locale's week starts on. Sunday is 0. */
export function firstWeekdayOf(tag: string): number {
  const locale: Intl.Locale & WithWeek = new Intl.Locale(tag);
  const week = locale.getWeekInfo?.() ?? locale.weekInfo;
  if (week) return week.firstDay % 7;
  const region = locale.maximize().region ?? '001';
  if (region === 'MV') return 5;
  return SUNDAY.includes(region) ? 0 : SATURDAY.includes(region) ? 6 : 1;
}
