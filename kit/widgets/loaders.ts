import { LRUCache } from 'lru-cache';
import { importModule } from '../compile/modules.js';
import type { Sources } from '../compile/sources.js';
import { locate } from '../compile/stack.js';
import { InputError } from '../input/error.js';
import { LIMITS } from '../input/limits.js';
import { memo } from '../input/memo.js';
import { isData, type Data } from '../input/values.js';
import type { Loader } from './context.js';
import { loaderFetch } from './fetch.js';
import type { WidgetFolder } from './folders.js';
import { answerFromMocks } from './mocks.js';
import { untilTimeout, withinTime } from './time-limit.js';

export const DEFAULT_TIMEOUT = 5000;
const DEFAULT_CACHE = 10;
const IMPORT_TIMEOUT = 30_000;

/** A loader's result as JSON, once it has passed its schema. */
export function checkedResult(result: unknown, { checkResult }: Pick<WidgetFolder, 'checkResult'>): string {
  if (result != null && (!isData(result) || result instanceof Response)) {
    const kind =
      result instanceof Response
        ? 'a Response. Return its json()'
        : `${Array.isArray(result) ? 'a list' : typeof result}`;
    throw new TypeError(`a loader must give an object, not ${kind}.`);
  }
  const json = JSON.stringify(result ?? {});
  const fault = checkResult?.(JSON.parse(json));
  if (fault) throw new TypeError(`the result does not fit "result" in widget.json: ${fault}.`);
  return json;
}

/** Runs the server.ts files of a brand's widgets. Equal calls share one run, and its result for a while. */
export class Loaders {
  readonly #running = new Map<string, Promise<string>>();
  readonly #results = new LRUCache<string, string>({
    max: 2000,
    maxSize: LIMITS.data,
    sizeCalculation: (json, key) => json.length + key.length,
  });
  readonly #fetch: ReturnType<typeof loaderFetch>;

  constructor(
    private readonly sources: Sources,
    private readonly options: { mode: 'build' | 'serve' | 'dev'; api?: string },
  ) {
    const { mode, api } = options;
    const mocks = mode === 'dev' || !api ? (request: Request) => answerFromMocks(sources, request) : undefined;
    this.#fetch = loaderFetch({ api, mocks });
  }

  readonly #import = memo(async (path) => {
    const file = this.sources.tree.find(path)!;
    const tooSlow = (): Error => new InputError({ file }, `it did not load within ${IMPORT_TIMEOUT / 1000} seconds.`);
    const { exports } = await untilTimeout(IMPORT_TIMEOUT, tooSlow, () => importModule(this.sources, path));
    if (typeof exports.default === 'function') return exports.default as Loader;
    throw new InputError({ file }, 'its default export must be a function of { params, locale, brand, fetch }.');
  });

  /** Imports some widgets' loaders, so that they all start in one tick and can share requests. A failure waits for `run`. */
  async warm(widgets: (WidgetFolder | undefined)[]): Promise<void> {
    await Promise.allSettled(widgets.flatMap((widget) => (widget?.loader ? this.#import(widget.loader) : [])));
  }

  /** Gives the result as JSON, so that no caller can change another's. */
  run(widget: WidgetFolder, params: Data, locale: string): Promise<string> {
    const key = JSON.stringify([widget.tag, locale, Object.entries(params).sort(([a], [b]) => (a < b ? -1 : 1))]);
    const known = this.#results.get(key);
    if (known) return Promise.resolve(known);
    if (!this.#running.has(key)) {
      const { mode } = this.options;
      const seconds = mode === 'dev' ? 0 : (widget.json.cache ?? DEFAULT_CACHE);
      const running = this.#call(widget, structuredClone(params), locale).then((json) => {
        if (mode === 'build') this.#results.set(key, json);
        else if (seconds) this.#results.set(key, json, { ttl: Math.ceil(seconds * 1000) });
        return json;
      });
      this.#running.set(
        key,
        running.finally(() => this.#running.delete(key)),
      );
    }
    return this.#running.get(key)!;
  }

  async #call(widget: WidgetFolder, params: Data, locale: string): Promise<string> {
    const { tree } = this.sources;
    const load = await this.#import(widget.loader!);
    const { timeout = DEFAULT_TIMEOUT } = widget.json;
    const tooSlow = (): Error => new Error(`it timed out after ${timeout} ms.`);
    try {
      const result = await untilTimeout(timeout, tooSlow, (signal) =>
        withinTime(timeout, tooSlow, () =>
          load({ params, locale, brand: tree.brand || undefined, fetch: this.#fetch(signal) }),
        ),
      );
      return checkedResult(result, widget);
    } catch (error) {
      throw locate(error, { file: tree.find(widget.loader!)! });
    }
  }
}
