import { LRUCache } from 'lru-cache';
import type { PagePlan } from '../browser/wake.js';
import type { Asset } from '../compile/chunks.js';
import type { Assets, Linked } from '../site/assets.js';
import type { Brand } from '../site/brand.js';
import type { Merged } from '../site/settings.js';
import type { WidgetContext } from '../widgets/context.js';
import { inertJson, startTag } from './html.js';

/** All of a widget that decides what it needs. */
export interface Kind extends Pick<WidgetContext, 'tag' | 'render' | 'wake'> {
  /** The elements in its HTML that the brand knows. */
  tags: string[];
  /** The registry rendered it. */
  isRemote?: boolean;
}

/** What a page's head must have, as HTML. */
export interface Needs {
  /** Goes before the page's own styles, so that those win. */
  theme: string;
  links: string;
  scripts: string;
  files: string[];
  tags: string[];
}

interface Wants {
  brand: Brand;
  settings: Merged;
  locale: string;
  kinds: Kind[];
  /** Tags that the page does not show yet. */
  later: string[];
}

/** The stylesheets or scripts that some settings ask for, in their order. */
export async function linkedBy(brand: Brand, settings: Merged, kind: 'stylesheets' | 'scripts'): Promise<Linked[]> {
  const assets = await brand.assets();
  const wanted = Object.entries(settings.value[kind] ?? {}).filter(
    ([, { dev }]) => !dev || brand.site.options.mode === 'dev',
  );
  return Promise.all(wanted.map(([key, { src = key }]) => assets.resource(src, () => settings.placeOf([kind, key]))));
}

/** Collects the assets that a page uses. */
class Basket {
  readonly files = new Set<string>();
  readonly preloads = new Set<string>();

  constructor(readonly assets: Assets) {}

  /** Gives its address. */
  add(linked: Linked, preload = false): string {
    if (typeof linked === 'string') return linked;
    for (const file of linked.files) this.files.add(file);
    if (preload) for (const file of [linked.file, ...linked.preloads]) this.preloads.add(file);
    return this.assets.urlOf(linked.file);
  }
}

/** What the browser is to load and when, or nothing if no element comes alive. */
async function planOf({ kinds, later, locale }: Wants, basket: Basket): Promise<PagePlan | undefined> {
  const { tags, entries } = basket.assets.elements;
  const alive = new Map(later.map((tag) => [tag, new Set([tag])]));
  const eager = new Set<string>();
  const live = kinds.filter(({ render }) => render !== 'server');
  for (const { tag: own, wake, tags: inside } of live) {
    const waits = wake !== 'load' && inside.includes(own);
    // A tag with no entry of its own comes with the element that renders it.
    const loaded = inside.filter((tag) => tag === own || tags[tag]!.entry === tag);
    for (const tag of waits ? [own] : loaded)
      alive.set(tag, new Set([...(alive.get(tag) ?? []), ...(waits ? loaded : [tag])]));
    if (!waits) for (const tag of loaded) eager.add(tag);
  }
  if (!alive.size && !live.some(({ isRemote }) => isRemote)) return undefined;

  const moduleOf = (asset: Asset, preload: boolean): string => (basket.add(asset, preload), `./${asset.file}`);
  const isPlain = [...later, ...kinds.flatMap((kind) => kind.tags)].some((tag) => tags[tag]!.isPlainLit);
  const setup = [isPlain && entries.lit, await basket.assets.catalogue(locale)].filter((one): one is Asset => !!one);
  return {
    setup: setup.map((asset) => moduleOf(asset, eager.size > 0)),
    now: [...new Set([...eager, ...later])].sort(),
    tags: Object.fromEntries(
      [...alive.keys()]
        .sort()
        .map((tag) => [tag, [...alive.get(tag)!].map((one) => moduleOf(entries[tags[one]!.entry]!, eager.has(one)))]),
    ),
  };
}

async function gather(wants: Wants, assets: Assets): Promise<Needs> {
  const { brand, settings, kinds, later } = wants;
  const basket = new Basket(assets);
  const link = (sheet: Linked): string => startTag('link', { rel: 'stylesheet', href: basket.add(sheet) });
  const links = (await linkedBy(brand, settings, 'stylesheets')).map(link);
  for (const tag of new Set(kinds.filter(({ render }) => render !== 'client').flatMap(({ tags }) => tags))) {
    const file = assets.elements.tags[tag]!.stylesheet;
    if (file)
      links.push(
        startTag('link', { rel: 'preload', as: 'style', href: basket.add({ file, preloads: [], files: [file] }) }),
      );
  }

  const scripts: string[] = [];
  const plan = await planOf(wants, basket);
  if (plan) {
    scripts.push(`<script type="application/json" data-ui-page>${inertJson(plan)}</script>`);
    scripts.push(`${startTag('script', { type: 'module', src: basket.add(assets.elements.entries.wake!) })}</script>`);
  }
  for (const script of await linkedBy(brand, settings, 'scripts')) {
    if (typeof script !== 'string') for (const file of script.preloads) basket.preloads.add(file);
    // One from elsewhere may be a classic script, which would not run as a module.
    const isModule = typeof script !== 'string' || /\.mjs$/.test(script);
    scripts.push(
      `${startTag('script', { ...(isModule ? { type: 'module' } : { defer: '' }), src: basket.add(script) })}</script>`,
    );
  }
  for (const file of basket.preloads) links.push(startTag('link', { rel: 'modulepreload', href: assets.urlOf(file) }));
  return {
    theme: link(await assets.theme()),
    links: links.join('\n'),
    scripts: scripts.join('\n'),
    files: [...basket.files],
    tags: [...new Set([...kinds.flatMap(({ tags }) => tags), ...later])].sort(),
  };
}

const known = new WeakMap<Assets, LRUCache<string, Needs>>();

/** The head's links and scripts: for the theme, the settings, and just the tags on the page. Most pages share them. */
export async function needsOf(wants: Wants, assets: Assets): Promise<Needs> {
  const kinds = new Map<string, Kind>();
  for (const kind of wants.kinds)
    kinds.set(`${kind.tag} ${kind.render} ${kind.wake} ${kind.isRemote} ${kind.tags.join()}`, kind);
  const { stylesheets, scripts } = wants.settings.value;
  const key = JSON.stringify([wants.locale, [...kinds.keys()], wants.later, stylesheets, scripts]);
  if (!known.has(assets)) known.set(assets, new LRUCache({ max: 200 }));
  const needs = known.get(assets)!.get(key) ?? (await gather({ ...wants, kinds: [...kinds.values()] }, assets));
  known.get(assets)!.set(key, needs);
  return needs;
}
