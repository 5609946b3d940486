import { Sources } from '../compile/sources.js';
import { InputError } from '../input/error.js';
import { lazy, memo } from '../input/memo.js';
import type { Sourced } from '../input/values.js';
import { catalogueOf, localeFolders } from '../languages/catalogue.js';
import { canonicalLocale } from '../languages/locale.js';
import type { Realm } from '../realm/inside.js';
import { openRealm } from '../realm/open.js';
import { createClient, type Client } from '../registry/client.js';
import type { Engine } from '../templates/engine.js';
import { WidgetFolders } from '../widgets/folders.js';
import { Loaders } from '../widgets/loaders.js';
import { Assets } from './assets.js';
import { SiteData } from './data.js';
import { Pages } from './pages.js';
import { encodePath, normalBase, routeOf } from './routes.js';
import { layerOf, Merged, type Settings } from './settings.js';
import type { Site } from './site.js';
import { Tree } from './tree.js';

const BUILT_IN: Sourced<Settings> = {
  value: { stylesheets: { baseline: { src: '@org/widgets/themes/baseline.css' } } },
  placeOf: () => ({ file: '(built in)' }),
};

/** One brand of a site. Each part is made when it is first needed. */
export class Brand {
  readonly tree: Tree;
  /** site.json, with the brand's on top. */
  readonly settings: Merged;
  /** The first has no prefix in addresses. */
  readonly locales: string[];
  /** Encoded, with a slash at each end. */
  readonly base: string;
  readonly origin: string | undefined;
  readonly sources: Sources;
  readonly data: SiteData;
  readonly pages: Pages;
  readonly widgets: WidgetFolders;
  readonly loaders: Loaders;

  constructor(
    readonly site: Site,
    readonly name: string,
  ) {
    const tree = (this.tree = new Tree(site.folder, name));
    const { mode, base } = site.options;
    this.settings = new Merged([
      BUILT_IN,
      ...tree.layers('site.json').map((file) => layerOf(tree.parsed(file), 'site')),
    ]);
    const { url, locales = ['en'], api } = this.settings.value;
    this.locales = locales.map((tag) => canonicalLocale(tag) ?? '');
    if (!this.locales.length || !this.locales.every((tag, index) => tag && this.locales.indexOf(tag) === index)) {
      throw new InputError(
        this.settings.placeOf(['locales']),
        '"locales" needs one language at least, and each only once.',
      );
    }
    this.origin = url && new URL(url).origin;
    this.base = normalBase(base ?? (url && mode !== 'dev' ? new URL(url).pathname : '/'));
    this.sources = new Sources(tree, site.cache, {
      settings: this.settings,
      config: site.config,
      dev: mode === 'dev',
      base: this.base,
    });
    this.data = new SiteData(tree);
    this.pages = new Pages(tree, this.settings, this.data, [
      '.html',
      '.htm',
      '.liquid',
      '.md',
      '.markdown',
      '.json',
      ...this.sources.endings,
    ]);
    this.widgets = new WidgetFolders(this.sources);
    this.loaders = new Loaders(this.sources, { mode, api });
  }

  readonly assets: () => Promise<Assets> = lazy(() => Assets.open(this, this.site.options.prepared?.[this.name]));

  readonly engine: () => Promise<Engine> = lazy(async () => (await import('../templates/engine.js')).Engine.open(this));

  readonly catalogue: (locale: string) => ReturnType<typeof catalogueOf> = memo((locale) =>
    catalogueOf(this.site.folder, localeFolders(this.tree), locale),
  );

  readonly #realm = lazy(async () =>
    openRealm(`${this.site.folder.root}/${this.name}`, (await this.assets()).elements.server),
  );

  /** The brand's elements, ready to render in a language. */
  readonly realm: (locale: string) => Promise<Realm> = memo(async (locale) => {
    const realm = await this.#realm();
    realm.addTranslations(locale, this.catalogue(locale));
    return realm;
  });

  readonly registry: () => Client | undefined = lazy(() => {
    const { registry } = this.settings.value;
    const { url, ...own } = typeof registry === 'string' ? { url: registry } : { ...registry };
    // A build can wait, and should show one state of the registry throughout.
    const ofMode = { build: { timeout: 60_000, maxAge: 86_400 }, dev: { maxAge: 0 }, serve: {} }[
      this.site.options.mode
    ];
    return url ? createClient({ registry: url, ...own, ...ofMode }) : undefined;
  });

  /** A page's place under the brand's root, not encoded. */
  routeOf(page: string, locale: string): string {
    return (locale === this.locales[0] ? '' : `${locale}/`) + routeOf(page);
  }

  urlOf(page: string, locale: string): string {
    return this.base + encodePath(this.routeOf(page, locale));
  }
}
