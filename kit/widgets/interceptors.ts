// The kit's own steps around a widget's render.
import { locate } from '../compile/stack.js';
import type { PageScene } from '../document/finish.js';
import { escapeHtml, startTag } from '../document/html.js';
import { InputError, where } from '../input/error.js';
import { merge, type Data } from '../input/values.js';
import { CONTENT, DEFAULT_FALLBACK, type Interceptor } from './context.js';
import { parametersAmong, type Written } from './written.js';

/** What the steps find out. */
export interface Findings {
  milliseconds: number;
  failure?: InputError;
  hasLoaded?: boolean;
}

export function failureOf(
  { brand, composition: { page }, locale }: PageScene,
  written: Written,
  thrown: unknown,
): InputError {
  const { id, remote, tag } = written;
  const own = written.placeOf();
  const { place, reason } = locate(thrown, own);
  const name = `${remote ?? `<${tag}>`}${id === (remote ?? tag) ? '' : ` "${id}"`}`;
  const address = `${brand.urlOf(page.name, locale)}${brand.name && ` of ${brand.name}`}`;
  const origin = where(place) === where(own) ? '' : `${where(place)}: `;
  const from = own.file === page.source.file ? '' : ` (${page.source.file})`;
  return new InputError(own, `${name} failed on ${address}${from}: ${origin}${reason}`, {
    cause: new InputError(place, reason),
  });
}

export async function translated({ realm, locale }: PageScene, text: string): Promise<string> {
  return escapeHtml((await realm.renderWithStore(() => realm.t(text), { locale })).html);
}

/** A widget that fails leaves its fallback, and its children. */
export function fallingBack(scene: PageScene, written: Written, findings: Findings): Interceptor {
  return ({ tag, attributes: { id, slot } }, next) =>
    next().catch(async (thrown: unknown) => {
      findings.failure = failureOf(scene, written, thrown);
      const text = await translated(
        scene,
        written.fallback ?? scene.brand.widgets.get(tag)?.json.fallback ?? DEFAULT_FALLBACK,
      );
      return `${startTag('span', { 'data-ui-failed': written.remote ?? tag, id, slot })}${text}${CONTENT}</span>`;
    });
}

export function timing(findings: Findings): Interceptor {
  return (_, next) => {
    const start = performance.now();
    return next().finally(() => (findings.milliseconds = performance.now() - start));
  };
}

/** Checks a widget's parameters, then adds its loader's result, which the loaders cache. */
export function loading(
  { brand, composition, uses, realm }: PageScene,
  written: Written,
  findings: Findings,
): Interceptor {
  return async (context, next) => {
    const { tag, locale, attributes } = context;
    const folder = brand.widgets.get(tag);
    const declared = folder?.parameters?.properties ?? {};
    if (folder) {
      const own = parametersAmong(attributes).filter(([name]) => !realm.propertyOf(tag, name));
      const fromPage = { ...written.data, ...realm.read(tag, attributes) };
      const fromRoute = Object.entries(composition.page.params).filter(([key]) => !Object.hasOwn(fromPage, key));
      const params: Data = { ...context.data, ...Object.fromEntries([...fromRoute, ...own]) };
      const fault = folder.checkParameters?.(params);
      if (fault) throw new TypeError(`its parameters do not fit widget.json: ${fault}.`);
      for (const key of Object.keys(declared)) if (key in params) context.data[key] = params[key];
      if (folder.loader) {
        uses.note('loader', JSON.stringify([tag, params, locale]));
        findings.hasLoaded = true;
        context.data = merge(context.data, JSON.parse(await brand.loaders.run(folder, params, locale))) as Data;
      }
    }
    if (!folder?.loader && written.data && realm.isDefined(tag)) {
      const stray = realm.assign(tag, context.data).unused.find((key) => !(key in declared) && key in written.data!);
      if (stray)
        brand.site.options.warn(
          `${where(written.placeOf('data', stray))}: <${tag}> has no property "${stray}", so that data is not used.`,
        );
    }
    return next();
  };
}
