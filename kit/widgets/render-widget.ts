import { locate } from '../compile/stack.js';
import type { PageScene } from '../document/finish.js';
import type { Kind } from '../document/needs.js';
import { InputError, messageOf, noSuch, where, type Place } from '../input/error.js';
import { parseJson } from '../input/json.js';
import { isData, merge, type Data, type Path } from '../input/values.js';
import { RENDERS, WAKES } from '../site/settings.js';
import { comment, escapeHtml, startTag } from '../document/html.js';
import { checked, CONTENT, DEFAULT_FALLBACK, intercept, type Interceptor, type WidgetContext } from './context.js';
import { drawWidget } from './draw.js';
import type { Painter } from './painter.js';

export interface RenderedWidget extends Kind {
  id: string;
  html: string;
  milliseconds: number;
  failure?: InputError;
}

/** How a page's markup speaks to the kit. None of them reaches the browser as it is. */
const DIRECTIVES = new Set(['id', 'data', 'render', 'wake', 'fallback'].map((name) => `data-ui-${name}`));
const NOT_PARAMETERS = /^(class|style|slot|part|aria-.*|data-.*)$/;

/** One custom element of a page, on its way from a start tag to HTML. */
class Widget {
  readonly context: WidgetContext;
  readonly hasData: boolean;
  readonly #path?: Path;
  milliseconds = 0;
  failure?: InputError;
  hasLoaded = false;

