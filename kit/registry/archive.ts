import { packTar, unpackTar } from 'modern-tar';
import { promisify } from 'node:util';
import { gunzip, gzip } from 'node:zlib';
import { messageOf } from '../input/error.js';
import { objectionTo } from '../site/routes.js';
import { megabytes, REGISTRY_LIMITS as LIMITS } from './limits.js';
import { Refusal } from './refusal.js';

/** A package's contents, by path. */
export type PackageFiles = Map<string, Buffer>;

export async function pack(files: PackageFiles): Promise<Buffer> {
  const entries = [...files].map(([name, body]) => ({ header: { name, size: body.length, mtime: new Date(0) }, body }));
  return promisify(gzip)(await packTar(entries));
}

/** Reads a .tar.gz into memory. No path in it is ever used as one, and still only plain ones are taken. */
export async function unpack(archive: Buffer): Promise<PackageFiles> {
  const refuse = (cause: string): Refusal => new Refusal(400, `The upload is not a package: ${cause}.`);
  const tar = await promisify(gunzip)(archive, { maxOutputLength: LIMITS.unpacked }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'ERR_BUFFER_TOO_LARGE') throw refuse(`it is no whole .tar.gz (${error.message})`);
      throw new Refusal(413, `The package is over the limit of ${megabytes(LIMITS.unpacked)} once it is unpacked.`);
    },
  );
  let count = 0;
  const filter = (): boolean => {
    if (++count > LIMITS.files) throw new Refusal(413, `The package is over the limit of ${LIMITS.files} files.`);
    return true;
  };
  const entries = await unpackTar(tar, { strict: true, filter }).catch((error: unknown) => {
    throw error instanceof Refusal ? error : refuse(messageOf(error).replace(/\.$/, ''));
  });
  const files: PackageFiles = new Map();
  for (const { header, data } of entries.filter(({ header }) => header.type !== 'directory')) {
    const path = header.name.replace(/^\.\//, '').normalize();
    const name = JSON.stringify(path.slice(0, 200));
    if (header.type !== 'file') throw refuse(`${name} is a ${header.type}, not a file`);
    const isPlain =
      /^(manifest\.json$|(server|assets|static)\/)/.test(path) &&
      path.length <= 1000 &&
      !path.split('/').some(objectionTo);
    if (!isPlain) throw refuse(`${name} is not a plain path in server/, assets/ or static/`);
    if (files.has(path)) throw refuse(`${name} is in it twice`);
    files.set(path, data ? Buffer.from(data.buffer, data.byteOffset, data.length) : Buffer.alloc(0));
  }
  return files;
}
