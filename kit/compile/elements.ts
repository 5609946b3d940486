import type { Plugin } from 'esbuild';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/error.js';
import { LIMITS } from '../input/limits.js';
import { openRealm } from '../realm/open.js';
import { bundle } from './bundle.js';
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
}

/** Every element of a brand, for the server and for the browser. */
export interface Elements extends Chunks {
  server: Program;
  tags: Record<string, TagAssets>;
}

/** The library's modules that a site's own scripts may share with its elements. */
const RUNTIME = ['data', 'flow', 'router', 'store'];
/** What a page may need before its elements. */
const SETUP = Object.entries({ lit: './dist/browser/lit-hydration.js', i18n: '@org/widgets/i18n' });
const RESERVED = /^(annotation-xml|color-profile|font-face(-\w+)?|missing-glyph)$/;

export function isCustomTag(tag: string): boolean {
  return /^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tag) && !RESERVED.test(tag);
}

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

/** One script with its own copy of Lit and the library, for `openRealm`. */
export async function compileServer(sources: Sources, inputs: Inputs, modules: Map<string, string>): Promise<Program> {
  const loaders = [...modules].map(
    ([tag, module]) => `${JSON.stringify(tag)}: () => import(${JSON.stringify(module)})`,
  );
  const contents = `import { furnish } from './dist/realm/inside.js'; export default furnish({ ${loaders.join(', ')} });`;
  const bundled = await bundle(sources, inputs, {
    stdin: { contents, resolveDir: KIT },
    format: 'cjs',
    platform: 'node',
    mainFields: ['module', 'main'],
    // `globalThis` is the realm's own, and these must be looked up on it.
    define: Object.fromEntries(
      ['customElements', 'litServerRoot', 'litPropertyMetadata'].map((name) => [name, `globalThis.${name}`]),
    ),
    ...WITH_MAP,
  });
  return programOf(bundled);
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
    const server = await compileServer(sources, inputs, modules);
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
    return { server, entries, contents, tags };
  });
}
