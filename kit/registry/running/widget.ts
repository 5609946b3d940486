import { importProgram } from '../../compile/stack.js';
import { startTag } from '../../document/html.js';
import { merge, type Data } from '../../input/values.js';
import { directionOf } from '../../languages/locale.js';
import { openRealm } from '../../realm/open.js';
import type { Published } from '../../realm/published.js';
import type { Loader } from '../../widgets/context.js';
import { loaderFetch } from '../../widgets/fetch.js';
import { checkedResult, Results } from '../../widgets/results.js';
import { compileCheck } from '../../widgets/schema.js';
import { untilTimeout } from '../../widgets/time-limit.js';
import { megabytes, REGISTRY_LIMITS } from '../limits.js';
import { parameterReader } from './parameters.js';
import type { Code, Outcome, Task } from './protocol.js';

export type Run = (task: Task) => Promise<Outcome>;

/** Loads one version into this process. `onStep` is called before each piece of the widget's own work. */
export async function openWidget(key: string, { manifest, elements, loader }: Code, onStep: () => void): Promise<Run> {
  const { name, tag, timeout, cache, api, script, stylesheets } = manifest;
  const published = await openRealm<Published>(key, elements);
  if (!Object.hasOwn(published.styles, tag)) throw new Error(`its code never defines <${name}>.`);
  const load = loader && ((await importProgram(`${key}/loader`, loader)).default as Loader);
  if (loader && typeof load !== 'function') throw new Error('the default export of its server.ts is not a function.');
  const readParameters = parameterReader(manifest);
  const checkResult = manifest.result && compileCheck(manifest.result, false);
  const fetchUntil = loaderFetch({ api });
  const results = new Results();
  const tooSlow = (): Error => new Error(`its server.ts timed out after ${timeout} ms.`);

  function loaded(params: Data, locale: string): Promise<string> {
    const text = JSON.stringify(params);
    return results.get(locale + text, cache, async () => {
      onStep();
      const own = JSON.parse(text) as Data;
      const result = await untilTimeout(timeout, tooSlow, (signal) =>
        load!({ params: own, locale, brand: undefined, fetch: fetchUntil(signal) }),
      );
      return checkedResult(result, { checkResult });
    });
  }

  return async ({ wants, params: given, locale, isTranslated, base }) => {
    if (wants === 'check') return {};
    const params = readParameters(given);
    const result = load ? await loaded(params, locale) : '{}';
    const data = merge(params, JSON.parse(result)) as Data;
    let html: string | undefined;
    if (wants !== 'data') {
      const attributes = { 'data-widget': name, lang: locale, ...(isTranslated && { dir: directionOf(locale) }) };
      const element = await published.render({
        tag,
        attributes,
        data,
        staticPath: `${base}static/`,
        locale,
        stylesheet: (own) => (onStep(), stylesheets[own] && base + stylesheets[own]),
      });
      html = `${element}${startTag('script', { type: 'module', src: base + script })}</script>`;
    }
    if (result.length + (html?.length ?? 0) > REGISTRY_LIMITS.output)
      throw new Error(`its output is over the limit of ${megabytes(REGISTRY_LIMITS.output)}.`);
    return { html, data: wants === 'html' ? undefined : data };
  };
}
