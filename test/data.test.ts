import { expect } from '@open-wc/testing';
import { stateScript } from '../src/store/page-state.js';
import { Page, test } from '../src/testing/page.js';
import { backEnd } from './support/back-end.js';
import { harness } from './support/harness.js';
import { eventually, part } from './support/inspect.js';
import { stream } from './support/stream.js';

const open = (markup, mode) => Page.open({ harness, markup }, { mode });
const card = (src, more = '') => `<profile-card src="${src}" ${more}></profile-card>`;
const shows = (page, names) =>
  eventually(() => expect(page.all('profile-card').map((one) => part(one, 'name')?.textContent)).to.eql(names));
const named = () => backEnd(({ path }) => ({ body: { name: path.slice(1) } }));

describe('widgets and the data layer', () => {
  test('fifty cards make one request', async () => {
    const { url, requests } = named();
    const page = await open(card(`${url}/Ada`).repeat(50));
    await page.wake();
    await shows(page, Array(50).fill('Ada'));
    expect(requests).to.have.length(1);
  });

  test('different widgets share a batch, and a failure reaches only its own', async () => {
    const responses = { '/ada': { body: { name: 'Ada' } }, '/gone': { status: 404 }, '/tags': { body: ['a'] } };
    const { url, requests } = backEnd(() => ({ body: { responses } }));
    const page = await open('');
    await Promise.all([page.load('profile-card'), page.load('ui-data')]);
    (await page.import('data')).configure({ baseUrl: url, batch: { url: '/batch' } });
    page.main.innerHTML = `${card('/ada')}${card('/gone')}<ui-data src="/tags" into="tags"></ui-data>`;
    await shows(page, ['Ada', undefined]);
    expect(page.all('profile-card')[1].matches(':state(error)')).to.equal(true);
    expect([page.all('ui-data')[0].data[0], requests.length]).to.eql(['a', 1]);
  });

  for (const mode of ['client-rendered', 'hydrated']) {
    test(`data that came with a ${mode} page needs no request, unless it is too old`, async () => {
      const { url, requests } = named();
      const [ada, ahead, old] = ['Ada', 'Ahead', 'New'].map((name) => `${url}/${name}`);
      const state = {
        cache: { [ada]: { name: 'Ada' }, [ahead]: { name: 'Ahead' }, [old]: { name: 'Old' } },
        timestamps: { [ahead]: Date.now() + 600_000, [old]: 1 },
        tags: ['a'],
      };
      const cards = card(ada) + card(ahead, 'max-age="60"') + card(old, 'max-age="60"');
      const page = await open(`${stateScript(state)}${cards}<ui-data src="${url}/tags" into="tags"></ui-data>`, mode);
      await page.wake(mode);
      await shows(page, ['Ada', 'Ahead', 'New']);
      expect(requests.map(({ path }) => path)).to.eql(['/New']);
    });
  }

  test('a card on screen outlasts a full cache, and follows a save', async () => {
    const { url } = backEnd(({ method }) => (method === 'PUT' ? { status: 204 } : { body: { name: 'Ada' } }));
    const page = await open(card(`${url}/1`));
    const { configure, model } = await page.import('data');
    configure({ cacheSize: 0 });
    await page.wake();
    await model(url).findOne(2);
    await shows(page, ['Ada']);
    await model(url).save({ id: 1, name: 'Augusta' });
    await shows(page, ['Augusta']);
  });

  test('two copies of the library share settings, requests, errors and the cache', async () => {
    const { url, requests } = backEnd(() => ({ status: 404 }));
    const page = await open('');
    const [one, other] = await Promise.all([page.import('data'), page.import('data', 'second')]);
    one.configure({ baseUrl: url });
    const errors = await Promise.all(
      [one, other].map((copy) =>
        copy
          .resource('/x')
          .load()
          .catch((error) => error),
      ),
    );
    expect([requests.length, errors[1] instanceof other.RequestError]).to.eql([1, true]);
    other.flush();
    expect(one.resource('/x').status).to.equal('idle');
  });

  test('configured headers follow a redirect within the origin, and none out of it', async () => {
    const other = await stream('sse');
    const { url, requests } = backEnd(({ path }) =>
      path === '/here' ? { body: 1 } : { status: 302, headers: { location: path === '/in' ? 'here' : other.url } },
    );
    const { configure, request } = await (await open('')).import('data');
    configure({ headers: { 'x-key': 'sample' }, retries: 0 });
    expect([await request(`${url}/in`), requests[1].headers['x-key']]).to.eql([1, 'sample']);
    expect(await request(`${url}/out`).catch(({ kind }) => kind)).to.equal('network');
    expect((await other.order()).attempts).to.eql([]);
  });
});
