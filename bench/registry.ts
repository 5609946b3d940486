// The registry beside OpenComponents', under a publish and a rollback, and with many versions. All on loopback.
// Usage, on Linux: npm run build:kit && npx tsx bench/registry.ts [--rounds 3] [--only peers|change|memory]
import autocannon, { type Result } from 'autocannon';
import assert from 'node:assert/strict';
import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, openSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { setTimeout as wait } from 'node:timers/promises';
import { parseArgs, promisify } from 'node:util';
import { packWidget } from '../kit/dist/publish/publish.js';
import { pack } from '../kit/dist/registry/archive.js';
import { root } from '../scripts/build/project.js';
import { OC_CARD, ourCard } from './registry/cards.js';
import { median } from './store/median.js';

const SCRATCH = join(root, 'bench/.cache/registry');
const BIN = join(root, 'kit/bin/widgets.js');
const env = { ...process.env, WIDGETS_TOKEN: 'bench', NODE_ENV: 'production' };
const { rounds, only } = parseArgs({
  options: { rounds: { type: 'string', default: '3' }, only: { type: 'string' } },
}).values;
const runs = (part: string): boolean => !only || only === part;
const children: ChildProcess[] = [];

function write(name: string, files: Record<string, string>): string {
  mkdirSync(join(SCRATCH, name), { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(SCRATCH, name, file), text);
  return join(SCRATCH, name);
}

/** Starts a server whose last argument is its port. Its log goes to a file, as in production. */
async function start(name: string, args: string[]): Promise<{ url: string; pid: number }> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  probe.close();
  const child = spawn(process.execPath, [...args, String(port)], {
    env,
    stdio: ['ignore', openSync(join(SCRATCH, `${name}.log`), 'w'), 'inherit'],
  });
  children.push(child);
  const url = `http://127.0.0.1:${port}`;
  for (let tries = 0; !(await fetch(`${url}/none`).catch(() => false)); tries++) {
    assert.ok(tries < 300 && child.exitCode === null, `${name} did not start`);
    await wait(200);
  }
  return { url, pid: child.pid! };
}

const startOurs = (name: string): ReturnType<typeof start> =>
  start(name, [BIN, 'registry', '--storage', join(SCRATCH, name), '--port']);
const widgets = (url: string, ...args: string[]): Promise<unknown> =>
  promisify(execFile)(process.execPath, [BIN, ...args, '--registry', url], { env });

/** Every answer must be a rendered card. */
function load(url: string, duration: number, onBody?: (body: string) => void): Promise<Result> {
  const requests = Array.from({ length: 500 }, (_, index) => ({ path: `/product-card/1.x?name=Item${index}` }));
  const verifyBody = (body: string): boolean => (
    onBody?.(body),
    body.includes('Made to last, for Item') && body.includes('<li>')
  );
  return autocannon({ url, duration, connections: 32, requests, verifyBody });
}

const failed = ({ errors, non2xx, mismatches }: Result): number => errors + non2xx + mismatches;

/** Of a process and its children. Pages that they share are counted once. */
function megabytesOf(pid: number): number {
  const own = (one: string): string =>
    existsSync(`/proc/${one}/stat`) ? readFileSync(`/proc/${one}/stat`, 'utf8') : '';
  const family = [
    String(pid),
    ...readdirSync('/proc').filter(
      (one) => /^\d+$/.test(one) && own(one).split(') ')[1]?.split(' ')[1] === String(pid),
    ),
  ];
  return Math.round(
    family.reduce(
      (sum, one) => sum + Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${one}/smaps_rollup`, 'utf8'))?.[1] ?? 0),
      0,
    ) / 1024,
  );
}

async function beside(ours: string): Promise<void> {
  const theirs = await start('oc', [
    join(root, 'bench/registry/oc.mjs'),
    write('oc-card', OC_CARD),
    join(SCRATCH, 'oc'),
  ]);
  const results: Record<string, Result[]> = { ours: [], oc: [] };
  for (let round = -1; round < Number(rounds); round++) {
    for (const [name, url] of Object.entries({ ours, oc: theirs.url })) {
      const result = await load(url, round < 0 ? 5 : 10);
      assert.equal(
        failed(result),
        0,
        `${name} failed: ${await (await fetch(`${url}/product-card/1.x?name=Item`)).text()}`,
      );
      if (round >= 0) results[name]!.push(result);
    }
  }
  const rate = (name: string): number =>
    Math.round(median(results[name]!.map(({ requests, duration }) => requests.total / duration)));
  for (const [name, all] of Object.entries(results))
    console.log(`${name}: ${rate(name)} requests a second, p99 ${median(all.map(({ latency }) => latency.p99))} ms`);
  const ratio = rate('ours') / rate('oc');
  console.log(`Ours ÷ oc: ${ratio.toFixed(2)}, ${ratio >= 3 ? 'at least' : 'UNDER'} 3`);
}

async function underChange(url: string): Promise<void> {
  const seen: string[] = [];
  const note = (body: string): void => {
    const version = /"version":"(.*?)"/.exec(body)?.[1] ?? '';
    if (version !== seen.at(-1)) seen.push(version);
  };
  const changes = async (): Promise<void> => {
    await wait(15_000);
    await widgets(url, 'publish', write('next/product-card', ourCard('1.1.0')));
    await wait(15_000);
    await widgets(url, 'rollback', 'product-card');
  };
  const [result] = await Promise.all([load(url, 60, note), changes()]);
  assert.deepEqual([seen[0], seen.includes('1.1.0'), seen.at(-1)], ['1.0.0', true, '1.0.0']);
  const { requests, latency } = result;
  console.log(
    `A minute with a publish and a rollback: ${requests.total} requests, ${failed(result)} failed, p99 ${latency.p99} ms, slowest ${latency.max} ms`,
  );
}

async function withManyVersions(folder: string): Promise<void> {
  const { url, pid } = await startOurs('many');
  const { manifest, files } = await packWidget(folder, { warn: console.warn });
  for (let count = 1; count <= 1000; count++) {
    const version = `1.${count}.0`;
    const body = await pack(new Map(files).set('manifest.json', Buffer.from(JSON.stringify({ ...manifest, version }))));
    assert.ok(
      (
        await fetch(`${url}/product-card/${version}`, {
          method: 'PUT',
          body: body as BodyInit,
          headers: { authorization: 'Bearer bench' },
        })
      ).ok,
    );
    assert.match(await (await fetch(`${url}/product-card/${version}?name=Ada`)).text(), /Made to last/);
    if (count === 1 || count % 200 === 0)
      console.log(`${count} versions, each rendered: ${megabytesOf(pid)} MB in all its processes`);
  }
}

rmSync(SCRATCH, { recursive: true, force: true });
const card = write('product-card', ourCard('1.0.0'));
try {
  const { url } = await startOurs('ours');
  await widgets(url, 'publish', card);
  if (runs('peers')) await beside(url);
  if (runs('change')) await underChange(url);
  if (runs('memory')) await withManyVersions(card);
} finally {
  await Promise.all(children.filter((child) => child.kill()).map((child) => once(child, 'exit')));
  rmSync(SCRATCH, { recursive: true, force: true });
}
