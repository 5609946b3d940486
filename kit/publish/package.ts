import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../compile/bundle.js';
import { Cache, Inputs } from '../compile/cache.js';
import { assetName, CHUNK_NAMES, nameChunks } from '../compile/chunks.js';
import { compileServer } from '../compile/elements.js';
import { KIT, libraryTags } from '../compile/home.js';
import { scriptAt } from '../compile/modules.js';
import { SITE } from '../compile/site-plugin.js';
import { Sources } from '../compile/sources.js';
import { locate, programOf, WITH_MAP, type Program } from '../compile/stack.js';
import { InputError } from '../input/error.js';
import { canonicalLocale } from '../languages/locale.js';
import { openRealm } from '../realm/open.js';
import type { Published } from '../realm/published.js';
import type { PackageFiles } from '../registry/archive.js';
import { megabytes, REGISTRY_LIMITS } from '../registry/limits.js';
import { PACKAGE_FORMAT, PATHS, type Manifest } from '../registry/manifest.js';
import { objectionToVersion, versionedTag } from '../registry/names.js';
import { pathTo } from '../site/tree.js';
import { DEFAULT_TIMEOUT } from '../widgets/loaders.js';
import { objectSchema } from '../widgets/schema.js';
import type { Source } from './open.js';
import { tagRenamer } from './rename.js';
import { cataloguesOf, TRANSLATIONS, translationsPlugin } from './translations.js';

export interface Package {
  manifest: Manifest;
  files: PackageFiles;
}

/** A CommonJS dependency expects these. A module from a `data:` address has no folder, so any will do. */
const REQUIRE = `import { createRequire as widgetsRequire } from 'node:module'; const require = widgetsRequire(process.execPath);`;

