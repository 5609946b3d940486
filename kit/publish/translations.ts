import type { Catalogue } from '@org/widgets/i18n';
import type { Plugin } from 'esbuild';
import { KIT } from '../compile/home.js';
import { SITE } from '../compile/site-plugin.js';
import { catalogueOf, localeFolders, poFilesIn, type KeyOf } from '../languages/catalogue.js';
import { Messages } from '../languages/extract-messages.js';
import { extractFromScript } from '../languages/extract-script.js';
import type { Source } from './open.js';

export const TRANSLATIONS = 'widget:translations';

/**
 * A widget's catalogues by language: its own whole, and of the site's and its neighbours' what elements' code uses. `scope`
 * goes in front of each context, since the page, and each other version, may translate the same words another way.
 */
export function cataloguesOf(
  { name, brand: { tree } }: Source,
  modules: string[],
  scope: string,
): Map<string, Catalogue> {
  const messages = new Messages(() => undefined);
  for (const file of modules) extractFromScript(file, tree.folder.text(file), messages);
  const used = new Set(messages.all.map(({ text, plural }) => plural ?? text));
  const folders = localeFolders(tree);
  const keyOf: KeyOf = (context, text, file) => {
    if (!used.has(text) && !file.includes(`elements/${name}/locales/`)) return undefined;
    return scope || context ? `${scope}${context}|${text}` : text;
  };
  const locales = new Set(folders.flatMap((start) => [...poFilesIn(tree.folder, start).keys()]));
  const catalogues = [...locales]
    .sort()
    .map((locale) => [locale, catalogueOf(tree.folder, folders, locale, keyOf)] as const);
  return new Map(catalogues.filter(([, catalogue]) => Object.keys(catalogue).length));
}

/** Provides the module that adds the catalogues, each loaded when it is needed, and gives the widget's code a scoped `t`. */
export function translationsPlugin(catalogues: Map<string, Catalogue>, scope: string): Plugin {
  const adding = [...catalogues.keys()].map(
    (locale) => `addTranslations('${locale}', () => import('widget:${locale}.json'));`,
  );
  const modules: Record<string, string> = {
    translations: adding.length ? `import { addTranslations } from '@org/widgets/i18n'; ${adding.join('')}` : '',
    i18n: `import { t as translate } from '@org/widgets/i18n'; export * from '@org/widgets/i18n';
      export const t = (message, values, options) => translate(message, values, { context: ${JSON.stringify(scope)} + (options?.context ?? '') });`,
  };
  return {
    name: 'translations',
    setup(build) {
      build.onResolve({ filter: /^widget:/ }, ({ path }) => ({
        path: path.slice('widget:'.length),
        namespace: 'widget',
      }));
      build.onResolve({ filter: /^@org\/widgets\/i18n$|\/src\/i18n\/(index|translate)\.js$/, namespace: SITE }, () => ({
        path: 'i18n',
        namespace: 'widget',
      }));
      build.onLoad({ filter: /./, namespace: 'widget' }, ({ path }) => ({
        contents:
          modules[path] ??
          `export default JSON.parse(${JSON.stringify(JSON.stringify(catalogues.get(path.replace('.json', ''))))});`,
        resolveDir: KIT,
      }));
    },
  };
}
