import { memo } from '../input/memo.js';
import { ASSETS } from '../site/assets.js';
import type { Brand } from '../site/brand.js';
import { sitemapFiles } from '../site/sitemap.js';
import type { Needed } from './job.js';
import type { Ledger } from './ledger.js';
import { folderOf, MANIFEST, type Plan } from './plan.js';

/** Writes all that is not a page: the assets that the pages need and no others, their manifest, public/ and the sitemap. */
export async function writeBrandFiles(brand: Brand, plan: Plan, ledger: Ledger): Promise<void> {
  const { tree } = brand;
  const assets = await brand.assets();
  const folder = folderOf(brand.name);
  const files = new Set<string>();
  const tags = new Set<string>();
  const tagsOf = memo((json) => {
    const needed = JSON.parse(json) as Needed;
    for (const file of needed.files) files.add(file);
    for (const tag of needed.tags) tags.add(tag);
    return JSON.stringify(needed.tags);
  });
  const pages = plan.pages.map(
    ({ name, locale, file }) => `  ${JSON.stringify(brand.urlOf(name, locale))}: ${tagsOf(ledger.needsOf(file))}`,
  );
  for (const file of files) ledger.write(folder + ASSETS + file, assets.contents.get(file)!);

  const elements = [...tags].sort().map((tag) => {
    const { entry, stylesheet } = assets.elements.tags[tag]!;
    const { file, preloads } = assets.elements.entries[entry]!;
    const needs = {
      ...(files.has(file) && { script: assets.urlOf(file), imports: preloads.map((one) => assets.urlOf(one)) }),
      ...(stylesheet && files.has(stylesheet) && { stylesheet: assets.urlOf(stylesheet) }),
    };
    return `  "${tag}": ${JSON.stringify(needs)}`;
  });
  // One line for each entry keeps it readable at 20,000 pages.
  ledger.write(
    folder + MANIFEST,
    `{\n "elements": {\n${elements.join(',\n')}\n },\n "pages": {\n${pages.join(',\n')}\n }\n}\n`,
  );

  for (const [file, text] of sitemapFiles(brand, plan.listed))
    if (!tree.find(`public/${file}`)) ledger.write(folder + file, text);
  for (const [path, file] of tree.served()) ledger.write(folder + path, { from: tree.folder.pathOf(file) });
}
