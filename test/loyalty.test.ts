import { expect } from '@open-wc/testing';
import { readFile } from '@web/test-runner-commands';
import { loadFlow } from '../src/flow/index.js';
import { expectNoErrors, loadWatched } from './support/frame-errors.js';
import { startFrameHistory } from './support/frame-history.js';
import { harness } from './support/harness.js';
import { eventually, everyElement, focused, part, settled, shownText } from './support/inspect.js';
import { press, type } from './support/user.js';

let address, frame;

const page = () => frame.contentDocument;
const flow = () => page().querySelector('ui-flow');
const find = (selector) => everyElement(page()).find((one) => one.matches(selector));
const back = () => frame.contentWindow.history.back();
const reload = () => loadWatched(frame, () => frame.contentWindow.location.reload());

async function open(brand, route = '', width = 760) {
  frame = Object.assign(document.createElement('iframe'), {
    src: `${address}?brand=${brand}${route}`,
    width,
    height: 560,
  });
  await loadWatched(frame, () => document.body.append(frame));
  startFrameHistory();
}

/** Waits for a state's address and text, and for its elements to load. */
function reaches(route, text) {
  return eventually(async () => {
    await settled(page());
    expect(frame.contentWindow.location.hash.split('?')[0]).to.equal(route);
    expect(shownText(flow())).to.include(text);
    expect(find(':not(:defined), ui-flow:state(busy)')?.localName).to.equal(undefined);
  });
}

async function audit() {
  if (!frame.contentWindow.axe)
    await new Promise((onload) =>
      page().head.append(Object.assign(page().createElement('script'), { src: harness.axeUrl, onload })),
    );
  for (const one of everyElement(page())) for (const animation of one.getAnimations()) animation.finish();
  const { violations } = await frame.contentWindow.axe.run(page());
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).to.eql([]);
  expect(page().documentElement.scrollWidth).to.be.at.most(+frame.width);
}

async function signIn(password = 'espresso') {
  await reaches('#/sign-in', 'Password');
  find('[part=email]').focus();
  await type('noor@example.org');
  await press('Tab');
  await type(password);
  await press('Enter');
}

/** From the heading of the points view, which has the focus. */
async function writeComment() {
  await press('Tab', 'Tab', 'Enter');
  await reaches('#/comment', 'Your rating');
  await press('Tab', '5', 'Tab');
  await type('Lovely buns');
}

describe('examples/loyalty', () => {
  before(async () => {
    const html = await readFile({ path: '../examples/loyalty/index.html' });
    address = await harness.serve(
      html.replace('<head>', '<head><base href="/examples/loyalty/">').replaceAll('node_modules/@org/widgets/', '/'),
    );
  });

  afterEach(() => {
    frame?.remove();
    for (const brand of ['evergreen', 'marigold']) sessionStorage.removeItem(`loyalty-${brand}`);
    expectNoErrors();
  });

  it('has flow files with no mistakes, of which only one brand has the coupon', async () => {
    const files = ['flow', 'brands/evergreen', 'brands/marigold'];
    const flows = await Promise.all(files.map((file) => loadFlow(`/examples/loyalty/${file}.json`)));
    expect(flows.map(({ states }) => 'coupon' in states)).to.eql([false, false, true]);
  });

  for (const [brand, width, name, route, ending] of [
    ['evergreen', 760, 'Evergreen Circle', '#/thanks', 'Thank you for your feedback.'],
    ['marigold', 320, 'Marigold Club', '#/coupon/THANKS-20', 'THANKS-20 Copy code'],
  ]) {
    it(`takes a member of ${brand} from signing in to ${route} by keyboard, at ${width} px`, async () => {
      await open(brand, '', width);
      await reaches('#/sign-in', name);
      await audit();
      await signIn();
      await reaches('#/points', '1,240');
      await audit();
      await writeComment();
      await audit();
      await press('Tab', 'Enter');
      await reaches(route, ending);
      expect(focused(page()).localName).to.equal('h2');
      await audit();
      await reload();
      await reaches(route, ending);
      back();
      await reaches('#/points', '1,290');
    });
  }

  it('shows a wrong password in the form, and keeps the email', async () => {
    await open('evergreen');
    await signIn('decaf');
    await reaches('#/sign-in', 'do not match');
    expect(find('[part=email]').value).to.equal('noor@example.org');
    await audit();
  });

  it('keeps a half-written comment through Back and Forward', async () => {
    await open('evergreen');
    await signIn();
    await reaches('#/points', '1,240');
    await writeComment();
    back();
    await reaches('#/points', '1,240');
    frame.contentWindow.history.forward();
    await reaches('#/comment', 'Your rating');
    await eventually(() => expect(find('textarea').value).to.equal('Lovely buns'));
  });

  for (const [brand, link, route, text] of [
    ['evergreen', '#/comment', '#/comment', 'Your rating'],
    ['marigold', '#/coupon/GUESSED', '#/coupon/GUESSED', 'No coupon yet'],
    ['evergreen', '#/coupon/THANKS-20', '#/points', '1,240'],
  ]) {
    it(`leads ${link} of ${brand} through signing in to ${route}`, async () => {
      await open(brand, link);
      await signIn();
      await reaches(route, text);
    });
  }

  it('shows no points after signing out, Back included', async () => {
    await open('marigold');
    await signIn();
    await reaches('#/points', '1,240');
    await press('Tab', 'Enter');
    await reaches('#/sign-in', 'Password');
    back();
    await eventually(() => expect(frame.contentWindow.location.hash).to.include('then=%2Fpoints'));
    await reaches('#/sign-in', 'Password');
  });

  it("looks the same with and without the host page's styles", async () => {
    await open('marigold');
    await reaches('#/sign-in', 'Password');
    const names = [
      'color',
      'background-color',
      'border-top',
      'box-sizing',
      'font',
      'letter-spacing',
      'word-spacing',
      'text-align',
      'text-transform',
    ];
    const looks = () =>
      everyElement(part(flow(), 'view')).map((one) =>
        names.map((name) => getComputedStyle(one).getPropertyValue(name)).join(),
      );
    const inside = looks();
    expect(getComputedStyle(flow()).fontFamily).to.include('Courier');
    find('link[href="host.css"]').remove();
    expect(getComputedStyle(flow()).fontFamily).not.to.include('Courier');
    expect(looks()).to.eql(inside);
  });
});
