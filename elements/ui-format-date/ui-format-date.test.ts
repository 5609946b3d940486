import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { renderOnServer } from '../../test/support/harness.js';
import { logged, part, settled, shownText } from '../../test/support/inspect.js';
import './ui-format-date.js';

const markup = (attributes) => `<ui-format-date ${attributes}>None</ui-format-date>`;
const DAY = 'date="2026-03-09"';
const TIME = 'date="2026-03-09T23:30:00Z"';

describe('<ui-format-date>', () => {
  for (const [attributes, text, advice] of [
    [DAY, '3/9/2026'],
    ['', 'None'],
    [`${DAY} date-style="long" lang="fr"`, '9 mars 2026'],
    [`${DAY} weekday="long" month="short" day="numeric"`, 'Monday, Mar 9'],
    [`${DAY} time-zone="Pacific/Pago_Pago"`, '3/9/2026'],
    [`${DAY} time-zone="Pacific/Kiritimati" date-style="medium" time-style="short"`, 'Mar 9, 2026'],
    [`${TIME} time-zone="Asia/Tokyo" date-style="medium" time-style="short" lang="de"`, '10.03.2026, 08:30'],
    [`${TIME} time-zone="UTC" hour="numeric" minute="2-digit" hour-cycle="h23" time-zone-name="short"`, '23:30 UTC'],
    ['date="2026-02-30"', 'None', 'ISO 8601'],
    [`${TIME} time-zone="Mars/Olympus" month="long"`, 'March', 'Europe/Paris'],
    [`${TIME} time-zone="Asia/Tokyo" date-style="long" hour="numeric"`, 'March 10, 2026', 'not both'],
  ]) {
    it(`shows ${text} for [${attributes}]${advice ? ', with one warning' : ''}`, async () => {
      const warnings = await logged('warn', async () => {
        const element = await fixture(markup(attributes));
        element.requestUpdate();
        await settled();
        expect(shownText(element)).to.equal(text);
      });
      expect(warnings.map((line) => line.includes(advice))).to.eql(advice ? [true] : []);
    });
  }

  it('follows the store and lang, and gives machines the date', async () => {
    const element = await fixture(markup('bind="joined" date-style="long" time-zone="UTC"'));
    store.joined = '2026-03-09';
    element.parentElement.lang = 'de';
    await settled();
    expect([shownText(element), part(element, 'time').dateTime]).to.eql(['9. März 2026', '2026-03-09']);
    store.joined = 0;
    await settled();
    expect(part(element, 'time').dateTime).to.equal('1970-01-01T00:00:00.000Z');
  });

  it('renders on a server', async () => {
    expect(await renderOnServer(markup(`${DAY} date-style="long"`), { locale: 'pl' })).to.contain('9 marca 2026');
  });
});
