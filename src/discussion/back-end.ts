import { RequestError } from '../data/failure.js';
import { request } from '../data/request.js';
import { batch } from '../store/index.js';
import { isObject } from '../store/json.js';
import { readPath } from '../store/path.js';
import { signature } from './author.js';
import { keyOf, newId, toComment, toText, type Stored } from './comment.js';
import type { Thread } from './thread.js';
import { visit, type Attempt } from './visit.js';

export type Change = 'post' | 'edit' | 'delete';

/** The comment as it was saved, or nothing if the change failed. */
export type Outcome = Promise<Stored | undefined>;

function nameOf(thread: Thread, change: Change, comment: Stored): string {
  return JSON.stringify([thread.id, thread.src, change, keyOf(comment)]);
}

export function attemptAt(thread: Thread, change: Change, comment: Stored): Attempt {
  return visit.attempts[nameOf(thread, change, comment)] ?? {};
}

export function forgetAttempt(thread: Thread, change: Change, comment: Stored): void {
  visit.attempts[nameOf(thread, change, comment)] = undefined;
}

/** Asks the server, if there is one, and then saves `result` with whatever the reply adds. */
async function attempt(
  thread: Thread,
  change: Change,
  comment: Stored,
  ask: () => Promise<unknown>,
  result: Stored,
): Outcome {
  const name = nameOf(thread, change, comment);
  let saved: Stored = { ...result, unsent: undefined };
  if (thread.src) {
    visit.attempts[name] = { busy: true };
    try {
      saved = { ...withReply(saved, await ask()), src: thread.src, savedAt: Date.now() };
    } catch (error) {
      // Anything else is the page's own fault, such as a `headers` function that throws.
      if (!(error instanceof RequestError)) console.error(`Discussion "${thread.id}" at ${thread.src}:`, error);
      const isRefusal = error instanceof RequestError && error.status < 500;
      visit.attempts[name] = {
        failed: true,
        reason: isRefusal ? toText(readPath(error.body, ['message'])) : undefined,
      };
      return undefined;
    }
  }
  batch(() => {
    thread.save(saved);
    visit.attempts[name] = undefined;
  });
  return saved;
}

/** A server may answer with all of the comment, some of it, or nothing. */
function withReply(comment: Stored, reply: unknown): Stored {
  if (!isObject(reply) || comment.deleted) return comment;
  const author = isObject(reply.author) ? { ...comment.author, ...reply.author } : comment.author;
  const merged = toComment({ ...comment, ...reply, author }, comment.id) ?? comment;
  return { ...merged, clientId: comment.clientId, unsent: undefined };
}

function addressOf({ src }: Thread, { id }: Stored): string {
  // A browser resolves these however they are escaped, and the request would reach the whole list.
  if (/^\.\.?$/.test(id)) throw new TypeError(`The comment id "${id}" cannot be part of an address.`);
  return src.replace(/\/?(?=[?#]|$)/, `/${encodeURIComponent(id)}`);
}

/** Puts a new comment in the store at once, and sends it. */
export function post(thread: Thread, text: string, parentId?: string): Outcome {
  const id = newId();
  const comment: Stored = { id, parentId, author: signature(), text, createdAt: new Date().toISOString() };
  if (thread.src) thread.save(Object.assign(comment, { clientId: id, src: thread.src, unsent: true }));
  return send(thread, comment);
}

/** Every try carries the same `clientId`, by which the server knows a post that it already has. */
export function send(thread: Thread, comment: Stored): Outcome {
  const { parentId, author, text } = comment;
  const body = { thread: thread.id, clientId: keyOf(comment), parentId, author, text };
  const ask = (): Promise<unknown> => request(thread.src, { method: 'POST', query: { thread: thread.id }, body });
  return attempt(thread, 'post', comment, ask, comment);
}

/** The old text stays until the server has agreed. */
export function edit(thread: Thread, comment: Stored, text: string): Outcome {
  const ask = (): Promise<unknown> =>
    request(addressOf(thread, comment), { method: 'PATCH', query: { thread: thread.id }, body: { text } });
  return attempt(thread, 'edit', comment, ask, { ...comment, text, editedAt: new Date().toISOString() });
}

export async function remove(thread: Thread, comment: Stored): Outcome {
  const ask = (): Promise<unknown> =>
    request(addressOf(thread, comment), { method: 'DELETE', query: { thread: thread.id } }).catch((error: unknown) => {
      // It is gone, perhaps by an earlier try whose reply was lost.
      if (!(error instanceof RequestError && [404, 410].includes(error.status))) throw error;
    });
  const marker: Stored = { ...comment, author: {}, text: '', editedAt: undefined, deleted: true };
  return batch(() => {
    const outcome = attempt(thread, 'delete', comment, ask, marker);
    if (!thread.src) dropMarker(thread, comment.id);
    return outcome;
  });
}

/** With no server's list to hide it from, a deleted comment is kept only while something answers it. */
function dropMarker(thread: Thread, id: string | undefined): void {
  const { comments } = thread;
  const marker = comments.find((comment) => comment.id === id && comment.deleted);
  if (!marker || comments.some(({ parentId }) => parentId === id)) return;
  thread.remove(marker);
  dropMarker(thread, marker.parentId);
}

/** Gives up on a post that was not sent. */
export function discard(thread: Thread, comment: Stored): void {
  batch(() => {
    thread.remove(comment);
    forgetAttempt(thread, 'post', comment);
  });
}
