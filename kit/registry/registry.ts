import { messageOf } from '../input/error.js';
import { parseJson } from '../input/json.js';
import { unpack } from './archive.js';
import { checkManifest, PATHS, type Manifest, type StoredManifest } from './manifest.js';
import { objectionToName, objectionToVersion } from './names.js';
import { Refusal } from './refusal.js';
import { codeOf } from './running/code.js';
import { Pool, type PoolOptions } from './running/pool.js';
import type { Outcome, Task } from './running/protocol.js';
import { Shelf, type Release } from './shelf.js';
import { Log, type Deed, type Entry } from './storage/log.js';
import { Packages } from './storage/packages.js';
import type { Storage } from './storage/storage.js';

export type Caller = Pick<Deed, 'by' | 'token'>;

/** Milliseconds between looks for what other registries have done. */
const POLL = 1000;

/** A registry with no HTTP: what is published, and the running of it. */
export class Registry {
  readonly shelf = new Shelf();
  readonly packages: Packages;
  readonly log: Log;
  pool!: Pool;
  #poll?: NodeJS.Timeout;

  constructor(storage: Storage) {
    this.packages = new Packages(storage);
    this.log = new Log(storage, this.shelf.apply);
  }

  async start(options: PoolOptions, onError: (error: unknown) => void): Promise<void> {
    await this.log.open();
    this.pool = new Pool(options);
    const look = (): void =>
      void this.log
        .catchUp()
        .catch(onError)
        .then(() => this.#poll?.refresh());
    this.#poll = setTimeout(look, POLL);
  }

  close(): void {
    clearTimeout(this.#poll);
    this.#poll = undefined;
    this.pool.close();
  }

  /** Before it says that there is no such thing it looks again, since another registry may have just handed its address out. */
  async find<T>(look: (shelf: Shelf) => T): Promise<T> {
    try {
      return look(this.shelf);
    } catch (error) {
      if ((error as Refusal).status !== 404) throw error;
      await Promise.race([
        this.log.catchUp().catch(() => undefined),
        new Promise((resolve) => setTimeout(resolve, POLL).unref()),
      ]);
      return look(this.shelf);
    }
  }

  run({ manifest: key }: Release, manifest: StoredManifest, task: Task): Promise<Outcome> {
    const { name, version, timeout, files } = manifest;
    const code = (): ReturnType<typeof codeOf> =>
      codeOf(manifest, (path) => (files[path] ? this.packages.read(files[path]) : undefined));
    return this.pool.run({ key, label: `${name}@${version}`, timeout, code }, task);
  }

  /** Refuses a name and version that cannot be published, before anything is uploaded. */
  checkFree(name: string, version: string): void {
    const objection = objectionToName(name) ?? objectionToVersion(version);
    if (objection) throw new Refusal(409, `${objection}.`, 'NOT_VALID_REQUEST');
    if (!this.shelf.exact(name, version)) return;
    throw new Refusal(
      403,
      `${name}@${version} is published already, and versions never change. Raise "version" in widget.json.`,
      'ALREADY_EXISTS',
    );
  }

  /** The files go first, where nothing leads to them. One entry in the log then publishes them all. */
  async publish(name: string, version: string, archive: Buffer, caller: Caller): Promise<Entry> {
    const files = await unpack(archive);
    let manifest: Manifest;
    try {
      manifest = checkManifest(parseJson(PATHS.manifest, files.get(PATHS.manifest)?.toString() ?? '{}').value);
      if (manifest.name !== name || manifest.version !== version)
        throw new Error(`it is ${manifest.name}@${manifest.version}.`);
      const missing = [PATHS.elements, manifest.script, ...Object.values(manifest.stylesheets)].find(
        (path) => !files.has(path),
      );
      if (missing) throw new Error(`it has no ${missing}.`);
      const tenant = {
        key: 'upload',
        label: `${name}@${version}`,
        timeout: manifest.timeout,
        code: () => codeOf(manifest, (path) => files.get(path)),
      };
      await this.pool.runOnce(tenant, { wants: 'check', params: {}, locale: 'en', isTranslated: false, base: '' });
    } catch (error) {
      throw new Refusal(400, `The package for ${name}@${version} was refused: ${messageOf(error)}`);
    }
    files.delete(PATHS.manifest);
    const sum = await this.packages.store(manifest, files);
    return this.log.append(() => {
      this.checkFree(name, version);
      return { action: 'publish', name, version, ...caller, manifest: sum, description: manifest.description };
    });
  }

  /** With no version, a rollback takes the newest, and a restore the one that was withdrawn last. */
  change(action: 'rollback' | 'restore', name: string, version: string | undefined, caller: Caller): Promise<Entry> {
    const { shelf } = this;
    return this.log.append(() => {
      const { history } = shelf.widget(name);
      const lastWithdrawn = (): Entry | undefined =>
        history.findLast((one) => one.action === 'rollback' && shelf.exact(name, one.version)!.withdrawn);
      const chosen = version ?? (action === 'rollback' ? shelf.newest(name) : lastWithdrawn())?.version;
      if (!chosen)
        throw new Refusal(
          409,
          `${name} has no version ${action === 'rollback' ? 'left to withdraw' : 'that is withdrawn'}.`,
        );
      const release = shelf.exact(name, chosen);
      if (!release) throw new Refusal(404, `${name} has no version ${JSON.stringify(chosen.slice(0, 100))}.`);
      if (release.withdrawn === (action === 'rollback'))
        throw new Refusal(409, `${name}@${chosen} is ${release.withdrawn ? 'withdrawn already' : 'not withdrawn'}.`);
      return { action, name, version: chosen, ...caller };
    });
  }
}
