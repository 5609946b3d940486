import { LRUCache } from 'lru-cache';
import { isData } from '../input/values.js';
import type { Check } from './schema.js';

/** A loader's result as JSON, once it has passed its schema. As text, no caller can change another's. */
export function checkedResult(result: unknown, { checkResult }: { checkResult?: Check }): string {
  if (result != null && (!isData(result) || result[Symbol.toStringTag as never] === 'Response')) {
    const kind = isData(result) ? 'a Response. Return its json()' : Array.isArray(result) ? 'a list' : typeof result;
    throw new TypeError(`a loader must give an object, not ${kind}.`);
  }
  const json = JSON.stringify(result ?? {});
  const fault = checkResult?.(JSON.parse(json));
  if (fault) throw new TypeError(`the result does not fit "result" in widget.json: ${fault}.`);
  return json;
}

/** Equal calls of a loader share one run, and its result for a while. A failure is never kept. */
export class Results {
  readonly #running = new Map<string, Promise<string>>();
  readonly #kept = new LRUCache<string, string>({
    maxSize: 16 * 2 ** 20,
    sizeCalculation: (json, key) => json.length + key.length + 2000,
  });

  get(key: string, seconds: number, run: () => Promise<string>): Promise<string> {
    const known = this.#kept.get(key) ?? this.#running.get(key);
    if (known) return Promise.resolve(known);
    const running = run().then(
      (json) => {
        this.#running.delete(key);
        if (seconds) this.#kept.set(key, json, { ttl: seconds === Infinity ? 0 : Math.ceil(seconds * 1000) });
        return json;
      },
      (error: unknown) => {
        this.#running.delete(key);
        throw error;
      },
    );
    this.#running.set(key, running);
    return running;
  }
}
