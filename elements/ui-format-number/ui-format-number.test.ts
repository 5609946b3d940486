import { expect, fixture } from '@open-wc/testing';
import { store } from '../../src/store/index.js';
import { renderOnServer } from '../../test/support/harness.js';
import { logged, settled, shownText } from '../../test/support/inspect.js';
import './ui-format-number.js';

const markup = (attributes) => `<ui-format-number ${attributes}>None</ui-format-number>`;

describe('<ui-format-number>', () => {
  for (const [attributes, text, advice] of [
    ['value="1234.5"', '1,234.5'],
    ['value="0"', '0'],
    ['', 'None'],
    ['value="2026" no-grouping', '2026'],
    ['value="12345678901234567890.5"', '12,345,678,901,234,567,890.5'],
    ['value="1234.5" currency="EUR" lang="de"', '1.234,50 €'],
    ['value="5" type="currency" currency="CAD" currency-display="narrow-symbol"', '$5.00'],
    ['value="0.256" type="percent" maximum-fraction-digits="1" sign-display="except-zero"', '+25.6%'],
    ['value="3" type="unit" unit="kilometer" unit-display="long"', '3 kilometers'],
    ['value="18420" notation="compact"', '18K'],
    ['value="1,5"', 'None', 'decimal point'],
    ['value="5" type="currency"', '5', 'EUR'],
    ['value="5" type="currency" currency="euro" minimum-fraction-digits="1"', '5.0', 'EUR'],
    ['value="5" unit="parsec"', '5', 'kilometer'],
    ['value="5.25" currency="USD" minimum-fraction-digits="3" maximum-fraction-digits="1"', '$5.3', 'minimum'],
    ['value="5" currency="€" minimum-significant-digits="3" maximum-significant-digits="1"', '5', 'EUR'],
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

  it('follows the store, lang and the removal of an attribute', async () => {
    const element = await fixture(markup('bind="cart.total" value="0" currency="USD"'));
    expect(shownText(element)).to.equal('$0.00');
    store.cart = { total: '1234.5' };
    element.parentElement.lang = 'de';
    element.removeAttribute('currency');
    await settled();
    expect(shownText(element)).to.equal('1.234,5');
  });

  it('renders on a server', async () => {
    expect(await renderOnServer(markup('bind="total"'), { locale: 'de', state: { total: 1234.5 } })).to.contain(
      '1.234,5',
    );
  });
});
