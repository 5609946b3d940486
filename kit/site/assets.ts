import { assetName, type Asset } from '../compile/chunks.js';
import { compileElements, type Elements } from '../compile/elements.js';
import { compileResource, type CompiledResource } from '../compile/resources.js';
import { compileTheme } from '../compile/theme.js';
import { InputError, noSuch, type Place } from '../input/error.js';
import { memo } from '../input/memo.js';
import type { Brand } from './brand.js';
import { encodePath } from './routes.js';

export const ASSETS = 'assets/';

/** What a thread or a machine needs to render a brand's pages with no compiler. It is plain JSON. */
export interface Prepared {
  elements: Elements;
  made: Record<string, Asset>;
}

/** A stylesheet or a script: one of the brand's assets, or an address that is used as it is. */
export type Linked = Asset | string;

function single(stem: string, content: string, ending: string): CompiledResource {
  const file = assetName(stem, content, ending);
  return { asset: { file, preloads: [], files: [file] }, contents: { [file]: content } };
}

/** A brand's files for the browser, named by their content. */
export class Assets {
  static async open(brand: Brand, prepared?: Prepared): Promise<Assets> {
    const { mode, warn } = brand.site.options;
    const elements =
      prepared?.elements ?? (await compileElements(brand.sources, mode === 'build' ? 'mentioned' : 'all'));
    for (const warning of elements.warnings) warn(warning);
    return new Assets(brand, elements, { ...prepared?.made });
  }

  readonly contents: Map<string, string>;
  readonly #making = new Map<string, Promise<Asset>>();

  private constructor(
    private readonly brand: Brand,
    readonly elements: Elements,
    private readonly made: Record<string, Asset>,
  ) {
    this.contents = new Map(Object.entries(elements.contents));
  }

  get prepared(): Prepared {
    return { elements: { ...this.elements, contents: {} }, made: this.made };
  }

  urlOf(file: string): string {
    return this.brand.base + ASSETS + file;
  }

  readonly stylesheetOf: (tag: string) => string | undefined = memo((tag) => {
    const file = this.elements.tags[tag]?.stylesheet;
    return file && this.urlOf(file);
  });

  #once(key: string, make: () => Promise<CompiledResource>): Asset | Promise<Asset> {
    if (this.made[key]) return this.made[key];
    if (!this.#making.has(key)) {
      const making = make().then(({ asset, contents }) => {
        for (const [file, text] of Object.entries(contents)) this.contents.set(file, text);
        return (this.made[key] = asset);
      });
      this.#making.set(key, making);
    }
    return this.#making.get(key)!;
  }

  async theme(): Promise<Asset> {
    const { sources } = this.brand;
    return this.#once('theme:', async () =>
      single('theme', await sources.cached('theme', '', (inputs) => compileTheme(sources, inputs)), '.css'),
    );
  }

  /** The module that gives the browser the site's translations, if it has any. */
  async catalogue(locale: string): Promise<Asset | undefined> {
    if (!this.made[`locale:${locale}`] && !Object.keys(this.brand.catalogue(locale)).length) return undefined;
    return this.#once(`locale:${locale}`, async () => {
      const i18n = this.elements.entries.i18n!;
      const entries = JSON.stringify(JSON.stringify(this.brand.catalogue(locale)));
      const code = `import{addTranslations as a}from"./${i18n.file}";a("${locale}",JSON.parse(${entries}));\n`;
      const { asset, contents } = single(locale, code, '.js');
      return {
        asset: { file: asset.file, preloads: [i18n.file, ...i18n.preloads], files: [asset.file, ...i18n.files] },
        contents,
      };
    });
  }

  /** What a `stylesheets` or `scripts` entry leads to. */
  async resource(given: string, placeOf: () => Place): Promise<Linked> {
    if (/^(https?:)?\/\//i.test(given)) return given;
    const { tree, sources, base } = this.brand;
    const src = given.replace(/^\.?\//, '').normalize();
    if (tree.find(`public/${src}`) && (given.startsWith('/') || !tree.find(src))) return base + encodePath(src);
    return this.#once(`file:${src}`, () =>
      compileResource(sources, src, this.elements, base).catch((error: unknown) => {
        if (error instanceof InputError || tree.find(src)) throw error;
        const known = tree.list('').filter((path) => !path.startsWith('pages/') && /\.(s?css|[jt]s)$/.test(path));
        throw new InputError(placeOf(), noSuch('file', given, known));
      }),
    );
  }
}
