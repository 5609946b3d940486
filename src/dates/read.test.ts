import { expect } from '@open-wc/testing';
import { dayOf, partsOf, today, toIso, toValue } from './day.js';
import { formatDay } from './format.js';
import { readDays } from './read.js';
import { firstWeekdayOf } from './week.js';
import { writeDays } from './write.js';

const LOCALES =
  `en en-GB en-CA en-ZA en-IN de de-CH nl fr fr-CA es pt it ca ro pl ru uk bg cs sk hu fi lt lv et hr sr el tr he ar
  ar-EG ar-SA fa fa-AF ur hi bn mr ta th ja zh zh-TW ko vi id sv da nb sw am ne my ky kk ps th-u-nu-thai zh-u-nu-hanidec
  ja-u-ca-japanese zh-TW-u-ca-roc ar-SA-u-ca-islamic-umalqura he-u-ca-hebrew zh-u-ca-chinese`.split(/\s+/);

function read(text, locale, isRange = false) {
  const days = readDays(text, locale, isRange);
  return typeof days === 'string' ? days : toValue(days);
}

function randomDays(seed) {
  return (from, to) => dayOf(from, 1, 1) + ((seed = (seed * 48271) % 2147483647) % ((to - from) * 365));
}

describe('reading a typed date', () => {
  for (const [locale, ...texts] of [
    ['de', '1.2.2026', '01.02.26', ' 1. 2.  2026 ', '1. Februar 2026', 'So., 1. Feb. 2026', '1 February 2026'],
    ['en-GB', '01/02/26', '1-2-2026', '1 2 2026', '1 Feb 2026', '1st of february 2026', '1feb26', '2026/2/1'],
    ['en-US', '2/1/26', 'Feb 1, 2026', '1 FEB 2026', '\u200e2/\u200e1/\u200e2026', '2/1/2026\u00a0', '2026年2月1日'],
    ['en-US', '2026-02-01', '2026-02-01T23:30:00-11:00', '2026-02-01T00:00:00.000Z', '2026-02-01 09:15'],
    ['fr', '1er février 2026', '1 fevr 2026'],
    ['ru', '1 февраля 2026 г.'],
    ['ar-EG', '١/٢/٢٠٢٦', '٠١\u200f/٠٢\u200f/٢٠٢٦', '١ فبراير ٢٠٢٦', '1/2/2026'],
    ['ja', '2026年2月1日', '２０２６／２／１', '２０２６年２月１日', '26/2/1', '2026年2月1日(日)', '1 Feb 26'],
    ['ko', '2026. 2. 1.', '2026년 2월 1일'],
    ['th', '1/2/2569', '1/2/2026', '1 ก.พ. 2569', '๑ กุมภาพันธ์ พ.ศ. ๒๕๖๙'],
    ['fa', '۱۴۰۴/۱۱/۱۲', '۲۰۲۶/۲/۱'],
  ]) {
    it(`reads ${texts[0]} and its kin in ${locale}`, () => {
      for (const text of texts) expect(read(text, locale), text).to.equal('2026-02-01');
    });
  }

  it('never rolls over or swaps an impossible date', () => {
    for (const text of ['2/30/2026', '13/2/2026', '2/29/1900', '0/1/2026', '1/1/0000', '2026-02-30', 'Mon Feb 1 2026'])
      expect(read(text, 'en-US'), text).to.equal('impossible');
    expect(read('1404/12/30', 'fa')).to.equal('impossible');
  });

  it('refuses what is incomplete or could mean two days', () => {
    const texts = ['soon', '1/2', 'Feb 2026', '1/2/6', '1/2/202', '1/2/20266', '1/2/2026/4', '10:11:12', '010226'];
    for (const text of [...texts, '1 Ju 2026', '1 Feb Mar 2026', '1/2/2026 BC', '1/2/2026' + ' x'.repeat(500)])
      expect(read(text, 'en-GB'), text).to.equal('unreadable');
    expect([read('01/02/2026', 'ja'), read('1/2/69', 'th')]).to.eql(['unreadable', 'unreadable']);
  });

  it('tells a weekday from a month of the same name', () => {
    expect([read('mar, 3 feb 2026', 'es'), read('3 mar 2026', 'es')]).to.eql(['2026-02-03', '2026-03-03']);
  });

  it('takes a two-digit year as the latest that is at most 20 years ahead', () => {
    const { year } = partsOf(today());
    const yearFor = (full) => parseInt(read(`1.1.${String(full).slice(2)}`, 'de'));
    expect([yearFor(year + 20), yearFor(year + 21)]).to.eql([year + 20, year - 79]);
    expect(read('1.1.0099', 'de')).to.equal('0099-01-01');
  });

  it('reads a range with any usual mark in the middle', () => {
    const texts = ['9/3/26-14/3/26', '9-3-2026 - 14-3-2026', '9 Mar 2026 to 14 Mar 2026', '2026-03-09/2026-03-14'];
    for (const text of [...texts, '2026年3月9日〜2026年3月14日', '2026-03-09T10:00Z – 2026-03-14T10:00Z'])
      expect(read(text, 'en-GB', true), text).to.equal('2026-03-09/2026-03-14');
    expect(['9/3/26', '14/3/26 - 9/3/26', '9/3/26 - 32/3/26'].map((text) => read(text, 'en-GB', true))).to.eql([
      'unreadable',
      'backwards',
      'impossible',
    ]);
  });

  it('reads back whatever a field shows, in every locale', () => {
    const random = randomDays(4);
    for (const locale of LOCALES) {
      const edges = [1, 99, 1404, 1447, 1582, 1900, 2569, 9999, 12026].map((year) => dayOf(year, 10, 9));
      for (const day of [
        ...edges,
        ...Array.from({ length: 20 }, (_, n) => (n % 2 ? random(1, 9999) : random(1900, 2100))),
      ])
        for (const days of [[day], [day, day + 40]]) {
          const text = writeDays(days, locale);
          expect(read(text, locale, days.length > 1), `${locale}: ${text}`).to.equal(toValue(days));
        }
    }
  });

  it('reads each locale’s written-out dates, and shows a day of our time in its own numbers', () => {
    const random = randomDays(11);
    for (const locale of LOCALES.filter((tag) => !tag.includes('hanidec'))) {
      for (const day of Array.from({ length: 12 }, () => random(1900, 2100))) {
        for (const text of ['medium', 'long', 'full'].map((dateStyle) => formatDay(day, locale, { dateStyle })))
          expect(read(text, locale), `${locale}: ${text}`).to.equal(toIso(day));
      }
    }
    const shown = ['en', 'de', 'ja', 'th', 'fa'].map((locale) => writeDays([dayOf(2026, 2, 1)], locale));
    expect(shown).to.eql(['02/01/2026', '01.02.2026', '2026/02/01', '01/02/2026', '۲۰۲۶/۰۲/۰۱']);
  });
});

describe('the first weekday', () => {
  it('is known without the browser’s week data too', () => {
    const days = () => ['en', 'en-GB', 'de', 'ar-EG', 'fa', 'pt', 'he', 'dv', 'es-419'].map(firstWeekdayOf);
    const expected = [0, 1, 1, 6, 6, 0, 0, 5, 1];
    expect(days()).to.eql(expected);
    const { prototype } = Intl.Locale;
    const members = Object.getOwnPropertyDescriptors(prototype);
    try {
      delete prototype.weekInfo;
      delete prototype.getWeekInfo;
      expect(days()).to.eql(expected);
    } finally {
      Object.defineProperties(prototype, members);
    }
  });
});
