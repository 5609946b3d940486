import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCdn } from './build/cdn.js';
import { generate } from './build/generate.js';
import { buildKit } from './build/kit.js';
import { buildLibrary } from './build/modules.js';
import { root, write } from './build/project.js';

rmSync(join(root, 'dist/cdn'), { recursive: true, force: true });
await generate();
buildLibrary();
for (const [file, code] of await bundleCdn()) write(file, code);
await buildKit();
