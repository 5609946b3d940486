import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError } from '../input/error.js';
import { pack } from '../registry/archive.js';
import { megabytes, REGISTRY_LIMITS } from '../registry/limits.js';
import { isFlow, stageFlow } from './flow.js';
import { nameOfWidget, openSource } from './open.js';
import { makePackage, type Package } from './package.js';
import { tryPackage } from './trial.js';

export interface PackOptions {
  brand?: string;
  api?: string;
  warn(message: string): void;
}

/** Bundles a widget's or a flow's folder, test-renders it, and gives the archive to upload. */
export async function packWidget(folder: string, options: PackOptions): Promise<Package & { archive: Buffer }> {
  if (options.api && !/^https?:\/\/[^?#]+$/.test(options.api))
    throw new RangeError('--api takes an address such as https://api.example.com.');
  const name = nameOfWidget(folder);
  const original = await openSource(folder, name, options);
  const scratch = isFlow(original) && mkdtempSync(join(tmpdir(), 'widgets-flow-'));
  try {
    const source = scratch
      ? await openSource(await stageFlow(original, scratch), name, { warn: options.warn })
      : original;
    const made = await makePackage(source, { api: options.api, isFlow: !!scratch });
    await tryPackage(source, made);
    const archive = await pack(made.files);
    if (archive.length <= REGISTRY_LIMITS.upload) return { ...made, archive };
    throw new InputError({ file: folder }, `its package is over the limit of ${megabytes(REGISTRY_LIMITS.upload)}.`);
  } catch (error) {
    const brands = original.brand.site.brands.filter(Boolean);
    if (!(error instanceof InputError) || options.brand || !brands.length || !error.place.file.endsWith('.scss'))
      throw error;
    throw new InputError(
      error.place,
      `${error.reason} If it needs a brand's theme, add --brand ${brands.join(' or ')}.`,
    );
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}
