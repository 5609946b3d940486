// Builds kit/dist, and the library too if it is out of date. With --types it also checks and declares the kit's types.
import { generate } from './build/generate.js';
import { buildKit } from './build/kit.js';
import { buildLibraryIfStale } from './build/modules.js';
import { tsc } from './build/tsc.js';

await generate();
await buildLibraryIfStale();
await buildKit();
if (process.argv.includes('--types')) tsc('-p', 'kit', '--noEmit', 'false', '--declaration', '--emitDeclarationOnly');
