import { memo } from '../input/memo.js';
import { put, type Data } from '../input/values.js';
import type { Page } from '../site/pages.js';
import { NOT_FOUND } from '../site/routes.js';
import type { Engine } from './engine.js';
import type { Printer } from './printer.js';

const KIT_ONLY = new Set(['widgets', 'data', 'state', 'stylesheets', 'scripts', 'theme', 'title', 'meta']);

/** A page as templates see it, before its title and meta tags are filled in. */
export function describePage({ page, locale, engine }: Printer): Data {
  const settings = page.source.settings.value;
  const described: Data = {};
  for (const key in settings) if (!KIT_ONLY.has(key)) put(described, key, settings[key]);
  described.name = page.name;
  described.url = engine.brand.urlOf(page.name, locale);
  described.folder = page.name.replace(/\/?[^/]+$/, '');
  described.item = page.item;
  return described;
}

const lists = new WeakMap<Engine, (locale: string) => Data[]>();

/** Every page but the 404 one, by name. Call it during a render in `locale`. */
export function listPages(engine: Engine, locale: string, printerOf: (page: Page) => Printer): Data[] {
  if (!lists.has(engine))
    lists.set(
      engine,
      memo(() => []),
    );
  const list = lists.get(engine)!(locale);
  if (list.length) return list;
  const { pages } = engine.brand;
  const described: Data[] = [];
  // A title that lists the pages sees this one entry, and so does not start the list again.
  list.push({});
  try {
    for (const name of pages.names.filter((one) => one !== NOT_FOUND)) {
      for (const page of pages.of(name) ?? []) described.push(printerOf(page).describe());
    }
  } finally {
    list.length = 0;
  }
  for (const page of described.sort((a, b) => (String(a.url) < String(b.url) ? -1 : 1))) list.push(page);
  return list;
}
