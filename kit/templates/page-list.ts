import { memo } from '../input/memo.js';
import type { Data } from '../input/values.js';
import type { Page } from '../site/pages.js';
import { NOT_FOUND } from '../site/routes.js';
import type { Engine } from './engine.js';
import type { Printer } from './printer.js';

const KIT_ONLY = new Set(['widgets', 'data', 'state', 'stylesheets', 'scripts', 'theme', 'title', 'meta']);

/** A page as templates see it. Its title is worked out when it is read, since a title may itself read `page`. */
export function describePage(printer: Printer): Data {
  const { page, locale, engine } = printer;
  const settings = page.source.settings.value;
  const described = {
    ...Object.fromEntries(Object.entries(settings).filter(([key]) => !KIT_ONLY.has(key))),
    name: page.name,
    url: engine.brand.urlOf(page.name, locale),
    folder: page.name.replace(/\/?[^/]+$/, ''),
    item: page.item,
  };
  for (const key of ['title', 'meta'] as const) {
    let isBusy = false;
    const get = (): unknown => {
      if (isBusy) return undefined;
      isBusy = true;
      try {
        return printer.setting(settings[key], [key]);
      } finally {
        isBusy = false;
      }
    };
    Object.defineProperty(described, key, { get, enumerable: true });
  }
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
      for (const page of pages.of(name) ?? []) described.push({ ...describePage(printerOf(page)) });
    }
  } finally {
    list.length = 0;
  }
  for (const page of described.sort((a, b) => (String(a.url) < String(b.url) ? -1 : 1))) list.push(page);
  return list;
}
