import { basename, resolve } from 'node:path';
import { KIT_VERSION, LIBRARY_VERSION } from '../compile/home.js';
import { fromTemplates, writeNew } from './files.js';
import { titleOf } from './names.js';

/** Makes the starter site in a folder, which may exist. */
export function newSite(folder: string): void {
  if (!folder.trim()) throw new RangeError('Name the folder, as in "widgets new shop".');
  const root = resolve(folder);
  const name = basename(root).normalize();
  const title = titleOf(name) || 'Site';
  const plain = name.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  const files = fromTemplates('site', {
    title,
    name: JSON.stringify(title),
    package: plain.match(/[a-z\d]+/g)?.join('-') ?? 'site',
    kitVersion: KIT_VERSION,
    libraryVersion: LIBRARY_VERSION,
  });
  writeNew(root, files);
}
