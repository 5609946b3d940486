import { importModule } from '../compile/modules.js';
import type { Sources } from '../compile/sources.js';
import { locate } from '../compile/stack.js';
import { InputError } from '../input/error.js';
import { memo } from '../input/memo.js';
import type { Data } from '../input/values.js';
import type { Loader } from './context.js';
import { loaderFetch } from './fetch.js';
import type { WidgetFolder } from './folders.js';
import { answerFromMocks } from './mocks.js';
import { checkedResult, Results } from './results.js';
import { untilTimeout, withinTime } from './time-limit.js';

export const DEFAULT_TIMEOUT = 5000;
const DEFAULT_CACHE = 10;
const IMPORT_TIMEOUT = 30_000;

/** Runs the server.ts files of a brand's widgets. Equal calls share one run, and its result for a while. */
export class Loaders {
  readonly #results = new Results();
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
    const seconds = { build: Infinity, serve: widget.json.cache ?? DEFAULT_CACHE, dev: 0 }[this.options.mode];
    return this.#results.get(key, seconds, () => this.#call(widget, structuredClone(params), locale));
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
