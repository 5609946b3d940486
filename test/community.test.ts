import { expect } from '@open-wc/testing';
import { readFile } from '@web/test-runner-commands';
import { expectNoErrors, loadWatched } from './support/frame-errors.js';
import { startFrameHistory } from './support/frame-history.js';
import { harness } from './support/harness.js';
import { eventually, everyElement, part, settled, shownText } from './support/inspect.js';
import { click, press, type } from './support/user.js';

const source = (name) => readFile({ path: `../examples/community/${name}` });
const tabs = [];
let address;

/** The example's own files. Its elements come from the built bundles, and its script's imports from the sources. */
async function serveExample() {
  const page = (await source('index.html'))
    .replace('<head>', '<head><base href="/examples/community/">')
    .replaceAll('node_modules/@org/widgets/', '/');
  return harness.serve(page);
}

async function open(route, width = 760) {
  const frame = Object.assign(document.createElement('iframe'), { src: address + route, width, height: 280 });
  tabs.push(frame);
  await loadWatched(frame, () => document.body.append(frame));
  startFrameHistory();
  const tab = {
    window: frame.contentWindow,
    /** Waits first, so as not to cut an import off. */
    reload: async () => {
      await tab.loaded();
      await loadWatched(frame, () => tab.window.location.reload());
    },
    /** Elements load as they appear, and move what is below them. */
    loaded: () =>
      eventually(async () => {
        await settled(frame.contentDocument);
        const awaited = everyElement(frame.contentDocument).filter((one) => !one.matches(':defined'));
        expect(awaited.map(({ localName }) => localName)).to.eql([]);
      }),
    find: (selector) =>
      eventually(async () => {
        const element = frame.contentDocument.querySelector(selector) ?? expect.fail(`There is no ${selector}.`);
        await tab.loaded();
        return element;
      }),
    click: async (selector) => click(await tab.find(selector)),
    shows: (text) => eventually(() => expect(shownText(frame.contentDocument.body)).to.include(text)),
    isAt: (hash) => eventually(() => expect(tab.window.location.hash).to.equal(hash)),
  };
  return tab;
}

async function post(tab, text) {
  const input = await tab.find('discussion-input');
  await click(everyElement(input.shadowRoot).find((one) => one.matches('textarea')));
  await type(text);
  await click(part(input, 'post'));
}

describe('examples/community', () => {
  before(async () => (address = await serveExample()));

  afterEach(() => {
    for (const frame of tabs.splice(0)) frame.remove();
    localStorage.removeItem('community');
    expectNoErrors();
  });

  it('opens deep links, and says when one leads nowhere', async () => {
    const tab = await open('#/members/mei');
    await tab.shows('Mount Moiwa at dawn');
    expect(tab.window.document.title).to.equal('Mei Tanaka · Waymark');
    for (const [hash, text] of [
      ['#/members/nobody', 'There is no such member'],
      ['#/members?q=zzz', 'Nobody matches that search'],
      ['#/shop', 'Page not found'],
    ]) {
      tab.window.location.hash = hash;
      await tab.shows(text);
    }
  });

  it('keeps a search in the address, through a click, Back and a reload', async () => {
    const tab = await open('');
    await tab.shows('9 members');
    await tab.click('[name=q]');
    await type('tomas h');
    await tab.isAt('#/members?q=tomas%20h');
    await tab.shows('1 member ');
    await tab.click('.people a');
    await tab.shows('Vereda de la Estrella');
    tab.window.history.back();
    await tab.shows('1 member ');
    await tab.reload();
    await tab.shows('1 member ');
    expect((await tab.find('[name=q]')).value).to.equal('tomas h');
  });

  it('comes back from a reload with its language, scheme, profile and comments', async () => {
    const tab = await open('#/settings');
    await tab.click('[value=es]');
    await tab.shows('Tu perfil');
    await tab.click('[value=dark]');
    await tab.click('[bind="member.name"]');
    await press('End');
    await type('-Reyes');
    await tab.click('nav [href="#/discussion"]');
    await post(tab, 'Hasta el sábado');
    await tab.reload();
    for (const text of ['Planea la próxima ruta', 'Responder', 'Noor Haddad-Reyes', 'Hasta el sábado', 'Padley Gorge'])
      await tab.shows(text);
    const { title, documentElement } = tab.window.document;
    expect([title, documentElement.lang, documentElement.dataset.uiScheme]).to.eql(['Debate · Waymark', 'es', 'dark']);
  });

  it('asks for a name before the discussion', async () => {
    const tab = await open('#/settings');
    await tab.click('[bind="member.name"]');
    await press('End', 'Shift+Home', 'Backspace');
    await tab.click('nav [href="#/discussion"]');
    await tab.shows('Add your name to join');
    await tab.click('[bind="member.name"]');
    await type('Sam');
    await tab.click('.notice a');
    await tab.shows('Padley Gorge');
  });

  it('keeps two tabs in step, each on its own page', async () => {
    const [one, other] = [await open('#/discussion'), await open('#/discussion')];
    await post(one, 'I can drive.');
    await eventually(async () => expect(shownText(await other.find('discussion-area'))).to.include('I can drive.'));
    await post(other, 'I have a map.');
    await eventually(async () =>
      expect(shownText(await one.find('discussion-area'))).to.match(/I have a map.*I can drive/),
    );
    await one.click('nav [href="#/settings"]');
    await one.click('[value=es]');
    await other.shows('Planea la próxima ruta');
    await other.isAt('#/discussion');
  });

  for (const scheme of ['light', 'dark']) {
    it(`fits 320 px and has no axe violation in ${scheme}`, async () => {
      const state = { settings: { language: 'en', scheme } };
      localStorage.community = JSON.stringify({ format: 1, version: 1, state });
      const tab = await open('', 320);
      const { document } = tab.window;
      await new Promise((onload) =>
        document.head.append(Object.assign(document.createElement('script'), { src: harness.axeUrl, onload })),
      );
      for (const [hash, text] of [
        ['#/members', 'Galway'],
        ['#/members/mei', 'the light was good'],
        ['#/discussion', 'Padley Gorge'],
        ['#/settings?needs=name', 'About you'],
      ]) {
        tab.window.location.hash = hash;
        await tab.shows(text);
        await tab.loaded();
        const { violations } = await tab.window.axe.run(document, { resultTypes: ['violations'] });
        expect(violations.map(({ id, nodes }) => `${hash}: ${id} at ${nodes[0].html}`).join('\n')).to.equal('');
        expect(document.documentElement.scrollWidth).to.be.at.most(document.documentElement.clientWidth);
      }
    });
  }

  it('has Spanish for every text', async () => {
    const texts = [...(await source('index.html')).matchAll(/\$t\['([^']+)'\]/g)].map(([, text]) => text);
    expect(JSON.parse(await source('es.json'))).to.have.all.keys([...new Set(texts), '{count} members']);
  });
});
