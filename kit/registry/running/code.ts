import type { Program } from '../../compile/stack.js';
import { PATHS, type Manifest } from '../manifest.js';
import type { Code } from './protocol.js';

/** What a process needs of a package. */
export async function codeOf(
  manifest: Manifest,
  read: (path: string) => Promise<Buffer> | Buffer | undefined,
): Promise<Code> {
  async function programAt(path: string): Promise<Program | undefined> {
    const [code, map] = await Promise.all([read(path), read(`${path}.map`)]);
    return code && { code: code.toString(), map: map?.toString() ?? '' };
  }
  const [elements, loader] = await Promise.all([programAt(PATHS.elements), programAt(PATHS.loader)]);
  return { manifest, elements: elements!, loader };
}
