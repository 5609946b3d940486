import { request } from '../data/request.js';
import { batch, store } from '../store/index.js';
import { isObject, type Data } from '../store/json.js';
import { parsePath, writePath } from '../store/path.js';
import { shared } from '../store/shared.js';
import type { Scope } from '../template/expression.js';
import { toText } from '../template/placeholders.js';
import type { FlowAction, FlowRequest } from './definition.js';
import { fillUrl, fillValue } from './values.js';

export interface ActionContext {
  /** `$form`, `$response` and the other names. */
  scope: Readonly<Scope>;
  /** Aborts when the user has left, and the result is no longer wanted. */
  signal: AbortSignal;
}

/** Gets its settings with their placeholders filled. What it gives becomes `$response`; what it throws, `$error`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- its settings are whatever the flow file says
export type ActionKind = (settings: any, context: ActionContext) => unknown;

const BUILT_IN: string[] = ['request', 'set', 'emit', 'next', 'error'];

export const kinds: Map<string, ActionKind> = shared('action-kinds', () => new Map<string, ActionKind>());

/** Adds a kind of action, which a flow then uses as `{ "<name>": settings }`. Register it before the flow loads. */
export function registerAction(name: string, kind: ActionKind): void {
  if (!name || BUILT_IN.includes(name) || typeof kind !== 'function') {
    throw new TypeError(`registerAction() takes a function, under a name other than ${BUILT_IN.join(', ')}.`);
  }
  kinds.set(name, kind);
}

/** Nested values are named as a form's fields would be, such as `address[town]`. */
function toFields(value: unknown, name: string = ''): [string, string][] {
  if (!isObject(value)) return [[name, toText(value)]];
  return Object.entries(value).flatMap(([key, item]) =>
    toFields(item, !name ? key : Array.isArray(value) && !isObject(item) ? name : `${name}[${key}]`),
  );
}

export async function sendRequest(
  { url, ...settings }: FlowRequest,
  { scope, signal }: ActionContext,
): Promise<{ status: number; response: unknown }> {
  const { method, query, headers, body, form } = fillValue(settings, scope) as Omit<FlowRequest, 'url'>;
  // A header with no value, such as a token before signing in, is left out.
  const given = Object.entries(isObject(headers) ? headers : {}).filter(([, value]) => value != null);
  const head = new Headers(given.map(([name, value]): [string, string] => [name, toText(value)]));
  const isForm = form !== undefined || head.get('content-type')?.includes('x-www-form-urlencoded');
  const content = isForm ? new URLSearchParams(toFields(form ?? body ?? {})) : body;
  let status = 0;
  const response = await request(fillUrl(url, scope), {
    method: method ?? (content === undefined ? 'GET' : 'POST'),
    query: isObject(query) ? query : undefined,
    headers: head,
    body: content,
    signal,
    onReply: (reply) => (status = reply.status),
  });
  return { status, response };
}

/** The keys of a path in `set`, starting with `$store` or `$form`. */
export function targetOf(path: string): string[] | undefined {
  const keys = path.includes('{') ? undefined : parsePath(path.startsWith('$') ? path : `$store.${path}`);
  return keys?.[1] && /^\$(store|form)$/.test(keys[0]!) ? keys : undefined;
}

/** Every value is worked out before any is written. */
export function setValues(settings: NonNullable<FlowAction['set']>, scope: Scope): void {
  const writes = Object.entries(settings).map(([path, value]) => [targetOf(path)!, fillValue(value, scope)] as const);
  batch(() => {
    for (const [[root, ...keys], value] of writes)
      writePath(root === '$form' ? (scope.$form as Data) : store, keys, value);
  });
}
