import type { Plugin } from 'esbuild';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isCustomTag } from '../document/tags.js';
import { InputError, meant, noSuch, placeIn, where } from '../input/error.js';
import { hash } from '../input/hash.js';
import { LIMITS } from '../input/limits.js';
import { openRealm } from '../realm/open.js';
import { bundle, type Bundled } from './bundle.js';
import type { Inputs } from './cache.js';
import { assetName, CHUNK_NAMES, nameChunks, type Chunks } from './chunks.js';
import { KIT, libraryTags } from './home.js';
import { scriptAt } from './modules.js';
import { SITE } from './site-plugin.js';
import type { Sources } from './sources.js';
import { programOf, WITH_MAP, type Program } from './stack.js';

export interface TagAssets {
  /** Its own entry, or that of an element whose module defines it too. */
  entry: string;
  stylesheet?: string;
  /** A `LitElement` that is not a `WidgetElement` needs Lit's own hydration. */
  isPlainLit?: boolean;
  /** Changes when the site's code for it does. */
  stamp?: string;
}

/** Every element of a brand, for the server and for the browser. */
export interface Elements extends Chunks {
  server: Program;
  tags: Record<string, TagAssets>;
  warnings: string[];
}

/** The library's modules that a site's own scripts may share with its elements. */
const RUNTIME = ['data', 'flow', 'router', 'store'];
/** What a page may need before its elements. */
const SETUP = Object.entries({ lit: './dist/browser/lit-hydration.js', i18n: '@org/widgets/i18n' });

/** The site's own elements, each with the path of its module. */
export function siteElements(sources: Sources): Map<string, string> {
  const found = new Map<string, string>();
  for (const path of sources.tree.list('elements/')) {
    const [, tag, inside] = path.split('/') as [string, string, string?];
    if (!inside || tag.startsWith('_') || found.has(tag)) continue;
    const module = scriptAt(sources, `elements/${tag}/${tag}`);
    const place = { file: sources.tree.find(path)!.replace(/(elements\/[^/]+).*/, '$1') };
    if (module && !isCustomTag(tag))
      throw new InputError(place, 'a tag is in lower case and has a hyphen, like offer-card.');
    if (module) found.set(tag, module);
    else if (isCustomTag(tag) && !libraryTags().includes(tag)) throw new InputError(place, `it has no ${tag}.ts.`);
  }
  return found;
}

/** One script with its own copy of Lit and the library, for `openRealm`. `contents` is its entry. */
export function compileServer(
  sources: Sources,
  inputs: Inputs,
  contents: string,
  ...plugins: Plugin[]
): Promise<Bundled> {
  return bundle(
    sources,
    inputs,
    {
      stdin: { contents, resolveDir: KIT },
      format: 'cjs',
      platform: 'node',
      mainFields: ['module', 'main'],
      // `globalThis` is the realm's own, and these must be looked up on it.
      define: {
        customElements: 'globalThis.customElements',
        'window.customElements': 'globalThis.customElements',
        litServerRoot: 'globalThis.litServerRoot',
        litPropertyMetadata: 'globalThis.litPropertyMetadata',
        HTMLElement: 'globalThis.litHTMLElement',
      },
      ...WITH_MAP,
    },
    ...plugins,
  );
}

/** Stands for the site's files that an element's module imports, which the browser's bundle may have dropped parts of. */
function sourceStamp({ tree }: Sources, { metafile }: Bundled, module: string): string {
  const reached = new Set([`${SITE}:${tree.find(module.slice(SITE.length + 1))}`]);
  for (const file of reached)
    for (const { path } of metafile.inputs[file]?.imports ?? []) if (path.startsWith(`${SITE}:`)) reached.add(path);
  const files = [...reached].map((file) => file.slice(SITE.length + 1)).filter((file) => tree.folder.files.has(file));
  return hash(files.map((file) => hash(tree.folder.bytes(file))));
}

/** A tag in an element's markup that is nearly a known one. A wholly unknown one may be another script's. */
function slipsIn({ tree }: Sources, { metafile }: Bundled, known: string[]): string[] {
  return Object.keys(metafile.inputs).flatMap((input) => {
    const file = /^site:(.*\.[cm]?[jt]s)$/.exec(input)?.[1];
    const text = file ? tree.folder.text(file) : '';
    return [...text.matchAll(/<([a-z][a-z\d]*-[a-z\d-]+)(?=[\s>])/g)]
      .filter(([, tag]) => !known.includes(tag!) && meant(tag!, known, 2))
      .map(({ 1: tag, index }) => `${where(placeIn(file!, text, index))}: ${noSuch('element', tag!, known)}`);
  });
}

