import assert from 'node:assert/strict';
import { hash, randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { after, describe, it } from 'node:test';
import { Log } from '../../dist/registry/storage/log.js';
import { openStorage } from '../../dist/registry/storage/storage.js';
import { start, until } from '../support/command.js';
import { serve } from '../support/http.js';
import { GREETS, packed, repacked, startRegistry, TOKEN, widget } from '../support/registry.js';
import { makeFolder, textOf, writeFiles } from '../support/site.js';

const moody = await packed(
  'moody-card',
  widget(
    'moody-card',
    `@property() mood = ''; willUpdate() { while (this.mood === 'spin'); } ${GREETS}`,
    { timeout: 1500 },
    {
      'server.ts': `const hoard = [];
export default async ({ params: { mood, url }, fetch }) => {
  if (mood === 'throw') throw new Error('No.');
  if (mood === 'hang') await new Promise(() => {});
  if (mood === 'heap') for (;;) hoard.push(new Array(1e6).fill(1.5));
  if (mood === 'buffers') for (;;) hoard.push(Buffer.alloc(2 ** 22, 1));
  if (mood === 'exit') process.exit(3);
  if (mood === 'stray') void Promise.reject(new Error('Left behind.'));
  if (mood === 'huge') return { name: 'a'.repeat(6 * 2 ** 20) };
  if (mood === 'busy') for (const end = Date.now() + 400; Date.now() < end; );
  if (mood === 'chatty') process.stdout.write('Chatter' + 'x'.repeat(2 ** 20));
  if (url) await fetch(url);
  return { name: process.env.WIDGETS_TOKEN ?? 'Ada', pid: process.pid };
};`,
    },
  ),
);
const isRunning = (pid) => {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
};

describe('a widget fails alone', async () => {
  const registry = await startRegistry(undefined, ['--memory', '200']);
  after(() => registry.stop());
  const patient = await repacked(moody, { version: '0.1.0', timeout: 60_000 });
  await registry.add(patient, moody, await repacked(moody, { version: '2.0.0' }));
  const pidOf = async (version) => (await registry.ask(`/moody-card/${version}/~data`)).body.data.pid;

  for (const [mood, cause] of Object.entries({
    throw: /^moody-card@2.0.0 failed: elements\/moody-card\/server.ts:3:31: No\.$/,
    hang: /timed out after 1500 ms/,
    spin: /timed out: its code ran for 1500 ms/,
    heap: /taking over 200 MB/,
    buffers: /taking over 200 MB/,
    exit: /ended its process with code 3/,
    huge: /over the limit of 5 MB/,
  })) {
    it(`when its mood is to ${mood}, while even its other version goes on in the same process as before`, async () => {
      const before = await pidOf(1);
      // Filling memory must not race against the time limit.
      const version = ['heap', 'buffers', 'huge'].includes(mood) ? '0.1.0' : '2';
      let answer;
      void registry.ask(`/moody-card/${version}?mood=${mood}`).then((one) => (answer = one));
      await until(async () => (assert.equal(await pidOf(1), before), answer));
      assert.deepEqual([answer.status, answer.body.code], [500, 'GENERIC_ERROR']);
      assert.match(answer.body.error, cause);
      assert.equal(textOf((await registry.ask(`/moody-card/${version}`)).body.html), 'Hello, Ada');
    });
  }

  it('and a promise that it leaves behind is only logged', async () => {
    const before = await pidOf(2);
    assert.equal((await registry.ask('/moody-card/2?mood=stray')).status, 200);
    await registry.printed(/"widgets":\["moody-card@2.0.0"\],"message":".*Left behind/);
    assert.equal(await pidOf(2), before);
  });

  it('but not for being busy with many calls, or for printing with no end of line', async () => {
    const components = [1, 2, 3, 4, 5].map((turn) => ({ name: 'moody-card', parameters: { mood: 'busy', turn } }));
    const { body } = await registry.ask('/', { method: 'POST', body: JSON.stringify({ components }) });
    assert.deepEqual(
      body.map(({ status }) => status),
      Array(5).fill(200),
    );
    await registry.ask('/moody-card?mood=chatty');
    await registry.printed(/"message":"Chatterx{1,4000}"/);
  });

  it('even where versions must share a process', async () => {
    const crowded = await startRegistry(undefined, ['--processes', '1']);
    await crowded.add(moody, await repacked(moody, { version: '2.0.0' }));
    const pids = await Promise.all(
      [1, 2].map(async (version) => (await crowded.ask(`/moody-card/${version}/~data`)).body.data.pid),
    );
    assert.equal(pids[0], pids[1]);
    let guilty;
    void crowded.ask('/moody-card/2?mood=spin').then((one) => (guilty = one));
    await until(async () => (assert.equal((await crowded.ask('/moody-card/1')).status, 200), guilty));
    assert.match(guilty.body.error, /timed out/);
    await crowded.stop();
  });
});

it('keeps to its number of processes when many versions are asked for at once', async () => {
  const storage = makeFolder();
  const first = await startRegistry(storage);
  await first.add(moody);
  await first.stop();
  const entry = JSON.parse(readFileSync(`${storage}/log/0000000001.json`, 'utf8'));
  const manifest = readFileSync(`${storage}/files/${entry.manifest.slice(0, 2)}/${entry.manifest}`, 'utf8');
  for (let number = 2; number <= 80; number++) {
    const text = manifest + ' '.repeat(number);
    const sum = hash('sha256', text);
    writeFiles(storage, {
      [`files/${sum.slice(0, 2)}/${sum}`]: text,
      [`log/${String(number).padStart(10, '0')}.json`]: { ...entry, version: `1.${number}.0`, manifest: sum },
    });
  }
  const registry = await startRegistry(storage, ['--processes', '1']);
  let statuses;
  void Promise.all(Array.from({ length: 79 }, (_, index) => registry.ask(`/moody-card/1.${index + 2}.0`))).then(
    (all) => (statuses = all.map(({ status }) => status)),
  );
  await until(
    async () => (
      assert.match(await (await fetch(`${registry.url}/metrics`)).text(), /^widgets_registry_processes [0-4]$/m),
      statuses
    ),
  );
  assert.deepEqual(statuses, Array(79).fill(200));
  await registry.stop();
});

it('finishes the requests under way when it is told to stop, and leaves no process', async () => {
  const registry = await startRegistry();
  await registry.add(await repacked(moody, { timeout: 60_000 }));
  let release;
  const api = await serve((_, response) => (release = () => response.end()));
  const asking = registry.ask(`/moody-card/~data?url=${api.url}`);
  await until(() => release);
  const stopping = registry.stop();
  await registry.printed(/"stopping"/);
  release();
  const { status, body } = await asking;
  assert.deepEqual([status, (await stopping).code], [200, 0]);
  await until(() => !isRunning(body.data.pid));
});

it('loses no acknowledged version and shows no half one, wherever a kill falls', async () => {
  const storage = makeFolder();
  const count = (folder) => readdirSync(`${storage}/${folder}`, { recursive: true }).length;
  const acknowledged = [];
  // During the files, and just after the entry that publishes them.
  for (const [round, isTime] of [
    (files) => count('files') > files + 20,
    (_, entries) => count('log') > entries,
  ].entries()) {
    const registry = await startRegistry(storage);
    await registry.add(await repacked(moody, { version: `${round}.0.0` }));
    acknowledged.push(`${round}.0.0`);
    const extras = Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`static/${index}`, randomBytes(100)]));
    const before = [count('files'), count('log')];
    const publishing = registry.put(await repacked(moody, { version: `${round}.1.0` }, extras)).catch(() => ({}));
    await until(() => isTime(...before));
    await registry.stop('SIGKILL');
    if ((await publishing).status === 200) acknowledged.push(`${round}.1.0`);
  }
  const registry = await startRegistry(storage);
  const versions = (await registry.ask('/moody-card/~versions')).body.versions.map(({ version }) => version);
  assert.deepEqual(
    [acknowledged.filter((version) => !versions.includes(version)), versions.includes('1.1.0')],
    [[], true],
  );
  for (const version of versions) {
    assert.equal((await registry.ask(`/moody-card/${version}`)).status, 200);
    for (let index = 0; index < 300 && version.endsWith('.1.0'); index++)
      assert.ok((await fetch(`${registry.url}/moody-card/${version}/static/${index}`)).ok);
  }
  if (!versions.includes('0.1.0')) await registry.add(await repacked(moody, { version: '0.1.0' }));
  await registry.stop();
});

