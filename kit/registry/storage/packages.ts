import { LRUCache } from 'lru-cache';
import { hash as digest } from 'node:crypto';
import { inLanes } from '../../build/in-lanes.js';
import type { PackageFiles } from '../archive.js';
import type { Manifest, StoredManifest } from '../manifest.js';
import type { Storage } from './storage.js';

const keyOf = (sum: string): string => `files/${sum.slice(0, 2)}/${sum}`;

/** Files under the SHA-256 of their content, so that versions share what has not changed. */
export class Packages {
  readonly #files = new LRUCache<string, Buffer>({
    maxSize: 32 * 2 ** 20,
    sizeCalculation: (body) => body.length + 500,
    ignoreFetchAbort: true,
    allowStaleOnFetchAbort: false,
    fetchMethod: (sum) => this.read(sum),
  });
  readonly #manifests = new LRUCache<string, StoredManifest>({
    max: 300,
    ignoreFetchAbort: true,
    fetchMethod: async (sum) => JSON.parse((await this.read(sum)).toString()) as StoredManifest,
  });

  constructor(private readonly storage: Storage) {}

  async #write(body: Buffer): Promise<string> {
    const sum = digest('sha256', body);
    await this.storage.create(keyOf(sum), body);
    return sum;
  }

  /** Gives the sum of the stored manifest, which leads to all the rest. */
  async store(manifest: Manifest, files: PackageFiles): Promise<string> {
    const sums: [string, string][] = [];
    await inLanes(files, 8, async ([path, body]) => sums.push([path, await this.#write(body)]));
    const stored: StoredManifest = { ...manifest, files: Object.fromEntries(sums.sort()) };
    return this.#write(Buffer.from(JSON.stringify(stored)));
  }

  /** Straight from the storage. */
  async read(sum: string): Promise<Buffer> {
    const body = /^[\da-f]{64}$/.test(sum) ? await this.storage.get(keyOf(sum)) : undefined;
    if (body && digest('sha256', body) === sum) return body;
    throw new Error(`${keyOf(sum)} is ${body ? 'damaged' : 'missing'} in the storage.`);
  }

  async file(sum: string): Promise<Buffer> {
    return (await this.#files.fetch(sum))!;
  }

  async manifest(sum: string): Promise<StoredManifest> {
    return (await this.#manifests.fetch(sum))!;
  }
}
