// A thread beside the widgets, which goes on when they loop. V8 limits only its own heap, and not buffers.
import { workerData } from 'node:worker_threads';

const { megabytes, parent } = workerData as { megabytes: number; parent: number };

function isOrphan(): boolean {
  try {
    return !process.kill(parent, 0);
  } catch {
    return true;
  }
}

setInterval(() => {
  if (process.memoryUsage.rss() > megabytes * 2 ** 20 || isOrphan()) process.kill(process.pid, 'SIGKILL');
}, 50);