const DEFINED = /(?<=\b(?:define|customElement)\(\s*['"`])[a-z][a-z\d]*-[a-z\d-]+(?=['"`])/g;

/** The widget's scripts, and a module for each element that their markup has but that none imports, as a site would load. */
async function reach(sources: Sources, name: string): Promise<{ modules: string[]; scripts: string[] }> {
  const first = scriptAt(sources, `elements/${name}/${name}`);
  if (!first) throw new InputError({ file: `elements/${name}` }, `it has no ${name}.ts, and no flow.json.`);
  const modules = new Set([`${SITE}:${first}`]);
  for (;;) {
    const contents = [...modules].map((module) => `import ${JSON.stringify(module)};`).join('');
    const { metafile } = await bundle(sources, new Inputs(), { stdin: { contents, resolveDir: KIT } });
    const scripts = Object.keys(metafile.inputs).flatMap((input) => /^site:(.*\.[cm]?[jt]s)$/.exec(input)?.[1] ?? []);
    const count = modules.size;
    for (const tag of scripts.flatMap(
      (file) => sources.tree.folder.text(file).match(/(?<=<)[a-z][a-z\d]*-[a-z\d-]+/g) ?? [],
    )) {
      const own = scriptAt(sources, `elements/${tag}/${tag}`);
      if (own || libraryTags().includes(tag)) modules.add(own ? `${SITE}:${own}` : `@org/widgets/${tag}`);
    }
    // The widget's own goes last, so that all it renders is defined.
    if (modules.size === count) return { modules: [...modules].reverse(), scripts };
  }
}

function staticFiles({ name, brand: { tree } }: Source): PackageFiles {
  const start = `elements/${name}/`;
  let size = 0;
  return new Map(
    tree.list(`${start}static/`).map((path) => {
      const file = tree.find(path)!;
      size += statSync(tree.folder.pathOf(file)).size;
      if (size > REGISTRY_LIMITS.unpacked)
        throw new InputError(
          { file },
          `with this, the package is over the limit of ${megabytes(REGISTRY_LIMITS.unpacked)}.`,
        );
      return [path.slice(start.length), readFileSync(tree.folder.pathOf(file))];
    }),
  );
}

/** Bundles a widget with all that it imports, for the server and for the browser. A flow's `$t` has no scope. */
export async function makePackage(source: Source, options: { api?: string; isFlow?: boolean }): Promise<Package> {
  const { name, brand } = source;
  const { json, loader, parameters } = brand.widgets.get(name)!;
  const { version = '' } = json;
  const written = brand.tree.json(`elements/${name}/widget.json`)!;
  const objection = objectionToVersion(version);
  if (objection)
    throw new InputError(
      written.placeOf(['version']),
      version ? `${objection}.` : 'it needs a "version", such as 1.0.0.',
    );

  const { modules, scripts } = await reach(brand.sources, name);
  const tags = scripts.flatMap((file) => /^elements\/([^/]+)\/\1\.\w+$/.exec(pathTo(file))?.[1] ?? []);
  const helpers = scripts.flatMap((file) => brand.tree.folder.text(file).match(DEFINED) ?? []);
  const renamed = new Map([...tags, ...helpers].map((tag) => [tag, versionedTag(tag, name, version)]));
  const sources = new Sources(brand.tree, new Cache(), { ...brand.sources.options, rewrite: tagRenamer(renamed) });
  const scope = options.isFlow ? '' : `${name}@${version} `;
  const catalogues = cataloguesOf(source, scripts, scope);
  const translations = translationsPlugin(catalogues, scope);
  const inputs = new Inputs();
  const all = [TRANSLATIONS, ...modules].map((module) => JSON.stringify(module));

  const forServer = await compileServer(
    sources,
    inputs,
    `import { publish } from './dist/realm/published.js';
    export default publish(async () => { ${all.map((module) => `await import(${module});`).join('')} }, new Map(${JSON.stringify([...renamed])}));`,
    translations,
  );
  const elements = programOf(forServer);
  const published = await openRealm<Published>('publishing', elements).catch((error: unknown) => {
    throw locate(error, { file: `elements/${name}` });
  });
  const first = ['@org/widgets/hydrate', ...(published.isPlainLit ? ['./dist/browser/lit-hydration.js'] : [])].map(
    (module) => `'${module}'`,
  );
  const browser = {
    stdin: { contents: [...first, ...all].map((module) => `import ${module};`).join(''), resolveDir: KIT },
    inject: [join(KIT, 'dist/browser/versioned.js')],
    // As text: esbuild hangs on an object here, in a file that it injects.
    define: {
      WIDGET_TAGS: JSON.stringify(JSON.stringify([...renamed])),
      'window.customElements': 'customElements',
      'globalThis.customElements': 'customElements',
    },
    splitting: true,
    minify: true,
    ...CHUNK_NAMES,
    entryNames: `${name}~[hash]`,
  };
  const { entries, contents } = nameChunks(await bundle(sources, inputs, browser, translations), [name]);

  const files = staticFiles(source);
  const stylesheets: Manifest['stylesheets'] = {};
  for (const [tag, css] of Object.entries(published.styles).filter(([, text]) => text)) {
    files.set((stylesheets[tag] = `assets/${assetName(tag, css, '.css')}`), Buffer.from(css));
  }
  for (const file of entries[name]!.files) files.set(`assets/${file}`, Buffer.from(contents[file]!));
  const addProgram = (path: string, { code, map }: Program): unknown =>
    files.set(path, Buffer.from(code)).set(`${path}.map`, Buffer.from(map));
  addProgram(PATHS.elements, elements);
  if (loader) {
    const server = {
      entryPoints: { loader: `${SITE}:${loader}` },
      platform: 'node',
      target: 'node20',
      banner: { js: REQUIRE },
      ...WITH_MAP,
    } as const;
    addProgram(PATHS.loader, programOf(await bundle(brand.sources, inputs, server)));
  }

  const declared = (json.locales ?? []).map((tag) => canonicalLocale(tag)!);
  const manifest: Manifest = {
    format: PACKAGE_FORMAT,
    name,
    version,
    tag: renamed.get(name)!,
    description: json.description,
    parameters,
    result: json.result && objectSchema(json.result),
    data: json.data ?? {},
    timeout: json.timeout ?? DEFAULT_TIMEOUT,
    cache: json.cache ?? 0,
    api: options.api ?? brand.settings.value.api,
    locales:
      declared.length || catalogues.size
        ? [...new Set([declared[0] ?? brand.locales[0]!, ...declared, ...catalogues.keys()])]
        : [],
    script: `assets/${entries[name]!.file}`,
    stylesheets,
  };
  return { manifest, files: files.set(PATHS.manifest, Buffer.from(JSON.stringify(manifest))) };
}
