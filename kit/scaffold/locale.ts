import { poFilesIn } from '../languages/catalogue.js';
import { planUpdates } from '../languages/extract.js';
import { canonicalLocale } from '../languages/locale.js';
import type { Site } from '../site/site.js';
import { taken, type Addition } from './files.js';
import { withLocale } from './list-locale.js';
import { unfit } from './names.js';

export async function newLocale(site: Site, given: string): Promise<Addition> {
  const locale = canonicalLocale(given);
  if (!locale) throw unfit(given, 'a locale', 'use a language tag such as fr or pt-BR');
  const { folder } = site;
  const { locales } = site.brand('');
  const existing = poFilesIn(folder, 'locales/').get(locale);
  if (existing && locales.includes(locale)) throw taken(existing);

  const file = existing ?? `locales/${locale}.po`;
  const addition: Addition = { files: {}, notes: [`Translate the messages in ${file}.`] };
  if (!existing) addition.files[file] = (await planUpdates(site, [locale])).find((one) => one.file === file)!.bytes;
  if (!locales.includes(locale)) {
    if (folder.files.has('site.json'))
      addition.edits = { 'site.json': withLocale(folder.bytes('site.json'), locales, locale) };
    else addition.files['site.json'] = `{\n  "locales": ["${locales[0]}", "${locale}"]\n}\n`;
  }
  for (const name of site.brands.filter(Boolean)) {
    const brand = site.brand(name);
    const { file: listed } = brand.settings.placeOf(['locales']);
    if (listed.startsWith('brands/') && !brand.locales.includes(locale))
      addition.notes.push(`${listed} has "locales" of its own. Add "${locale}" there if that brand should have it.`);
  }
  return addition;
}
