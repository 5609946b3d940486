import { buildEntries } from './entries.js';
import { buildManifest } from './manifest.js';
import { buildElementStyles, buildThemes } from './styles.js';

/** Makes the git-ignored files that the sources, the tests and Storybook import. */
export async function generate(): Promise<void> {
  buildEntries();
  buildManifest();
  await buildElementStyles();
  await buildThemes();
}
