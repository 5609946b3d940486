// The registry's API, as the page uses it.
import type { Data } from '../../../input/values.js';
import type { Manifest } from '../../manifest.js';
import type { Release } from '../../shelf.js';

export type Action = 'rollback' | 'restore';
export type Version = Omit<Release, 'name' | 'manifest'>;
export type Info = Pick<Manifest, 'parameters' | 'data' | 'locales'>;

export interface Listed {
  name: string;
  version: string | null;
  description?: string;
  versions: number;
  changedAt: string;
}

export interface HistoryEntry {
  action: Action | 'publish';
  version: string;
  at: string;
  by: string;
  token: string;
}

/** The registry as this browser reaches it, with a slash at the end. */
export const REGISTRY: string = new URL('.', location.href).href;

export class Failure extends Error {
  /** `status` is 0 where there was no answer. */
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export async function ask(path: string, init: RequestInit): Promise<Response> {
  const response = await fetch(REGISTRY + path, init).catch(() => {
    throw new Failure(0, 'The registry did not answer.');
  });
  if (response.ok) return response;
  // A proxy's error page is not JSON.
  const body = (await response.json().catch(() => null)) as Data | null;
  throw new Failure(
    response.status,
    typeof body?.error === 'string' ? body.error : `The registry answered ${response.status}.`,
  );
}

async function read<T>(path: string, signal: AbortSignal): Promise<T> {
  // The list shares its address with this page, and Back must never find the JSON in the browser's cache.
  const response = await ask(path, { signal, cache: 'no-store', headers: { accept: 'application/json' } });
  return response.json().catch(() => {
    throw new Failure(response.status, 'The answer is not a registry’s.');
  }) as Promise<T>;
}

const pathOf = (...steps: string[]): string => steps.map(encodeURIComponent).join('/');

export function getIndex(signal: AbortSignal): Promise<{ widgets: Listed[]; readOnly: boolean }> {
  return read('', signal);
}

export function getVersions(
  name: string,
  signal: AbortSignal,
): Promise<{ versions: Version[]; history: HistoryEntry[] }> {
  return read(pathOf(name, '~versions'), signal);
}

export function getInfo(name: string, range: string, signal: AbortSignal): Promise<Info & { version: string }> {
  return read(pathOf(name, range, '~info'), signal);
}

export async function postChange(
  action: Action,
  name: string,
  version: string,
  token: string,
  user: string,
): Promise<void> {
  // `fetch` would throw on such a header, which would read as the registry being down.
  if (/[^ -~\xa0-\xff]/.test(token)) throw new Failure(401, 'The token has a character that cannot be sent.');
  const headers = { authorization: `Bearer ${token}`, 'x-widgets-user': encodeURIComponent(user) };
  await ask(pathOf(name, version, `~${action}`), { method: 'POST', headers, signal: AbortSignal.timeout(30_000) });
}

/** Lists go as JSON, since a repeated key cannot say that one is empty or nested. */
export function queryPairs(params: Data): [string, string][] {
  return Object.entries(params).map(([name, value]) => [
    name,
    typeof value === 'object' ? JSON.stringify(value) : String(value),
  ]);
}

export function previewPath(name: string, version: string, params: Data, locale: string): string {
  return `${pathOf(name, version, '~preview')}?${new URLSearchParams(queryPairs({ ...params, __locale: locale }))}`;
}
