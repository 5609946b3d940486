import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildCdn } from './build/cdn.js';
import { generate } from './build/generate.js';
import { root } from './build/project.js';

for (const folder of ['elements', 'src']) rmSync(join(root, 'dist', folder), { recursive: true, force: true });
await generate();
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' });
await buildCdn();
