import * as shape from '../input/shape.js';
import type { Data } from '../input/values.js';
import type { Schema } from '../widgets/schema.js';

export const PACKAGE_FORMAT = 1;

/** The files of a package that only the registry reads. All others are in `assets/` or `static/`. */
export const PATHS = {
  manifest: 'manifest.json',
  elements: 'server/elements.cjs',
  loader: 'server/loader.mjs',
};

/** What a package says of itself. docs/registry-storage.md describes it. */
export interface Manifest {
  format: number;
  name: string;
  version: string;
  tag: string;
  description?: string;
  parameters?: Schema;
  result?: Schema;
  data: Data;
  timeout: number;
  cache: number;
  api?: string;
  /** The languages that it has, the source first. None means that it takes any. */
  locales: string[];
  script: string;
  stylesheets: Record<string, string>;
}

/** A manifest in storage also has the SHA-256 of each of the package's files. */
export interface StoredManifest extends Manifest {
  files: Record<string, string>;
}

const asset = shape.is('a file in assets/', (value) => typeof value === 'string' && /^assets\/[\w.-]+$/.test(value));
const FIELDS: Record<keyof Manifest, shape.Shape> = {
  format: shape.is(`${PACKAGE_FORMAT}, the only format that this registry knows`, (value) => value === PACKAGE_FORMAT),
  name: shape.text,
  version: shape.text,
  tag: shape.is('a tag', (value) => /^[a-z][a-z\d]*-[a-z\d-]+$/.test(String(value))),
  description: shape.is(
    'text of at most 1,000 characters',
    (value) => typeof value === 'string' && value.length <= 1000,
  ),
  parameters: shape.object,
  result: shape.object,
  data: shape.object,
  timeout: shape.between(1, 60_000, 'milliseconds'),
  cache: shape.between(0, 31_536_000, 'seconds'),
  api: shape.text,
  locales: shape.listOf(shape.text),
  script: asset,
  stylesheets: shape.mapOf(asset),
};
const OPTIONAL = ['description', 'parameters', 'result', 'api'];

export function checkManifest(value: unknown): Manifest {
  const source = { value, placeOf: () => ({ file: PATHS.manifest }) };
  shape.fields(FIELDS)(source, []);
  const missing = Object.keys(FIELDS).find((key) => !OPTIONAL.includes(key) && (value as Data)[key] == null);
  if (missing) shape.refuse(source, [], `it has no "${missing}".`);
  return value as Manifest;
}
