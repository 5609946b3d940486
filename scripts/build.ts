import { generate } from './build/generate.js';
import { buildKit } from './build/kit.js';
import { buildLibrary } from './build/modules.js';

await generate();
await buildLibrary();
await buildKit();
