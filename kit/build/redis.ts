import { Redis } from 'ioredis';
import { messageOf } from '../input/error.js';

export const QUEUE = 'widgets-build';
/** Seconds for which Redis keeps a build's files and pages after its last sign of life. */
export const KEPT_FOR = 600;

export const keys = {
  brief: (build: string): string => `${QUEUE}:${build}:brief`,
  files: (build: string): string => `${QUEUE}:${build}:files`,
  results: (build: string, batch: string): string => `${QUEUE}:${build}:results:${batch}`,
};

/** Fails at once if the server cannot be reached. A connection that is lost later is made again. */
export async function connect(url: string, warn: (message: string) => void): Promise<Redis> {
  if (!/^rediss?:\/\/[^/]/.test(url) || !URL.canParse(url))
    throw new RangeError('--queue takes an address such as redis://127.0.0.1:6379.');
  const { host } = new URL(url);
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let fault: unknown;
  const note = (error: unknown): void => void (fault ??= error);
  redis.on('error', note);
  try {
    await redis.connect();
  } catch (error) {
    redis.disconnect();
    throw new RangeError(`Redis at ${host} cannot be reached: ${messageOf(fault ?? error)}`, { cause: error });
  }
  return redis.off('error', note).on('error', (error) => warn(`Redis at ${host}: ${error.message}`));
}
