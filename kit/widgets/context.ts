import type { Data } from '../input/values.js';

/** One widget on one page, as interceptors see it. What they change before `next()` is used. */
export interface WidgetContext {
  readonly tag: string;
  /** Its key in the settings, or its `id` attribute, or else its tag. */
  readonly id: string;
  /** The page's name, such as `members/7`. */
  readonly page: string;
  readonly brand: string | undefined;
  readonly locale: string;
  readonly render: 'both' | 'server' | 'client';
  readonly wake: 'load' | 'idle' | 'visible';
  attributes: Record<string, string>;
  /** Its defaults, its data set and the page's data. After `next()` it has the loader's result too. */
  data: Data;
  /** The page's store. Markup that depends on it must not be cached for other requests. */
  readonly state: Readonly<Data>;
}

/** `next` gives the widget's HTML, with `<!--ui-content-->` where its children will go. */
export type Interceptor = (context: WidgetContext, next: () => Promise<string>) => string | Promise<string>;

export const CONTENT = '<!--ui-content-->';
export const DEFAULT_FALLBACK = 'This part of the page could not be loaded.';

export interface LoaderContext<Params = Data> {
  params: Params;
  locale: string;
  brand: string | undefined;
  /** It takes addresses from the site's `api`, and gives up when the loader's time does. */
  fetch: typeof fetch;
}

/** The default export of a widget's server.ts. */
export type Loader<Params = Data> = (
  context: LoaderContext<Params>,
) => object | undefined | Promise<object | undefined>;

export function intercept(
  interceptors: Interceptor[],
  context: WidgetContext,
  last: () => Promise<string>,
): Promise<string> {
  const step = (index: number): Promise<string> =>
    index < interceptors.length ? (interceptors[index]!(context, () => step(index + 1)) as Promise<string>) : last();
  return step(0);
}

/** Makes a user's interceptor give a promise of HTML, whatever it does. */
export function checked(interceptor: Interceptor): Interceptor {
  return async (context, next) => {
    const html: unknown = await interceptor(context, next);
    if (typeof html === 'string') return html;
    throw new TypeError(`an interceptor gave ${typeof html}, not HTML. Return what next() gives.`);
  };
}
