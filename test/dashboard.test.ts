import { expect } from '@open-wc/testing';
import { readFile, setViewport } from '@web/test-runner-commands';
import { expectNoErrors, loadWatched } from './support/frame-errors.js';
import { startFrameHistory } from './support/frame-history.js';
import { harness } from './support/harness.js';
import { eventually, everyElement, focused, settled, shownText } from './support/inspect.js';
import { click, press, type } from './support/user.js';

const frame = Object.assign(document.createElement('iframe'), { title: 'Dashboard', width: 1100, height: 900 });
const find = (selector) => frame.contentDocument.querySelector(selector);
const figure = (name) => shownText(find(`#${name}`));
const number = (name) => Number(figure(name).replace(/[^\d.]/g, ''));
const rows = () => [...find('ui-table').shadowRoot.querySelectorAll('[part~=row]')];
const isAt = (hash) => eventually(() => expect(frame.contentWindow.location.hash).to.equal(hash));

async function load(start) {
  await loadWatched(frame, start);
  const page = frame.contentWindow;
  await eventually(() => {
    expect(everyElement(page.document).filter((one) => !one.matches(':defined')).length).to.equal(0);
    expect(rows().length).to.be.above(0);
  });
  await settled(page.document);
}

/** The axe of the outer page cannot see into the frame. */
async function violations() {
  const { contentWindow: page, contentDocument: inner } = frame;
  if (!page.axe)
    await new Promise((onload) =>
      inner.head.append(Object.assign(inner.createElement('script'), { src: harness.axeUrl, onload })),
    );
  for (const one of everyElement(inner))
    for (const animation of one.shadowRoot?.getAnimations() ?? []) animation.finish();
  const { violations } = await page.axe.run({ resultTypes: ['violations'] });
  return [...violations].flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

// One visit, in order, since each opening makes 100,000 orders.
describe('examples/dashboard', function () {
  this.timeout(120_000);
  before(async () => {
    await setViewport({ width: 1140, height: 940 });
    const page = (await readFile({ path: '../examples/dashboard/index.html' }))
      .replace('<head>', '<head><base href="/examples/dashboard/">')
      .replaceAll('node_modules/@org/widgets/', '/');
    frame.src = `${await harness.serve(page)}#/?status=Paid&country=Atlantis&placed=soon`;
    await load(() => document.body.append(frame));
    startFrameHistory();
  });
  afterEach(expectNoErrors);
  after(() => (frame.remove(), setViewport({ width: 800, height: 600 })));

  it('opens a deep link, passes over its wrong values, and has 100,000 orders without it', async () => {
    expect(['status', 'country', 'placed'].map((name) => find(`#filters [name=${name}]`).value)).to.eql([
      'Paid',
      '',
      '',
    ]);
    expect([figure('count'), rows().every((row) => shownText(row).includes('Paid'))]).to.eql([figure('toShip'), true]);
    expect(await violations()).to.eql([]);
    await click(find('#clear'));
    await eventually(() => expect(figure('count')).to.equal('100,000'));
  });

  it('keeps filters in the address, through Back and a reload', async () => {
    // Key by key, since each filters every order and one command has only so long.
    await press(...'tomas nunez');
    await isAt('#/?q=tomas+nunez');
    const found = figure('count');
    await click(find('#filters [name=placed]'));
    await type('2026-11-01/2026-11-29');
    await press('Enter');
    await isAt('#/?q=tomas+nunez&placed=2026-11-01%2F2026-11-29');
    await eventually(() => expect(figure('count')).not.to.equal(found));
    frame.contentWindow.history.back();
    await eventually(() => expect([figure('count'), find('#filters [name=placed]').value]).to.eql([found, '']));
    await load(() => frame.contentWindow.location.reload());
    expect([figure('count'), find('[name=q]').value]).to.eql([found, 'tomas nunez']);
    expect(rows().every((row) => shownText(row).includes('Tomás Núñez'))).to.be.true;
  });

  it('saves one order from a checked form, and undoes that', async () => {
    const [before, average] = [rows().map(shownText), number('average')];
    await click(rows()[0].querySelector('[part~=cell]'));
    await press('End', 'Enter', 'Enter');
    await eventually(() => expect(frame.contentDocument.activeElement.name).to.equal('customer'));
    await press('Tab', 'Tab', 'Control+a', 'Backspace', 'Enter');
    await eventually(() => expect(shownText(find('ui-dialog'))).to.include('Enter an amount'));
    expect(await violations()).to.eql([]);
    await press('Escape', 'Enter');
    await eventually(() => expect(find('ui-dialog').open).to.be.true);
    await settled(frame.contentDocument);
    expect(shownText(find('ui-dialog'))).not.to.include('Enter an amount');
    await press('Tab', 'Tab', 'Control+a');
    await type('90000');
    await press('Enter');
    await eventually(() => expect(shownText(rows()[0])).to.include('€90,000.00'));
    expect(rows().map(shownText).slice(1, 8)).to.eql(before.slice(1, 8));
    expect(number('average')).to.be.above(average);
    await eventually(
      () => expect(rows()[0].matches(':focus-within'), focused(frame.contentDocument).localName).to.be.true,
    );
    await eventually(() => expect(find('ui-toast').open).to.be.true);
    await click(find('ui-toast button'));
    await eventually(() => expect([shownText(rows()[0]), number('average')]).to.eql([before[0], average]));
  });

  it('exports the rows that pass the filters', async () => {
    const page = frame.contentWindow;
    const file = new Promise((made) => (page.URL.createObjectURL = (blob) => (made(blob), 'about:blank')));
    page.HTMLAnchorElement.prototype.click = () => {};
    await click(find('#export'));
    const [headings, ...lines] = (await (await file).text()).trim().split('\r\n');
    expect([headings, lines.length]).to.eql(['Order,Customer,Status,Placed,Country,Channel,Total', number('count')]);
  });

  it('fits a phone', async () => {
    frame.width = 320;
    const root = frame.contentDocument.documentElement;
    await eventually(() => expect([frame.contentWindow.innerWidth, root.scrollWidth]).to.eql([320, root.clientWidth]));
  });
});
