import { InputError, messageOf, placeIn } from '../input/error.js';
import { splitFrontMatter, type Template } from '../input/front-matter.js';
import { valueAt, type Path, type Sourced } from '../input/values.js';
import type { Brand } from '../site/brand.js';
import { NOT_FOUND } from '../site/routes.js';
import type { Site } from '../site/site.js';
import { pathTo } from '../site/tree.js';
import { placed, type Engine } from '../templates/engine.js';
import { DEFAULT_FALLBACK } from '../widgets/context.js';
import { extractFromLiquid } from './extract-liquid.js';
import { Messages, type Message } from './extract-messages.js';
import { extractFromScript } from './extract-script.js';

const BUILT_IN = { file: '@org/widgets-kit' };

/** The settings in which Liquid works. */
const WITH_LIQUID = ['title', 'meta', 'state', 'widgets'];
const SETTINGS = /^site\.json$|^pages\/((?!_)[^/]+\/)*(_folder|(?!_)[^/]+)\.json$/i;
const TEMPLATE = /\.(html?|liquid|md|markdown|svg|xml|txt)$/i;
const NOT_SHIPPED = /^(public|mocks)\/|\.(test|stories|d)\.[cm]?[jt]s$/;

function fromSettings(engine: Engine, source: Sourced, messages: Messages): void {
  function visit(value: unknown, path: Path): void {
    if (typeof value === 'object' && value) {
      for (const [key, inner] of Object.entries(value)) visit(inner, [...path, Array.isArray(value) ? +key : key]);
    } else if (typeof value === 'string' && /\{[{%]/.test(value)) {
      const place = source.placeOf(path);
      try {
        engine.parse(value);
      } catch (thrown) {
        const error = placed(thrown, { file: place.file, skipped: 0 });
        throw new InputError(place, error instanceof InputError ? error.reason : messageOf(error));
      }
      extractFromLiquid(value, () => place, messages);
    } else if (typeof value === 'string' && /^(widgets\0[^\0]+\0)+fallback$/.test(path.join('\0'))) {
      messages.add({ text: value, place: source.placeOf(path) });
    }
  }
  for (const key of WITH_LIQUID) visit(valueAt(source.value, [key]), [key]);
}

async function fromTemplate(brand: Brand, template: Template, messages: Messages): Promise<void> {
  const { file, matter, skipped } = template;
  const engine = await brand.engine();
  const isPreprocessed = !!brand.sources.preprocessorOf(file);
  const body = isPreprocessed ? await brand.sources.preprocess(file, template.body, skipped) : template.body;
  try {
    engine.parse(body, file);
  } catch (error) {
    throw placed(error, template);
  }
  fromSettings(engine, matter, messages);
  // The lines that a preprocessor gives are not the file's.
  const lineAt = (offset: number): number | undefined =>
    isPreprocessed ? undefined : placeIn(file, body, offset).line! + skipped;
  extractFromLiquid(body, (offset) => ({ file, line: lineAt(offset) }), messages);
}

async function fromFile(brand: Brand, file: string, messages: Messages): Promise<void> {
  const { tree, sources } = brand;
  const path = pathTo(file);
  if (SETTINGS.test(path)) fromSettings(await brand.engine(), tree.parsed(file), messages);
  else if (/^elements\/[^/]+\/widget\.json$/.test(path)) {
    const json = tree.parsed(file);
    const text = valueAt(json.value, ['fallback']);
    if (typeof text === 'string') messages.add({ text, place: json.placeOf(['fallback']) });
  } else if (/\.[cm]?[jt]s$/.test(path)) {
    if (!NOT_SHIPPED.test(path)) extractFromScript(file, tree.folder.text(file), messages);
  } else if (/^(pages|layouts|fragments)\//.test(path) && (TEMPLATE.test(path) || sources.preprocessorOf(path))) {
    await fromTemplate(brand, splitFrontMatter(file, tree.folder.text(file)), messages);
  }
}

/** Every message of a site and its brands, and those that the kit shows for it. */
export async function findMessages(site: Site): Promise<Message[]> {
  const messages = new Messages(site.options.warn);
  for (const file of site.folder.files) {
    const name = /^brands\/([^/]+)\//.exec(file)?.[1] ?? '';
    if (!name || site.brands.includes(name)) await fromFile(site.brand(name), file, messages);
  }
  const lacking = site.brands
    .map((name) => site.brand(name).pages)
    .find(({ names }) => names.length && !names.includes(NOT_FOUND));
  if (lacking) extractFromLiquid(lacking.source(NOT_FOUND)!.template!.body, () => BUILT_IN, messages);
  messages.add({ text: DEFAULT_FALLBACK, place: BUILT_IN });
  return messages.all;
}
