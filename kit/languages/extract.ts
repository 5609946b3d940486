import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Site } from '../site/site.js';
import { localeFolders, poFilesIn } from './catalogue.js';
import { Translations, type Merged } from './extract-merge.js';
import type { Message } from './extract-messages.js';
import { findMessages } from './extract-sources.js';

const SHARED = 'locales/';

export interface Update extends Merged {
  file: string;
  isChanged: boolean;
}

/** Whether a file other than the site's has a message for everyone who shows it. A brand's serves only that brand. */
function covers(translations: Translations, message: Message): boolean {
  const brand = /^brands\/[^/]+\//.exec(translations.file)?.[0] ?? '';
  return translations.has(message) && message.places.every(({ file }) => file.startsWith(brand));
}

/** What each .po file should hold, with one for each of `locales`. It writes nothing. */
export async function planUpdates(site: Site, locales: string[]): Promise<Update[]> {
  const { folder } = site;
  const messages = await findMessages(site);
  const read = (start: string): Translations[] =>
    [...poFilesIn(folder, start)].map(([locale, file]) => new Translations(file, locale, folder.bytes(file)));
  const starts = new Set(site.brands.flatMap((name) => localeFolders(site.brand(name).tree)));
  const others = [...starts].filter((start) => start !== SHARED).flatMap(read);
  const shared = read(SHARED);
  for (const locale of locales) {
    if (!shared.some((one) => one.locale === locale)) shared.push(new Translations(`${SHARED}${locale}.po`, locale));
  }
  return [...shared, ...others].map((translations) => {
    const { file, locale, before } = translations;
    const belongs = (message: Message): boolean =>
      translations.has(message) ||
      (shared.includes(translations) && !others.some((other) => other.locale === locale && covers(other, message)));
    const merged = translations.merge(messages.filter(belongs));
    return { ...merged, file, isChanged: !before?.equals(merged.bytes) };
  });
}

/** Brings a site's .po files up to date. All are read and merged before the first is written. */
export async function extract(site: Site): Promise<Update[]> {
  const [source, ...targets] = ['', ...site.brands].flatMap((name) => site.brand(name).locales);
  const updates = await planUpdates(
    site,
    targets.filter((locale) => locale !== source),
  );
  for (const { file, bytes } of updates.filter(({ isChanged }) => isChanged)) {
    const path = site.folder.pathOf(file);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, bytes);
  }
  return updates;
}
