// Puts the library beside the frameworks as a user gets it: from its tarball.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../../scripts/build/project.js';
import { run } from '../package/install.js';

const here = join(root, 'test/frameworks');
const packed = mkdtempSync(join(tmpdir(), 'widgets-frameworks-'));
try {
  await run(root, 'npm', 'pack', '--pack-destination', packed);
  // The version stays the same from one build to the next.
  rmSync(join(here, 'node_modules/@org/widgets'), { recursive: true, force: true });
  const flags = ['--no-save', '--include=dev', '--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
  await run(here, 'npm', 'install', ...flags, join(packed, readdirSync(packed)[0]!));
} finally {
  rmSync(packed, { recursive: true, force: true });
}
