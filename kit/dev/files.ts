import { realpathSync } from 'node:fs';
import { isAbsolute, relative, sep } from 'node:path';
import { fileResponse } from '../serve/files.js';
import type { Brand } from '../site/brand.js';

function isHidden(names: string[]): boolean {
  return names.some((name) => name.startsWith('.') && name !== '.well-known');
}

/** Assets and the files of `public/`, but no dot file, and nothing that a link brings in from outside the site. */
export async function publicResponse(request: Request, brand: Brand, path: string): Promise<Response | undefined> {
  if (isHidden(path.split('/'))) return undefined;
  const { tree, site } = brand;
  const file = tree.find(`public/${path}`) ?? tree.find(`public/${path}index.html`);
  const real = file && relative(realpathSync(tree.folder.root), realpathSync(tree.folder.pathOf(file)));
  if (real && (isAbsolute(real) || isHidden(real.split(sep)))) {
    site.options.warn(
      `${file}: it is a link to a dot file or to outside the site, so dev does not serve it. Copy it in.`,
    );
    return undefined;
  }
  return fileResponse(request, brand, path);
}
