import { copyFileSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

export type Content = string | { from: string };

/** Unlike a source's stamp, it survives linking and renaming. It is empty where there is no file. */
export function stampIn(folder: string, file: string): string {
  try {
    const { size, mtimeMs } = statSync(join(folder, file));
    return `${size} ${mtimeMs}`;
  } catch {
    return '';
  }
}

/** Makes room for a file, and gives its path. */
export function targetIn(folder: string, file: string): string {
  const path = join(folder, file);
  if (!path.startsWith(folder + sep)) throw new Error(`${file} would lie outside the output.`);
  mkdirSync(dirname(path), { recursive: true });
  return path;
}

/** Gives the new file's stamp. */
export function writeInto(folder: string, file: string, content: Content): string {
  if (typeof content === 'string') writeFileSync(targetIn(folder, file), content);
  else copyFileSync(content.from, targetIn(folder, file));
  return stampIn(folder, file);
}
