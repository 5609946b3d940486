// The entry of a process that runs widgets.
import { Worker } from 'node:worker_threads';
import { placeOfError } from '../../compile/stack.js';
import { messageOf, where } from '../../input/error.js';
import { untilTimeout } from '../../widgets/time-limit.js';
import { Refusal } from '../refusal.js';
import { batching, BEAT, LOADING, type Code, type Reply, type Request } from './protocol.js';
import { openWidget, type Run } from './widget.js';

const workerData = { megabytes: Number(process.argv[2]), parent: Number(process.argv[3]) };
new Worker(new URL('./child-watch.js', import.meta.url), { workerData, execArgv: [] });

const codes = new Map<string, Code>();
const widgets = new Map<string, Promise<Run>>();
let openings = 0;
const send = process.send!.bind(process);
const reply = batching<Reply>((replies) => send(replies));

let beatAt = 0;

/** Many short tasks in one turn keep the timer from firing, and must not look like one that never ends. */
function beatIfDue(): void {
  if (performance.now() - beatAt < BEAT) return;
  beatAt = performance.now();
  send([]);
}

function describe(error: unknown): string {
  const place = placeOfError(error);
  return `${place ? `${where(place)}: ` : ''}${String(messageOf(error)).slice(0, 2000)}`;
}

/** One that fails to load is tried afresh by the next request, since its server.ts may wait for something as it loads. */
function open(key: string): Promise<Run> {
  if (!widgets.has(key)) {
    const tooSlow = (): Error => new Error(`it did not load within ${LOADING / 1000} seconds.`);
    const opening = untilTimeout(LOADING, tooSlow, () =>
      openWidget(`${key}/${openings++}`, codes.get(key)!, beatIfDue),
    );
    opening.then(
      () => codes.delete(key),
      () => widgets.delete(key),
    );
    widgets.set(key, opening);
  }
  return widgets.get(key)!;
}

process.on('message', (requests: Request[]) => {
  for (const request of requests) {
    if ('code' in request) {
      codes.set(request.key, request.code);
      continue;
    }
    const { id, key, task } = request;
    open(key)
      .then((run) => run(task))
      .then(
        (outcome) => reply({ id, outcome }),
        (error: unknown) =>
          reply({ id, status: error instanceof Refusal ? error.status : 500, error: describe(error) }),
      );
  }
});

// A promise or a timer that one widget left behind must not fail the requests under way.
for (const event of ['unhandledRejection', 'uncaughtException'])
  process.on(event, (error: unknown) => console.error(describe(error)));
// Ctrl+C reaches the whole group, and the registry still has requests to finish.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
process.on('disconnect', () => process.exit());
send([]);
setInterval(() => send([]), BEAT);
