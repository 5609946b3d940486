import { shared } from '../store/shared.js';
import { isOwn } from './address.js';
import { entries, flights } from './cache.js';
import { RequestError } from './failure.js';
import { pause, request, statusError } from './request.js';
import { settings, type BatchReply, type BatchSettings } from './settings.js';

type Replies = Record<string, BatchReply>;

/** The batch that is still taking addresses. */
const gate = shared<{ boarding?: { urls: Set<string>; replies: Promise<Replies> } }>('batch', () => ({}));

/** Reads an address, sharing the request with whoever else asks while it is under way. */
export function read(url: string): Promise<unknown> {
  let flight = flights.get(url);
  if (!flight) {
    flight = (settings.batch && isOwn(url) ? readInBatch(url, settings.batch) : request(url)).finally(() => {
      if (flights.get(url) === flight) flights.delete(url);
    });
    flights.set(url, flight);
  }
  return flight;
}

async function readInBatch(url: string, batch: BatchSettings): Promise<unknown> {
  const { urls, replies } = (gate.boarding ??= { urls: new Set(), replies: depart(batch) });
  urls.add(url);
  const reply = (await replies)[url];
  if (!reply) throw new RequestError('format', `POST ${batch.url}: "responses" has nothing for ${url}.`);
  const { status = 200, body = null } = reply;
  if (status > 299) throw statusError(`GET ${url}`, status, body);
  return body;
}

async function depart(batch: BatchSettings): Promise<Replies> {
  // A task, not a microtask: elements that render each other ask one microtask after another.
  await pause(0);
  const requests = [...gate.boarding!.urls];
  gate.boarding = undefined;
  const answer = await request<{ responses?: Replies } | null>(batch.url, {
    method: 'POST',
    body: { requests },
    idempotent: true,
  });
  const replies = answer?.responses ?? {};
  await batch.before?.(replies);
  // A schema may take its time, so the loads themselves say when the hand-out is over.
  Promise.allSettled(
    [...entries.values()].flatMap(({ place, pending }) => (requests.includes(place.url) && pending) || []),
  )
    .then(() => batch.after?.(replies))
    .catch(console.error);
  return replies;
}