/** The library's tags and modules that a site's files mention. */
function wordsIn({ tree }: Sources): Set<string> {
  const words = new Set<string>();
  const pattern = new RegExp(`(?:${libraryTags().join('|')})(?![\\w-])|@org/widgets/\\w+`, 'g');
  for (const path of tree
    .list('')
    .filter((one) => !/^(public|mocks|locales)\/|\.(test|stories)\.|^package(-lock)?\.json$/.test(one))) {
    for (const file of tree.layers(path)) {
      if (statSync(tree.folder.pathOf(file)).size > LIMITS.data) continue;
      // Tags are ASCII, so with UTF-16's zeros gone they read the same in every encoding.
      const text = readFileSync(tree.folder.pathOf(file), 'latin1').replaceAll('\0', '').toLowerCase();
      for (const word of text.match(pattern) ?? []) words.add(word);
    }
  }
  return words;
}

/** Each element's entry loads hydration first. Being in every entry also puts Lit and its kin into one chunk. */
function entriesPlugin(modules: Map<string, string>): Plugin {
  return {
    name: 'entries',
    setup(build) {
      build.onResolve({ filter: /^entry:/ }, ({ path }) => ({ path: path.slice('entry:'.length), namespace: 'entry' }));
      build.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => ({
        contents: `import '@org/widgets/hydrate'; import './dist/browser/common.js'; export * from ${JSON.stringify(modules.get(path))};`,
        resolveDir: KIT,
      }));
    },
  };
}

/**
 * A server takes every element of the library, so that a new page needs no compiling. A build takes those that the site
 * mentions, which makes for fewer and fuller chunks.
 */
export function compileElements(sources: Sources, which: 'all' | 'mentioned'): Promise<Elements> {
  const words = which === 'mentioned' ? wordsIn(sources) : undefined;
  // A widget from the registry may be left to the browser.
  if (sources.options.settings?.value.registry) words?.add('remote-widget');
  const wanted = libraryTags().filter((tag) => words?.has(tag) ?? true);
  const runtime = RUNTIME.filter((name) => words?.has(`@org/widgets/${name}`) ?? true);
  return sources.cached(`elements/${which}`, [wanted, runtime], async (inputs) => {
    // The site's come first, since the first definition of a tag wins.
    const modules = new Map([...siteElements(sources)].map(([tag, path]) => [tag, `${SITE}:${path}`]));
    for (const tag of wanted) if (!modules.has(tag)) modules.set(tag, `@org/widgets/${tag}`);
    const entryPoints = {
      ...Object.fromEntries([...modules, ...SETUP].map(([name]) => [name, `entry:${name}`])),
      ...Object.fromEntries(runtime.map((name) => [name, `@org/widgets/${name}`])),
      wake: join(KIT, 'dist/browser/wake.js'),
    };
    const { dev } = sources.options;
    const loaders = [...modules].map(
      ([tag, module]) => `${JSON.stringify(tag)}: () => import(${JSON.stringify(module)})`,
    );
    const entry = `import { furnish } from './dist/realm/inside.js'; export default furnish({ ${loaders.join(', ')} });`;
    const forServer = await compileServer(sources, inputs, entry);
    const server = programOf(forServer);
    const browser = {
      entryPoints,
      splitting: true,
      minify: !dev,
      sourcemap: dev && ('inline' as const),
      ...CHUNK_NAMES,
    };
    const [bundled, realm] = await Promise.all([
      bundle(sources, inputs, browser, entriesPlugin(new Map([...modules, ...SETUP]))),
      openRealm('compiling', server),
    ]);
    const { entries, contents } = nameChunks(bundled, Object.keys(entryPoints));
    const tags: Elements['tags'] = Object.fromEntries([...modules.keys()].map((tag) => [tag, { entry: tag }]));
    for (const { tag, from, css, isPlainLit } of realm.definitions()) {
      const stylesheet = css ? assetName(tag, css, '.css') : undefined;
      if (stylesheet) contents[stylesheet] = css;
      tags[tag] = { entry: modules.has(tag) ? tag : from, stylesheet, isPlainLit };
    }
    for (const assets of Object.values(tags)) {
      const module = modules.get(assets.entry)!;
      if (module.startsWith(`${SITE}:`)) assets.stamp = sourceStamp(sources, forServer, module);
    }
    return {
      server,
      entries,
      contents,
      tags,
      warnings: slipsIn(sources, forServer, [...Object.keys(tags), ...libraryTags()]),
    };
  });
}
