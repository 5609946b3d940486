import assert from 'node:assert/strict';
import { after, before, it } from 'node:test';
import { Redis } from 'ioredis';
import { start, until, widgets } from '../support/command.js';
import { serve } from '../support/http.js';
import { element, makeFolder, readFiles, writeFiles } from '../support/site.js';
import { startRedis } from './servers.js';

let redis;
let isHolding = false;
const workers = [];
const api = await serve(
  (request, response) =>
    (isHolding && request.url === '/130') || response.end(JSON.stringify({ name: `Member ${request.url}` })),
);
const root = makeFolder({
  'site.json': {
    url: 'https://a.example',
    api: api.url,
    locales: ['en', 'ar'],
    stylesheets: ['site.scss'],
    theme: { brand: '#0b57d0' },
  },
  'site.scss': 'a { color: $brand }',
  'widgets.config.ts': 'export default { filters: { twice: (text) => `${text}${text}` } };',
  ...element('my-card', `@property() name = ''; render() { return html\`\${t('Hello')} \${this.name}\`; }`),
  'elements/my-card/widget.json': { timeout: 60_000 },
  'elements/my-card/server.ts': 'export default async ({ params, fetch }) => (await fetch(`/${params.id}`)).json();',
  'locales/ar.po': 'msgid "Hello"\nmsgstr "مرحبا"\n',
  'data/all.json': Array.from({ length: 150 }, (_, id) => ({ id })),
  'pages/[id].html': `---\neach: all\n---\n{{ item.id | twice }} {{ 'é.txt' | asset }} <my-card></my-card>`,
  'public/é.txt': 'Public',
  'brands/north/site.json': { theme: { brand: 'teal' } },
  'brands/south/.gitkeep': '',
});

/** In an empty folder: it has no copy of the site. */
async function startWorker() {
  const worker = start(makeFolder(), ['worker', '--queue', redis.url, '--threads', '1']);
  workers.push(worker);
  await worker.printed(/Waiting for pages/);
  return worker;
}

before(async () => (redis = await startRedis()));
after(async () => {
  await Promise.all(workers.map((worker) => worker.stop()));
  await redis.stop();
});

it("a killed worker loses no page, and the output equals a local build's", async () => {
  assert.equal((await widgets(root, 'build', '--out', 'local')).code, 0);
  api.asked.length = 0;
  isHolding = true;
  const building = start(root, ['build', '--out', 'queued', '--queue', redis.url]);
  await building.printed(/Waiting for a worker/);
  const first = await startWorker();
  await until(() => api.asked.includes('/130'));
  await first.stop('SIGKILL');
  isHolding = false;
  const others = await Promise.all([startWorker(), startWorker()]);
  const { code, output } = await building.ended;
  assert.equal(code, 0, output);
  assert.ok([first, ...others].filter((worker) => worker.output().includes('Rendered')).length >= 2);
  const files = readFiles(`${root}/queued`);
  assert.equal(Object.keys(files).filter((file) => file.endsWith('.html')).length, 604);
  assert.deepEqual(files, readFiles(`${root}/local`));
});

it('a rebuild sends only what changed, a fault comes back with its place, and Redis keeps nothing', async () => {
  writeFiles(root, { 'pages/new.md': 'New' });
  assert.match(
    (await widgets(root, 'build', '--out', 'queued', '--queue', redis.url)).output,
    /\(4 rendered, 604 unchanged\)/,
  );
  writeFiles(root, { 'pages/new.md': '\n{% nope %}' });
  assert.deepEqual(await widgets(root, 'build', '--out', 'queued', '--queue', redis.url), {
    code: 1,
    output: 'pages/new.md:2:1: tag "nope" not found\n',
  });
  const client = new Redis(redis.url);
  const left = await client.keys('*-*-*-*-*');
  client.disconnect();
  assert.deepEqual(left, []);
});

it('says so at once when Redis is not there, and keeps its password out', async () => {
  const gone = await serve(() => {});
  gone.close();
  const url = gone.url.replace('http://', 'redis://:hunter2@');
  for (const command of ['build', 'worker']) {
    const { code, output } = await widgets(root, command, '--queue', url);
    assert.deepEqual(
      [code, /^Redis at 127\.0\.0\.1:\d+ cannot be reached: .*ECONNREFUSED/.test(output), output.includes('hunter2')],
      [1, true, false],
      output,
    );
  }
});
