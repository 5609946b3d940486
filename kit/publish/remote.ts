import { userInfo } from 'node:os';
import { messageOf } from '../input/error.js';
import { registryUrl } from '../registry/address.js';

export interface RemoteOptions {
  registry?: string;
  user?: string;
}

export interface Acknowledged {
  name: string;
  version: string;
  newest: string | null;
}

const TIMEOUT = 300_000;

function userName(): string {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no name.
    return '';
  }
}

/** A registry, for a command that writes to it. */
export class Remote {
  readonly url: string;
  readonly #headers: Record<string, string>;

  constructor({
    registry = process.env.WIDGETS_REGISTRY,
    user = process.env.WIDGETS_USER || userName(),
  }: RemoteOptions) {
    this.url = registryUrl(registry ?? '', '--registry');
    const token = process.env.WIDGETS_TOKEN?.trim();
    if (!token) throw new RangeError("Set WIDGETS_TOKEN to the registry's token.");
    if (!/^[\x20-\x7e]+$/.test(token)) throw new RangeError('WIDGETS_TOKEN may have only plain ASCII characters.');
    this.#headers = { authorization: `Bearer ${token}`, 'x-widgets-user': encodeURIComponent(user) };
  }

  /** It is sent once: a rollback that was repeated would withdraw another version. */
  async write(method: string, path: string[], body?: Buffer): Promise<Acknowledged> {
    let response: Response;
    try {
      const address = this.url + path.filter(Boolean).map(encodeURIComponent).join('/');
      // A redirect could lead the token elsewhere.
      response = await fetch(address, {
        method,
        body: body as BodyInit,
        headers: this.#headers,
        redirect: 'manual',
        signal: AbortSignal.timeout(TIMEOUT),
      });
    } catch (error) {
      const cause = ((error as Error).cause ?? error) as NodeJS.ErrnoException;
      const doubt = /^(ECONNREFUSED|ENOTFOUND)$/.test(cause.code ?? '')
        ? ''
        : ` It may have been done all the same: see ${this.url}${path[0]}/~versions.`;
      throw new RangeError(`The registry at ${this.url} did not answer (${messageOf(cause) || cause.code}).${doubt}`, {
        cause: error,
      });
    }
    const answer = (await response.json().catch(() => undefined)) as (Acknowledged & { error?: string }) | undefined;
    if (response.ok && answer?.version) return answer;
    throw new RangeError(answer?.error ?? `${this.url} answered ${response.status}, and not as a registry does.`);
  }
}