it('takes a write whose answer was lost for its own', async () => {
  const storage = await openStorage(makeFolder(), true);
  const seen = [];
  const log = new Log(
    { ...storage, create: (key, body) => storage.create(key, body).then(() => storage.create(key, body)) },
    (entry) => seen.push(entry.version),
  );
  await log.append(() => ({ action: 'rollback', name: 'a-b', version: `${2 - seen.length}.0.0` }));
  assert.deepEqual(seen, ['2.0.0']);
});

it('does not start on a storage that is damaged or from a later kit', async () => {
  const entry = { action: 'publish', name: 'a-b', version: '1.0.0' };
  const storage = makeFolder({
    'widgets-registry.json': { format: 2 },
    'log/0000000001.json': '{',
    'log/0000000002.json': entry,
  });
  const refusal = async () =>
    (await start(storage, ['registry', '--storage', '.', '--port', '0'], { WIDGETS_TOKEN: TOKEN }).ended).output;
  assert.match(await refusal(), /has format 2, and this registry knows 1/);
  writeFiles(storage, { 'widgets-registry.json': { format: 1 } });
  assert.match(await refusal(), /^log\/0000000001.json: .* damaged/);
  rmSync(`${storage}/log/0000000001.json`);
  assert.match(await refusal(), /^log\/0000000001.json: .* missing/);
});
