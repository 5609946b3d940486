import { expect, fixture, html } from '@open-wc/testing';
import { Page, test } from '../../src/testing/page.js';
import { harness } from '../../test/support/harness.js';
import { eventually, logged, part, settled, shownText } from '../../test/support/inspect.js';
import { distance, nextChange } from './distance.js';
import './ui-relative-time.js';

const words = (date, now, isDay = false) => {
  const { amount, unit } = distance(date, now, isDay);
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(amount, unit);
};

describe('<ui-relative-time>', () => {
  for (const [then, expected] of [
    ['2026-01-10T00:59:30', 'now'],
    ['2026-01-10T01:00:20', 'now'],
    ['2026-01-10T00:01', '59 minutes ago'],
    ['2026-01-09T23:00', '2 hours ago'],
    ['2026-01-09T00:30', 'yesterday'],
    ['2026-01-08T23:30', '2 days ago'],
    ['2025-12-20T12:00', '3 weeks ago'],
    ['2025-10-31T12:00', '3 months ago'],
    ['2025-01-05T12:00', 'last year'],
    ['2024-12-31T12:00', '2 years ago'],
    ['2026-01-11T09:00', 'tomorrow'],
  ]) {
    it(`calls ${then} "${expected}" at 1 a.m. on 10 January 2026`, () => {
      expect(words(new Date(then), new Date('2026-01-10T01:00'))).to.equal(expected);
    });
  }

  it('never sleeps through a change of words', () => {
    const date = new Date('2026-03-29T00:20:07');
    for (let now = +date - 3 * 86_400_000; now < +date + 3 * 86_400_000; now += 397_001) {
      const next = nextChange(date, new Date(now));
      expect(next).to.be.above(now);
      expect(words(date, new Date(next - 2))).to.equal(words(date, new Date(now)));
    }
  });

  it('takes ISO text, milliseconds and dates', async () => {
    const time = Date.now() - 5.5 * 60_000;
    const iso = new Date(time).toISOString();
    for (const value of [iso, iso.replace('T', ' ').replace('Z', '+00'), time, String(time), new Date(time)]) {
      const element = await fixture(html`<ui-relative-time .datetime=${value}></ui-relative-time>`);
      expect([shownText(element), part(element, 'time').dateTime]).to.eql(['5 minutes ago', iso]);
    }
  });

  it('takes a date with no time as a local day', async () => {
    const today = new Date().toLocaleDateString('sv');
    expect(shownText(await fixture(`<ui-relative-time datetime="${today}"></ui-relative-time>`))).to.equal('today');
  });

  it('shows its content, and warns once, for a date that does not exist', async () => {
    for (const wrong of ['soon', '2026-02-30', '03/04/2026']) {
      const warnings = await logged('warn', async () => {
        expect(
          shownText(await fixture(`<ui-relative-time datetime="${wrong}">a while ago</ui-relative-time>`)),
        ).to.equal('a while ago');
      });
      expect(warnings).to.have.length(1);
    }
  });

  it('follows a change of lang above it', async () => {
    const page = await fixture(html`<p><ui-relative-time .datetime=${Date.now() - 130_000}></ui-relative-time></p>`);
    page.lang = 'de';
    await settled();
    expect(shownText(page)).to.equal('vor 2 Minuten');
  });

  it('moves on by itself', async () => {
    const element = await fixture(html`<ui-relative-time .datetime=${Date.now() - 119_700}></ui-relative-time>`);
    await eventually(() => expect(shownText(element)).to.equal('2 minutes ago'));
  });

  test('runs one timer for a hundred instances', async () => {
    const markup = Array.from(
      { length: 100 },
      (_, index) => `<ui-relative-time datetime="${Date.now() - 100 * index}"></ui-relative-time>`,
    ).join('');
    const page = await Page.open({ harness, markup });
    let running = 0;
    const { setTimeout, clearTimeout } = page.window;
    page.window.setTimeout = (...args) => (running++, setTimeout.apply(page.window, args));
    page.window.clearTimeout = (id) => (id && running--, clearTimeout.call(page.window, id));
    await page.wake();
    expect(running).to.equal(1);
  });

  test('mends in place what a server said long ago', async () => {
    const served = await harness.renderOnServer(
      `<ui-relative-time datetime="${Date.now() - 130_000}"></ui-relative-time>`,
    );
    const page = await Page.open({ harness, markup: served.replace('2 minutes ago', 'now') });
    const time = part(page.all('ui-relative-time')[0], 'time');
    await page.wake('hydrated');
    expect([time.isConnected, time.textContent]).to.eql([true, '2 minutes ago']);
  });
});
