import { buildEditorData } from './build/editors/editors.js';
import { generate } from './build/generate.js';
import { buildKit } from './build/kit.js';
import { buildLibrary } from './build/modules.js';
import { buildTypings } from './build/typings/typings.js';

await generate();
await buildLibrary();
buildTypings();
buildEditorData();
await buildKit();
