import { LoadError } from './failure.js';

export interface Patience {
  retries: number;
  timeout: number;
}

const FIRST_WAIT = 300;
const LONGEST_WAIT = 60_000;

/** Ends early once `signal` is aborted, or at the window's next `event`. */
function pause(time: number, signal: AbortSignal, event?: 'online'): Promise<void> {
  return new Promise((done) => {
    if (signal.aborted) return done();
    const over = new AbortController();
    const finish = (): void => {
      clearTimeout(timer);
      over.abort();
      done();
    };
    const timer = setTimeout(finish, time);
    signal.addEventListener('abort', finish, { signal: over.signal });
    if (event) window.addEventListener(event, finish, { signal: over.signal });
  });
}

type Task = (signal: AbortSignal) => Promise<void>;

/** Stops waiting in time even for a task that cannot be cancelled. The task's signal then has the error as its reason. */
async function attempt(task: Task, name: string, timeout: number, signal: AbortSignal): Promise<void> {
  const limit = new AbortController();
  const either = AbortSignal.any([signal, limit.signal]);
  try {
    const isDone = await Promise.race([task(either).then(() => true), pause(timeout, either)]);
    if (isDone) return;
    const error = new LoadError('timeout', `${name} did not load within ${timeout} ms.`, true);
    limit.abort(error);
    throw error;
  } finally {
    limit.abort();
  }
}

/** Runs `task` until it works, and gives the last error if it never does. */
export async function withRetries(
  task: Task,
  name: string,
  { retries, timeout }: Patience,
  signal: AbortSignal,
): Promise<LoadError | undefined> {
  for (let count = 0; !signal.aborted; count++) {
    try {
      await attempt(task, name, timeout, signal);
      break;
    } catch (thrown) {
      const error = thrown as LoadError;
      if (!error.mayPass || count >= retries || error.retryAfter > LONGEST_WAIT) return error;
      // It varies, so that many pages do not return all at once.
      const wait = Math.min(FIRST_WAIT * 2 ** count, LONGEST_WAIT / 2) * (1 + Math.random() / 2);
      await Promise.all([pause(wait, signal, 'online'), pause(error.retryAfter, signal)]);
    }
  }
  return undefined;
}
