import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Tree } from '../../test/support/files.js';

/** A list, because the test runner sorts an object's keys on the way. */
export type Files = [name: string, content: Tree[string]][];

let scratch: string | undefined;

function put(folder: string, name: string, content: Tree[string]): string {
  const path = join(folder, basename(name));
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  if (typeof content === 'string') writeFileSync(path, content);
  else if (typeof content === 'number') writeFileSync(path, 'x'.repeat(content));
  else {
    mkdirSync(path);
    for (const [inner, value] of Object.entries(content)) put(path, inner, value);
  }
  return path;
}

/** Writes files that last as long as the run, and gives their paths. The same name and content is the same file. */
export function onDisk(files: Files): string[] {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'widgets-files-'));
    process.once('exit', () => rmSync(scratch!, { recursive: true, force: true }));
  }
  return files.map(([name, content]) =>
    put(join(scratch!, createHash('sha1').update(JSON.stringify(content)).digest('hex')), name, content),
  );
}
