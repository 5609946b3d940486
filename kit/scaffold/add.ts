import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { noSuch } from '../input/error.js';
import { Site } from '../site/site.js';
import { newMock, newModel } from './api.js';
import { newBrand } from './brand.js';
import { newElement } from './element.js';
import { writeNew, type Addition } from './files.js';
import { newLayout } from './layout.js';
import { newLocale } from './locale.js';
import { newPage } from './page.js';
import { isLibrary, openProject } from './project.js';

/** Makes one thing in the current folder. */
export async function add(kind: string, name: string, warn: (message: string) => void): Promise<Addition> {
  const root = resolve('.');
  const site = (): Promise<Site> => Site.open('.', { mode: 'build', warn });
  const project = (): Promise<Site> => openProject('.', warn);
  const kinds: Record<string, () => Promise<Addition>> = {
    element: async () => newElement(root, name),
    page: async () => newPage(await site(), name),
    layout: async () => newLayout(await site(), name),
    brand: async () => newBrand(await site(), name),
    locale: async () => newLocale(await project(), name),
    model: async () => newModel(await project(), name),
    mock: async () => newMock(await project(), name),
  };
  if (!Object.hasOwn(kinds, kind)) throw new RangeError(`There is ${noSuch('kind', kind, Object.keys(kinds))}`);
  if (kind !== 'element' && isLibrary(root))
    throw new RangeError(`The library takes only elements. Run "widgets add ${kind}" in a site's folder.`);
  const addition = await kinds[kind]!();
  writeNew(root, addition.files);
  for (const [file, content] of Object.entries(addition.edits ?? {})) writeFileSync(join(root, file), content);
  return addition;
}
