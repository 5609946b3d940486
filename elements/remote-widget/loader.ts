import type { LoadError } from './failure.js';
import { importModules } from './modules.js';
import { whenNear } from './near.js';
import { clear, isFrom, place, takeOver, widgetIn } from './placement.js';
import { ask, type Query, type Rendered } from './registry.js';
import { withRetries, type Patience } from './retry.js';

export type Status = 'idle' | 'loading' | 'ready' | 'error';

type Host = Element & Patience & { loading: 'lazy' | 'eager'; requestUpdate(): void };

/** Keeps the widget in a host in step with an address and a language, one load at a time. */
export class Loader {
  status: Status = 'idle';
  error?: LoadError;
  /** Settles when the latest load has ended or was dropped. */
  finished?: Promise<void>;

  /** What is being waited for, loaded or shown. Aborting it lets go of every timer, observer, listener and request. */
  #job?: { key: string; isWaiting: boolean; controller: AbortController };
  #hasBeenNear = false;
  #isExpired = false;

  constructor(
    private readonly host: Host,
    private readonly onChange: () => void,
  ) {}

  /** Makes the next `follow` ask the registry, whatever it has already. */
  expire(): void {
    this.#isExpired = this.#hasBeenNear = true;
  }

  stop(): void {
    this.#job?.controller.abort();
    this.#job = undefined;
    if (this.status === 'loading') this.#report('idle');
  }

  follow(url: URL | LoadError | undefined, language: string): void {
    const [before, isExpired] = [this.#job, this.#isExpired];
    const key = url instanceof URL ? `${language} ${url}` : String(url);
    const isDue = this.#hasBeenNear || this.host.loading === 'eager';
    if (before?.key === key && !isExpired && !(before.isWaiting && isDue)) return;
    before?.controller.abort();
    this.#isExpired = false;
    this.#job = { key, isWaiting: false, controller: new AbortController() };
    const { signal } = this.#job.controller;

    if (!(url instanceof URL)) {
      clear(this.host);
      return this.#report(url ? 'error' : 'idle', url);
    }
    const query = { url, language };
    const present = takeOver(this.host, query);
    const usable = isExpired ? undefined : present;
    if (usable && !usable.modules.length) {
      this.#hasBeenNear = true;
      this.#report('ready');
    } else if (usable || isDue) {
      this.#hasBeenNear = true;
      this.finished = this.#load(query, usable, isExpired ? 'no-cache' : 'default', signal);
    } else {
      this.#job.isWaiting = true;
      whenNear(this.host, signal, () => {
        this.#hasBeenNear = true;
        this.host.requestUpdate();
      });
      this.#report('idle');
    }
  }

  async #load(query: Query, rendered: Rendered | undefined, cache: RequestCache, signal: AbortSignal): Promise<void> {
    const { host } = this;
    this.#report('loading');
    const task = async (attempt: AbortSignal): Promise<void> => {
      // A module's failure is no reason to ask for the HTML again.
      rendered ??= await ask(query, cache, attempt);
      await importModules(rendered.modules, query.url, attempt);
    };
    const error = await withRetries(task, query.url.href, host, signal);
    if (signal.aborted) return;

    const old = widgetIn(host);
    // A working widget beats one with no code, but one for other parameters would mislead.
    const keepsOld = error && old && isFrom(old, query.url) && (!rendered || old.matches(':defined'));
    if (!keepsOld) {
      if (rendered) place(host, rendered, query);
      else clear(host);
    }
    if (error?.mayPass) {
      const again = (): void => {
        this.expire();
        host.requestUpdate();
      };
      window.addEventListener('online', again, { signal });
    }
    this.#report(error ? 'error' : 'ready', error);
  }

  #report(status: Status, error?: LoadError): void {
    if (status === this.status && error === this.error) return;
    this.status = status;
    this.error = error;
    this.onChange();
  }
}
