import { randomUUID } from 'node:crypto';
import { InputError } from '../../input/error.js';
import { Bucket } from '../../s3/bucket.js';
import { folderStorage } from './folder.js';

/** Files that are written once and never changed. Keys are the registry's own, and hold nothing that a user named. */
export interface Storage {
  get(key: string): Promise<Buffer | undefined>;
  /** Gives false, and changes nothing, if the key is taken. */
  create(key: string, body: Uint8Array): Promise<boolean>;
  /** The keys in a folder such as `log/`. */
  list(folder: string): Promise<string[]>;
  delete(key: string): Promise<void>;
}

export const STORAGE_FORMAT = 1;
const MARK = 'widgets-registry.json';

function bucketStorage(bucket: Bucket): Storage {
  return {
    get: async (key) => (await bucket.get(key))?.body,
    create: (key, body) => bucket.put(key, body, { 'if-none-match': '*', 'content-type': 'application/octet-stream' }),
    async list(folder) {
      const keys: string[] = [];
      for await (const { key } of bucket.list(folder)) keys.push(key);
      return keys;
    },
    delete: (key) => bucket.delete(key),
  };
}

/** A registry that will not write touches nothing, so it can have read-only credentials. */
export async function openStorage(address: string, willWrite: boolean): Promise<Storage> {
  if (/^(?!s3:)[a-z][a-z\d]+:\/\//i.test(address))
    throw new InputError({ file: address }, 'storage is a folder or s3://bucket/prefix.');
  const storage = address.startsWith('s3:') ? bucketStorage(new Bucket(address)) : await folderStorage(address);
  const mark = (await storage.get(MARK))?.toString();
  if (mark === undefined && willWrite) await storage.create(MARK, Buffer.from(`{ "format": ${STORAGE_FORMAT} }\n`));
  const format = mark === undefined ? STORAGE_FORMAT : Number(/"format"\s*:\s*(\d+)/.exec(mark)?.[1]);
  if (format === STORAGE_FORMAT) return storage;
  const cause = format
    ? `this storage has format ${format}, and this registry knows ${STORAGE_FORMAT}. Upgrade the kit.`
    : 'it is damaged.';
  throw new InputError({ file: `${address}/${MARK}` }, cause);
}

/** Whether just one of several racing writes to one key wins, and a later one loses too. */
export async function honoursConditions(storage: Storage): Promise<boolean> {
  const key = `probes/${randomUUID()}`;
  const write = (): Promise<boolean> => storage.create(key, Buffer.from('probe'));
  try {
    return [...(await Promise.all([write(), write(), write()])), await write()].filter(Boolean).length === 1;
  } finally {
    // The credentials may not allow it, and nothing else needs them to.
    await storage.delete(key).catch(() => undefined);
  }
}
