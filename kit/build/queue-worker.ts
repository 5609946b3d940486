import { Worker } from 'bullmq';
import type { Redis } from 'ioredis';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { KIT_VERSION } from '../compile/home.js';
import type { Brief, Renderer } from './job.js';
import type { Order } from './queue.js';
import { connect, KEPT_FOR, keys, QUEUE } from './redis.js';
import { renderOnThreads } from './threads.js';

/** A killed worker's batch goes to another within about twice this many milliseconds. */
const LOCK = 5000;

function nearestPackages(folder: string): string | undefined {
  const path = join(folder, 'node_modules');
  return existsSync(path) ? path : dirname(folder) === folder ? undefined : nearestPackages(dirname(folder));
}

/** Writes a build's site into a temporary folder, and starts threads on it. Gives nothing if the build is over. */
async function unpack(redis: Redis, build: string, threads: number): Promise<Renderer | undefined> {
  const [brief, files] = await Promise.all([
    redis.getBuffer(keys.brief(build)),
    redis.hgetallBuffer(keys.files(build)),
  ]);
  if (!brief) return undefined;
  const parsed = JSON.parse(gunzipSync(brief).toString()) as Brief;
  const root = mkdtempSync(join(tmpdir(), 'widgets-worker-'));
  const inside = (file: string): string => {
    const path = resolve(root, file);
    if (path.startsWith(root + sep)) return path;
    throw new Error(`The build names a file outside its site: ${file}`);
  };
  for (const folder of ['pages', ...Object.keys(parsed.prepared).map((brand) => `brands/${brand}`)])
    mkdirSync(inside(folder), { recursive: true });
  for (const [file, bytes] of Object.entries(files)) {
    mkdirSync(dirname(inside(file)), { recursive: true });
    writeFileSync(inside(file), bytes);
  }
  // The packages that server.ts and widgets.config.ts import are this machine's.
  const packages = nearestPackages(process.cwd());
  if (packages) symlinkSync(packages, join(root, 'node_modules'), 'junction');
  const renderer = renderOnThreads(root, { ...parsed, into: undefined }, threads);
  return { ...renderer, close: () => renderer.close().finally(() => rmSync(root, { recursive: true, force: true })) };
}

/** Renders batches for any build on the queue, until the returned function is called. */
export async function startWorker(
  url: string,
  options: { threads?: number; log(message: string): void },
): Promise<() => Promise<void>> {
  const { threads = availableParallelism(), log } = options;
  const redis = await connect(url, log);
  const builds = new Map<string, Promise<Renderer | undefined>>();
  const drop = async (build: string): Promise<void> => {
    const opening = builds.get(build);
    builds.delete(build);
    await opening?.then(
      (renderer) => renderer?.close(),
      () => undefined,
    );
  };
  const sweep = setInterval(() => {
    for (const build of builds.keys()) void redis.exists(keys.brief(build)).then(async (isOn) => isOn || drop(build));
  }, LOCK);

  const worker = new Worker<Order>(
    QUEUE,
    async ({ id, data: { build, version, jobs } }) => {
      if (version !== KIT_VERSION)
        throw new Error(`it has version ${KIT_VERSION} of the kit, and the build has ${version}.`);
      if (!builds.has(build)) builds.set(build, unpack(redis, build, threads));
      const renderer = await builds.get(build);
      if (!renderer) return;
      const results = await renderer.render(jobs);
      await redis.set(keys.results(build, id!), gzipSync(JSON.stringify(results), { level: 1 }), 'EX', KEPT_FOR);
      log(`Rendered ${results.pages.length} of ${jobs.length} pages.`);
    },
    { connection: redis, concurrency: threads * 2, lockDuration: LOCK, stalledInterval: LOCK / 2, maxStalledCount: 10 },
  ).on('error', (error) => log(error.message));
  await worker.waitUntilReady();

  return async () => {
    clearInterval(sweep);
    await worker.close();
    await Promise.all([...builds.keys()].map(drop));
    redis.disconnect();
  };
}
