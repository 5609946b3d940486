import type { ReactiveController, ReactiveElement } from 'lit';
import type { Choice } from '../../src/listbox/choice.js';
import { choicesFrom, type ComboboxOption } from './options.js';

export type ComboboxSource = (
  query: string,
  context: { signal: AbortSignal },
) => Promise<ComboboxOption[]> | ComboboxOption[];

type Host = ReactiveElement & { source?: ComboboxSource; src: string; debounce: number };

/** Asks a combobox's source for options, once typing has paused. Only the latest answer counts. */
export class Search implements ReactiveController {
  results: Choice[] = [];
  state?: 'loading' | 'failed';

  #query?: string;
  #cancel?: () => void;

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  get isUsed(): boolean {
    return !!(this.host.source ?? this.host.src);
  }

  /** Call it before each render of the open list. */
  ask(query: string): void {
    if (query === this.#query) return;
    this.#cancel?.();
    const asking = new AbortController();
    const timer = setTimeout(() => void this.#run(query, asking.signal), query ? this.host.debounce : 0);
    this.#cancel = () => {
      clearTimeout(timer);
      asking.abort();
    };
    this.#query = query;
    this.state = 'loading';
  }

  /** Gives up and forgets, so that the next `ask` starts afresh. */
  stop(): void {
    this.#cancel?.();
    this.#cancel = this.#query = this.state = undefined;
    if (this.results.length) this.results = [];
  }

  hostDisconnected(): void {
    this.stop();
  }

  async #run(query: string, signal: AbortSignal): Promise<void> {
    const { host } = this;
    try {
      const results = host.source
        ? choicesFrom(await host.source(query, { signal }), 'the result of source()')
        : choicesFrom(await requestOptions(host.src, query, signal), `the reply from ${host.src}`);
      if (signal.aborted) return;
      [this.results, this.state] = [results, undefined];
    } catch (error) {
      if (signal.aborted) return;
      [this.results, this.state] = [[], 'failed'];
      const event = new CustomEvent('ui-error', { detail: { error }, cancelable: true });
      if (host.dispatchEvent(event)) console.warn('<ui-combobox>: the options could not be loaded.', error);
    }
    host.requestUpdate();
  }
}

/** Only a combobox with an address pays for the code that makes requests. The next keystroke is the retry. */
async function requestOptions(address: string, q: string, signal: AbortSignal): Promise<unknown> {
  const { request } = await import('../../src/data/request.js');
  return request(address, { query: { q }, signal, retries: 0 });
}
