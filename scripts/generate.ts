import { generate } from './build/generate.js';

await generate();
