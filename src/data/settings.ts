import { shared } from '../store/shared.js';

/** What a batch endpoint answers for one address. */
export interface BatchReply {
  /** The default is 200. */
  status?: number;
  body?: unknown;
}

export interface BatchSettings {
  /** The endpoint that answers several addresses at once. */
  url: string;
  /** Runs before the replies are handed out, and may change them. */
  before?(replies: Record<string, BatchReply>): void | Promise<void>;
  /** Runs once the replies are in the store. */
  after?(replies: Record<string, BatchReply>): void | Promise<void>;
}

export interface Settings {
  /** Goes in front of every address that names no host. */
  baseUrl: string;
  /** Sent to the origin of `baseUrl`, or else of the page, and to no other. */
  headers: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** As for `fetch`. */
  credentials?: RequestCredentials;
  /** Milliseconds that one attempt may take, its body included. 0 means no limit. */
  timeout: number;
  /** How often an idempotent request is tried again after a passing failure. */
  retries: number;
  /** Milliseconds before the first retry. Each later one waits twice as long. */
  retryDelay: number;
  /** How many addresses stay cached while nothing shows them. */
  cacheSize: number;
  batch?: BatchSettings;
  /** Stands in for the global `fetch`. */
  fetch?: typeof fetch;
}

export const settings: Settings = shared('data', () => ({
  baseUrl: '',
  headers: {},
  credentials: undefined,
  timeout: 15_000,
  retries: 2,
  retryDelay: 300,
  cacheSize: 200,
  batch: undefined,
  fetch: undefined,
}));

/** Changes settings for every request on the page. Those left out stay as they are. */
export function configure(changes: Partial<Settings>): void {
  for (const [name, value] of Object.entries(changes)) {
    if (!(name in settings)) {
      throw new TypeError(`configure(): no setting "${name}". Use ${Object.keys(settings).join(', ')}.`);
    }
    if (typeof settings[name as keyof Settings] === 'number' && !(typeof value === 'number' && value >= 0)) {
      throw new TypeError(`configure(): "${name}" must be a number of 0 or more.`);
    }
  }
  Object.assign(settings, changes);
}
