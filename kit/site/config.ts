import type { Cache } from '../compile/cache.js';
import { importModule, scriptAt } from '../compile/modules.js';
import { Sources } from '../compile/sources.js';
import * as shape from '../input/shape.js';
import type { Data } from '../input/values.js';
import type { Interceptor } from '../widgets/context.js';
import type { Folder } from './folder.js';
import { Tree } from './tree.js';

export interface PreprocessorContext {
  /** The file's whole path. */
  file: string;
  brand: string | undefined;
  theme: Data;
}

/** The default export of widgets.config.ts. */
export interface Config {
  /** They run around each widget's render, the first outermost. */
  interceptors?: Interceptor[];
  /** Liquid filters. They must give their result at once, and it is escaped like any other. */
  filters?: Record<string, (value: never, ...args: never[]) => unknown>;
  /** By file ending, such as `.less`. They give CSS for styles, and HTML with Liquid for pages, layouts and fragments. */
  preprocessors?: Record<string, (source: string, context: PreprocessorContext) => string | Promise<string>>;
}

const aFunction = shape.is('a function', (value) => typeof value === 'function');
const CONFIG = shape.fields({
  interceptors: shape.listOf(aFunction),
  filters: shape.mapOf(aFunction),
  preprocessors: shape.mapOf((source, path) => {
    if (!/^\.[a-z\d]+$/.test(String(path[1])))
      shape.refuse(source, path, `"${path[1]}" must be an ending such as .less.`);
    aFunction(source, path);
  }),
});

export async function loadConfig(folder: Folder, cache: Cache): Promise<Config & { stamp: string }> {
  const sources = new Sources(new Tree(folder, ''), cache);
  const file = scriptAt(sources, 'widgets.config');
  if (!file) return { stamp: '' };
  const { exports, stamp } = await importModule(sources, file);
  const source = { value: exports.default, placeOf: () => ({ file }) };
  if (!source.value) shape.refuse(source, [], 'it needs a default export: export default { … }.');
  CONFIG(source, []);
  return { ...(source.value as Config), stamp };
}
