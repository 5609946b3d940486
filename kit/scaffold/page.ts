import { InputError } from '../input/error.js';
import { valueAt } from '../input/values.js';
import { nameOf, parametersOf, routeOf } from '../site/routes.js';
import type { Site } from '../site/site.js';
import { fromTemplates, type Addition, type Files } from './files.js';
import { checkedName, isSameName, quoted, titleOf } from './names.js';

const ENDING = /\.(html?|liquid|md|markdown|json)$/i;

/** A name with brackets needs a list to be built from. It is named after the folder, and made if the site has none. */
function listFor(site: Site, name: string): { each: string; files: Files } {
  const each = /([a-z][\w-]*)\/[^/]*\[/i.exec(name)?.[1] ?? 'items';
  const keys = parametersOf(name);
  const { data, settings } = site.brand('');
  const list = valueAt(data.under(settings.value.data), [each]);
  if (list === undefined) {
    const entries = ['first', 'second'].map((value) => Object.fromEntries(keys.map((key) => [key, value])));
    return { each, files: { [`data/${each}.json`]: `${JSON.stringify(entries, null, 2)}\n` } };
  }
  if (Array.isArray(list) && list.every((entry) => keys.every((key) => valueAt(entry, [key]) != null)))
    return { each, files: {} };
  const cause = `the page would be made for each of data.${each}, so that must be a list whose entries have "${keys.join('" and "')}".`;
  throw new InputError(data.placeOf([each]) ?? { file: 'site.json' }, cause);
}

export function newPage(site: Site, given: string): Addition {
  const checked = checkedName(given, 'a page', { folders: true, brackets: true });
  const file = `pages/${checked}${ENDING.test(checked) ? '' : '.html'}`;
  const name = nameOf(file);
  const { tree, pages } = site.brand('');
  const shape = (route: string): string => route.replace(/\[.*?\]/g, '[]');
  const rival =
    tree.list('pages/').find((path) => !path.includes('/_') && isSameName(shape(nameOf(path)), shape(name))) ??
    (pages.find(name)?.item === undefined ? undefined : pages.find(name)!.source.file);
  if (rival) {
    const cause = `this makes the page /${routeOf(name)} already, so nothing was written. Choose another name.`;
    throw new InputError({ file: rival }, cause);
  }

  const [key] = parametersOf(name).slice(-1);
  const { each, files } = key ? listFor(site, name) : { each: undefined, files: {} };
  const words = name === 'index' ? 'Home' : titleOf(name.split('/').at(-1)!);
  const title = JSON.stringify(key ? `{{ item.${key} }}` : `{{ ${quoted(words)} | t }}`);
  const kind = /\.json$/i.test(file) ? 'json' : /\.(md|markdown)$/i.test(file) ? 'md' : 'html';
  const more = !each ? '' : kind === 'json' ? `\n  "each": "${each}",` : `\neach: ${JSON.stringify(each)}`;
  return {
    files: { [file]: fromTemplates('page', { title, more })[`page.${kind}`]!, ...files },
    notes: [`Its address is /${routeOf(name)}${each ? `, for each of data.${each}` : ''}.`],
  };
}
