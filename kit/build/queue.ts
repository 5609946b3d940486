import { Queue, QueueEvents } from 'bullmq';
import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { KIT_VERSION } from '../compile/home.js';
import type { Folder } from '../site/folder.js';
import { inLanes } from './in-lanes.js';
import type { Brief, Job, Renderer, Results } from './job.js';
import { connect, KEPT_FOR, keys, QUEUE } from './redis.js';

export interface Order {
  build: string;
  version: string;
  jobs: Job[];
}

/** Enough to keep a hundred workers busy, and few enough that finished pages do not pile up in Redis. */
const IN_FLIGHT = 200;

/** Renders on `widgets worker` processes. The site travels through Redis, so they need no copy of it. */
export async function renderOnQueue(
  url: string,
  folder: Folder,
  brief: Brief,
  warn: (message: string) => void,
): Promise<Renderer> {
  const redis = await connect(url, warn);
  const build = randomUUID();
  const shipped = [keys.files(build), keys.brief(build)];
  const renew = (): Promise<unknown> => Promise.all(shipped.map((key) => redis.expire(key, KEPT_FOR)));
  await inLanes(folder.files, 100, (file) =>
    // Of public files, pages need only the names.
    redis
      .pipeline()
      .hset(keys.files(build), file, /^(brands\/[^/]+\/)?public\//.test(file) ? '' : readFileSync(folder.pathOf(file)))
      .expire(keys.files(build), KEPT_FOR)
      .exec(),
  );
  await redis.set(keys.brief(build), gzipSync(JSON.stringify(brief)), 'EX', KEPT_FOR);

  const queue = new Queue<Order>(QUEUE, { connection: redis }).on('error', () => undefined);
  const listener = redis.duplicate().on('error', () => undefined);
  const events = new QueueEvents(QUEUE, { connection: listener }).on('error', () => undefined);
  events.setMaxListeners(0);
  queue.setMaxListeners(0);
  await events.waitUntilReady();
  const pulse = setInterval(() => {
    void renew().catch(() => undefined);
    void queue.getWorkersCount().then(
      (count) => count || warn('Waiting for a worker. Start one with "widgets worker --queue …".'),
      () => undefined,
    );
  }, 3000);
  let batches = 0;

  return {
    capacity: IN_FLIGHT,
    async render(jobs) {
      const jobId = `${build}-${batches++}`;
      const ended = { age: KEPT_FOR };
      const job = await queue.add(
        'render',
        { build, version: KIT_VERSION, jobs },
        { jobId, attempts: 3, removeOnComplete: ended, removeOnFail: ended },
      );
      try {
        await job.waitUntilFinished(events);
        const results = await redis.getdelBuffer(keys.results(build, jobId));
        if (!results) throw new Error('its pages are no longer in Redis');
        return JSON.parse(gunzipSync(results).toString()) as Results;
      } catch (error) {
        return { pages: [], warnings: [], errors: [`A worker failed: ${(error as Error).message}`] };
      } finally {
        await job.remove().catch(() => undefined);
      }
    },
    async close() {
      clearInterval(pulse);
      await redis.del(shipped);
      await Promise.all([events.close(), queue.close()]);
      for (const connection of [redis, listener]) connection.disconnect();
    },
  };
}
