import { randomUUID } from 'node:crypto';
import { link, mkdir, open, readdir, readFile, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import type { Storage } from './storage.js';

const DRAFTS = 'drafts';
const HOUR = 3_600_000;

function unless<T>(code: string, otherwise: T): (error: NodeJS.ErrnoException) => T {
  return (error) => {
    if (error.code !== code) throw error;
    return otherwise;
  };
}

/** Makes a folder's entries survive a power cut. Windows cannot, and does not need to. */
async function flushFolder(path: string): Promise<void> {
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

/** A file is written whole under another name and then linked into place, which fails if the place is taken. */
export async function folderStorage(given: string): Promise<Storage> {
  const root = resolve(given);
  for (const name of await readdir(join(root, DRAFTS)).catch(unless('ENOENT', []))) {
    const path = join(root, DRAFTS, name);
    // A younger one may be another registry's.
    const { mtimeMs } = await stat(path).catch(unless('ENOENT', { mtimeMs: Infinity }));
    if (/^[\da-f-]{36}$/.test(name) && Date.now() - mtimeMs > HOUR)
      await rm(path, { force: true }).catch(() => undefined);
  }
  return {
    get: (key) => readFile(join(root, key)).catch(unless('ENOENT', undefined)),
    async create(key, body) {
      const [draft, path] = [join(root, DRAFTS, randomUUID()), join(root, key)];
      await mkdir(dirname(draft), { recursive: true });
      if (await mkdir(dirname(path), { recursive: true }))
        for (let up = dirname(path); up !== root;) await flushFolder((up = dirname(up)));
      const file = await open(draft, 'wx');
      try {
        await file.writeFile(body);
        await file.sync();
        const isNew = await link(draft, path).then(() => true, unless('EEXIST', false));
        await flushFolder(dirname(path));
        return isNew;
      } finally {
        await file.close();
        await rm(draft, { force: true });
      }
    },
    list: async (folder) =>
      (await readdir(join(root, folder)).catch(unless('ENOENT', []))).map((name) => folder + name),
    delete: (key) => rm(join(root, key), { force: true }),
  };
}
