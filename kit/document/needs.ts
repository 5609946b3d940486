import type { PagePlan } from '../browser/wake.js';
import type { Asset } from '../compile/chunks.js';
import type { Linked } from '../site/assets.js';
import type { Brand } from '../site/brand.js';
import type { Merged } from '../site/settings.js';
import { inertJson, startTag } from '../templates/markup.js';
import type { RenderedWidget } from '../widgets/render-widget.js';
import type { PageScene } from './finish.js';

export interface Needs {
  /** Goes before the page's own styles, so that those win. */
  early: string[];
  late: string[];
  files: string[];
  tags: string[];
}

/** The stylesheets or scripts that some settings ask for, in their order. */
export async function linkedBy(brand: Brand, settings: Merged, kind: 'stylesheets' | 'scripts'): Promise<Linked[]> {
  const assets = await brand.assets();
  const wanted = Object.entries(settings.value[kind] ?? {}).filter(
    ([, { dev }]) => !dev || brand.site.options.mode === 'dev',
  );
  return Promise.all(wanted.map(([key, { src = key }]) => assets.resource(src, () => settings.placeOf([kind, key]))));
}

/** The head's links and scripts: for the theme, the settings, and just the tags on the page. */
export async function needsOf(scene: PageScene, widgets: RenderedWidget[], later: string[]): Promise<Needs> {
  const { brand, assets, composition, locale, state, uses } = scene;
  const { settings } = composition.page.source;
  const { tags, entries } = assets.elements;
  const files = new Set<string>();
  const preloads = new Set<string>();
  const use = (linked: Linked, preload = false): string => {
    if (typeof linked === 'string') return linked;
    for (const file of linked.files) files.add(file);
    if (preload) for (const file of [linked.file, ...linked.preloads]) preloads.add(file);
    return assets.urlOf(linked.file);
  };

  const shown = new Set<string>();
  const sheets = new Set<string>();
  const alive = new Map<string, Set<string>>(later.map((tag) => [tag, new Set([tag])]));
  const eager = new Set<string>();
  for (const { context, html } of widgets) {
    // Read from the HTML, since an interceptor may have taken it from a cache or changed it.
    const inside = [...new Set(html.match(/(?<=<)[a-z][a-z\d._]*-[a-z\d._-]*/g))].filter((tag) =>
      Object.hasOwn(tags, tag),
    );
    for (const tag of inside) {
      shown.add(tag);
      if (context.render !== 'client' && tags[tag]!.stylesheet) sheets.add(tags[tag]!.stylesheet);
    }
    if (context.render === 'server') continue;
    const waits = context.wake !== 'load' && inside.includes(context.tag);
    // A tag with no entry of its own comes with the element that renders it.
    const loaded = inside.filter((tag) => tag === context.tag || tags[tag]!.entry === tag);
    for (const tag of waits ? [context.tag] : loaded)
      alive.set(tag, new Set([...(alive.get(tag) ?? []), ...(waits ? loaded : [tag])]));
    if (!waits) for (const tag of loaded) eager.add(tag);
  }
  const all = [...new Set([...shown, ...later])].sort();
  for (const tag of new Set([...all, ...widgets.map(({ context }) => context.tag)])) uses.note('tag', tag);

  const link = (href: string): string => startTag('link', { rel: 'stylesheet', href });
  const early = [link(use(await assets.theme()))];
  const late = (await linkedBy(brand, settings, 'stylesheets')).map((sheet) => link(use(sheet)));
  for (const file of sheets) {
    files.add(file);
    late.push(startTag('link', { rel: 'preload', as: 'style', href: assets.urlOf(file) }));
  }

  const scripts: string[] = [];
  if (alive.size) {
    const entryOf = (tag: string): Asset => entries[tags[tag]!.entry]!;
    const isPlain = all.some((tag) => tags[tag]!.isPlainLit);
    const setup = [isPlain && entries.lit, await assets.catalogue(locale)].filter((one): one is Asset => !!one);
    const plan: PagePlan = {
      setup: setup.map(({ file }) => `./${file}`),
      now: [...new Set([...eager, ...later])].sort(),
      tags: {},
    };
    for (const asset of setup) use(asset, eager.size > 0);
    for (const [tag, inside] of [...alive].sort(([a], [b]) => (a < b ? -1 : 1))) {
      plan.tags[tag] = [...inside].map((one) => (use(entryOf(one), eager.has(one)), `./${entryOf(one).file}`));
    }
    scripts.push(`<script type="application/json" data-ui-page>${inertJson(plan)}</script>`);
    scripts.push(`${startTag('script', { type: 'module', src: use(entries.wake!) })}</script>`);
  }
  for (const script of await linkedBy(brand, settings, 'scripts')) {
    if (typeof script !== 'string') for (const file of script.preloads) preloads.add(file);
    // One from elsewhere may be a classic script, which would not run as a module.
    const isModule = typeof script !== 'string' || /\.mjs$/.test(script);
    scripts.push(
      `${startTag('script', { ...(isModule ? { type: 'module' } : { defer: '' }), src: use(script) })}</script>`,
    );
  }
  if (scripts.length && Object.keys(state).length)
    scripts.unshift(`<script type="application/json" data-ui-state>${inertJson(state)}</script>`);
  for (const file of preloads) late.push(startTag('link', { rel: 'modulepreload', href: assets.urlOf(file) }));
  return { early, late: [...late, ...scripts], files: [...files], tags: all };
}
