import assert from 'node:assert/strict';
import { after, it } from 'node:test';
import { inLanes } from '../../dist/build/in-lanes.js';
import { Bucket } from '../../dist/s3/bucket.js';
import { start, until } from '../support/command.js';
import { AUTHORISED, GREETS, packed, repacked, startRegistry, widget } from '../support/registry.js';
import { makeFolder, textOf } from '../support/site.js';
import { startS3 } from './servers.js';

const [strict, lax] = await Promise.all([startS3('fauxqs'), startS3('s3rver')]);
const running = [strict, lax];
after(() => Promise.all(running.map((one) => one.stop())));
const on = async (store, prefix, more) => (
  running.push(await startRegistry(`s3://test/${prefix}`, more, store.env)),
  running.at(-1)
);
const hello = await packed('hello-card', widget('hello-card', GREETS, { parameters: { name: 'string' } }));

it("registries on one bucket agree on a race's winner, and see each other's changes", async () => {
  const both = [await on(strict, 'shared'), await on(strict, 'shared')];
  assert.equal((await both[0].ask('/health')).body.conditionalWrites, true);
  const rivals = await Promise.all(
    [0, 1, 2, 3, 4, 5].map((index) => repacked(hello, { data: { name: `Rival ${index}` } })),
  );
  const statuses = (await Promise.all(rivals.map((one, index) => both[index % 2].put(one)))).map(
    ({ status }) => status,
  );
  assert.deepEqual(statuses.toSorted(), [200, 403, 403, 403, 403, 403]);
  for (const one of both)
    assert.equal(textOf((await one.ask('/hello-card')).body.html), `Hello, Rival ${statuses.indexOf(200)}`);

  await Promise.all(
    [1, 2, 3, 4].map(async (minor) => both[minor % 2].add(await repacked(hello, { version: `1.${minor}.0` }))),
  );
  // A balancer may send the request for a file to a registry that has not heard of its version.
  for (const one of both) assert.ok((await fetch(`${one.url}/hello-card/1.4.0/${hello.manifest.script}`)).ok);
  await both[0].ask('/hello-card/~rollback', { method: 'POST', headers: AUTHORISED });
  await until(async () => (await both[1].ask('/hello-card')).body.version === '1.3.0');
  assert.deepEqual(...(await Promise.all(both.map((one) => one.ask('/hello-card/~versions')))));
});

it('starts on more versions than one page of a listing holds', async () => {
  await (await on(strict, 'large')).add(hello);
  const bucket = new Bucket('s3://test/large', strict.env);
  const entry = JSON.parse((await bucket.get('log/0000000001.json')).body);
  const write = (number) =>
    bucket.put(
      `log/${String(number).padStart(10, '0')}.json`,
      Buffer.from(JSON.stringify({ ...entry, version: `1.${number}.0` })),
    );
  await inLanes(
    Array.from({ length: 1049 }, (_, index) => index + 2),
    16,
    write,
  );
  assert.equal((await (await on(strict, 'large')).ask('/hello-card/~versions')).body.versions.length, 1050);
  // Only a whole listing can tell that an entry beyond its first page is missing.
  await bucket.delete('log/0000001020.json');
  const { output } = await start(makeFolder(), ['registry', '--storage', 's3://test/large', '--port', '0'], strict.env)
    .ended;
  assert.match(output, /log\/0000001020.json: .* missing/);
});

it('says so when the store ignores conditions, and still works there alone', async () => {
  const registry = await on(lax, 'alone');
  assert.match(registry.output(), /"level":"warn".*does not honour conditional writes/);
  assert.equal((await registry.ask('/health')).body.conditionalWrites, false);
  assert.deepEqual(
    (await Promise.all([hello, hello].map(registry.put))).map(({ status }) => status).sort(),
    [200, 403],
  );
  assert.equal((await registry.ask('/hello-card')).status, 200);

  await lax.stop();
  await registry.printed(/"level":"error","event":"storage"/);
  assert.equal(textOf((await registry.ask('/hello-card?name=Ada')).body.html), 'Hello, Ada');
  assert.deepEqual(
    (await registry.put(await repacked(hello, { version: '2.0.0' }))).body.error,
    'The registry failed. Its log says why.',
  );
});
