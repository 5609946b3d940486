import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundleCdn } from './build/cdn.js';
import { generate } from './build/generate.js';
import { root, write } from './build/project.js';

for (const folder of ['cdn', 'elements', 'src']) rmSync(join(root, 'dist', folder), { recursive: true, force: true });
await generate();
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { cwd: root, stdio: 'inherit' });
for (const [file, code] of await bundleCdn()) write(file, code);
