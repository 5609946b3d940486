import { lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { KIT } from '../compile/home.js';
import { InputError } from '../input/error.js';

/** Contents by path, with `/`. */
export type Files = Record<string, string | Buffer>;

/** What `widgets add` is to make. */
export interface Addition {
  files: Files;
  /** New contents for files that exist, and that it only adds to. */
  edits?: Files;
  /** What the user should know or do next. */
  notes: string[];
}

/**
 * A folder of templates, with each `__key__` in their names and text filled in. Their names end in .tmpl so that no tool
 * takes them for code, and so that npm packs a .gitignore.
 */
export function fromTemplates(name: string, values: Record<string, string>): Files {
  const root = join(KIT, 'scaffold/templates', name);
  const fill = (text: string): string =>
    text.replace(/__([a-zA-Z\d]+)__/g, (whole, key: string) => values[key] ?? whole);
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.tmpl'));
  return Object.fromEntries(
    paths
      .sort()
      .map((path) => [
        fill(path.replaceAll(sep, '/').replace(/\.tmpl$/, '')),
        fill(readFileSync(join(root, path), 'utf8')),
      ]),
  );
}

export function taken(file: string): InputError {
  return new InputError({ file }, 'this exists already, so nothing was written. Choose another name, or move it away.');
}

/** What is in the way of a new file: anything by its name, or something that is no folder where one should be. */
function obstacleTo(path: string, isFolder = false): string | undefined {
  const above = dirname(path) === path ? undefined : obstacleTo(dirname(path), true);
  if (above || !lstatSync(path, { throwIfNoEntry: false })) return above;
  return isFolder && statSync(path, { throwIfNoEntry: false })?.isDirectory() ? undefined : path;
}

/** Writes all the files, or none if any is there already. */
export function writeNew(root: string, files: Files): void {
  for (const file of Object.keys(files)) {
    const obstacle = obstacleTo(join(root, file));
    if (obstacle) throw taken(relative('.', obstacle).replaceAll(sep, '/'));
  }
  for (const [file, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), content, { flag: 'wx' });
  }
}