  constructor(
    private readonly scene: PageScene,
    tag: string,
    private readonly written: Record<string, string>,
  ) {
    const { brand, composition, locale, state, realm } = scene;
    this.#path = written['data-ui-id'] ? (JSON.parse(written['data-ui-id']) as Path) : undefined;
    const attributes: Record<string, string> = {};
    for (const name in written) if (!DIRECTIVES.has(name)) attributes[name] = written[name]!;
    const id = String(this.#path?.filter((_, index) => index % 2).join('.') ?? written.id ?? tag);
    const page = composition.page.name;
    const render = this.#choice(tag, 'data-ui-render', RENDERS);
    const wake = this.#choice(tag, 'data-ui-wake', WAKES);
    this.context = { tag, id, page, brand: brand.name || undefined, locale, render, wake, attributes, data: {}, state };
    this.hasData = !!(brand.widgets.get(tag) ?? written['data-ui-data']);
    if (!this.hasData) return;
    const data = brand.widgets.dataOf(tag, this.#given(), () => this.placeOf(tag, 'data'));
    this.context.data = structuredClone(merge(data, realm.read(tag, attributes))) as Data;
  }

  placeOf(tag: string, ...keys: Path): Place {
    const { composition } = this.scene;
    return this.#path
      ? composition.page.source.settings.placeOf([...this.#path, ...keys])
      : composition.placeOfTag(tag);
  }

  #choice<T extends string>(tag: string, name: string, words: readonly T[]): T {
    const word = this.written[name] ?? words[0]!;
    if (words.includes(word as T)) return word as T;
    throw new InputError(this.placeOf(tag), noSuch(name, word, words));
  }

  /** The page's data: JSON, or a data set's name. */
  #given(): Data {
    const text = this.written['data-ui-data']?.trim();
    if (!text) return {};
    if (!/^[{[]/.test(text)) return { extends: text };
    try {
      const { value } = parseJson('', text);
      if (isData(value)) return value;
      throw new TypeError('it must be an object.');
    } catch (error) {
      throw new InputError(
        this.placeOf(this.context.tag),
        `in data-ui-data: ${error instanceof InputError ? error.reason : messageOf(error)}`,
      );
    }
  }

  /** Error handling: a widget that fails leaves its fallback, and its children. */
  readonly fallBack: Interceptor = (context, next) =>
    next().catch(async (thrown: unknown) => {
      const { brand, composition, realm, locale } = this.scene;
      const { tag, id, attributes } = context;
      const own = this.placeOf(tag);
      const { place, reason } = locate(thrown, own);
      const name = `<${tag}>${id === tag ? '' : ` "${id}"`}`;
      const page = `${brand.urlOf(composition.page.name, locale)}${brand.name && ` of ${brand.name}`}`;
      const origin = where(place) === where(own) ? '' : `${where(place)}: `;
      const from = own.file === composition.page.source.file ? '' : ` (${composition.page.source.file})`;
      this.failure = new InputError(own, `${name} failed on ${page}${from}: ${origin}${reason}`, {
        cause: new InputError(place, reason),
      });
      const given = this.written['data-ui-fallback'] ?? brand.widgets.get(tag)?.json.fallback;
      const { html: text } = await realm.renderWithStore(() => realm.t(given ?? DEFAULT_FALLBACK), { locale });
      return `${startTag('span', { 'data-ui-failed': tag, id: attributes.id, slot: attributes.slot })}${escapeHtml(text)}${CONTENT}</span>`;
    });

  readonly time: Interceptor = async (_, next) => {
    const start = performance.now();
    return next().finally(() => (this.milliseconds = performance.now() - start));
  };

  /** Checks its parameters, then adds its loader's result, which the loaders cache. */
  readonly load: Interceptor = async (context, next) => {
    const { brand, composition, uses, realm } = this.scene;
    const { tag, locale, attributes } = context;
    const folder = brand.widgets.get(tag);
    if (folder) {
      const own = Object.entries(attributes).filter(
        ([name]) => !NOT_PARAMETERS.test(name) && !realm.propertyOf(tag, name),
      );
      const fromPage = { ...this.#given(), ...realm.read(tag, attributes) };
      const fromRoute = Object.entries(composition.page.params).filter(([key]) => !Object.hasOwn(fromPage, key));
      const params: Data = { ...context.data, ...Object.fromEntries([...fromRoute, ...own]) };
      const fault = folder.checkParameters?.(params);
      if (fault) throw new TypeError(`its parameters do not fit widget.json: ${fault}.`);
      for (const key of Object.keys(folder.parameters?.properties ?? {}))
        if (key in params) context.data[key] = params[key];
      if (folder.loader) {
        uses.note('loader', JSON.stringify([tag, params, locale]));
        this.hasLoaded = true;
        context.data = merge(context.data, JSON.parse(await brand.loaders.run(folder, params, locale))) as Data;
      }
    }
    if (!folder?.loader && this.written['data-ui-data']) this.#warnOfUnused(folder?.parameters?.properties ?? {});
    return next();
  };

  #warnOfUnused(parameters: Data): void {
    const { tag, data } = this.context;
    const { realm, brand } = this.scene;
    const key =
      realm.isDefined(tag) &&
      realm.assign(tag, data).unused.find((one) => !(one in parameters) && one in this.#given());
    if (key)
      brand.site.options.warn(
        `${where(this.placeOf(tag, 'data', key))}: <${tag}> has no property "${key}", so that data is not used.`,
      );
  }
}

export async function renderWidget(
  scene: PageScene,
  painter: Painter,
  tag: string,
  written: Record<string, string>,
): Promise<RenderedWidget> {
  const { brand, realm, assets, uses } = scene;
  const widget = new Widget(scene, tag, written);
  const { context } = widget;
  const drawn = new Set([tag]);
  const stylesheet = (name: string): string | undefined => (drawn.add(name), assets.stylesheetOf(name));
  const isDev = brand.site.options.mode === 'dev';
  const { interceptors = [] } = brand.site.config;
  const chain = [
    widget.fallBack,
    ...(isDev ? [widget.time] : []),
    ...interceptors.map(checked),
    ...(widget.hasData ? [widget.load] : []),
  ];
  let html = await intercept(chain, context, () => painter.paint(() => drawWidget(realm, context, stylesheet)));
  // An interceptor may have taken the HTML from a cache, or changed it.
  const found =
    interceptors.length || widget.failure ? new Set(html.match(/(?<=<)[a-z][a-z\d._]*-[a-z\d._-]*/g)) : drawn;
  const tags = [...found].filter((name) => Object.hasOwn(assets.elements.tags, name));
  // An interceptor answered in the loader's place, so there is no telling when that answer changes.
  if (brand.widgets.get(tag)?.loader && !widget.hasLoaded) uses.note('always', '');
  if (isDev && (written['data-ui-id'] || brand.tree.list(`elements/${tag}/`).length)) {
    const folder = brand.tree.list(`elements/${tag}/`).length ? `elements/${tag}` : '@org/widgets';
    html = comment(`${tag} from ${folder}, placed by ${where(widget.placeOf(tag))}`) + html;
  }
  const { id, render, wake } = context;
  return { tag, id, render, wake, html, tags, milliseconds: widget.milliseconds, failure: widget.failure };
}
