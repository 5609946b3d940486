import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../input/error.js';
import { isData, type Data } from '../input/values.js';
import type { Inputs } from './cache.js';
import { LIBRARY } from './home.js';
import { compileSass } from './sass.js';
import { sassValue } from './sass-values.js';
import type { Sources } from './sources.js';

const OPTIONS = ['brand', 'font', 'radius', 'density', 'contrast', 'tokens'];

/** The brand's tokens, from the library's theme mixin. */
export async function compileTheme(sources: Sources, inputs: Inputs): Promise<string> {
  const theme: Data = sources.theme;
  const given = OPTIONS.filter((name) => name in theme);
  if (!given.length) return readFileSync(join(LIBRARY, 'dist/themes/default.css'), 'utf8');
  const options = given.map((name) => `$${name}: ${sassValue(theme[name])}`);
  const name = sassValue(sources.tree.brand || 'site', true);
  try {
    const code = `@use '@org/widgets/themes'; @include themes.theme-sheet(${name}, ${options.join(', ')});`;
    return await compileSass(sources, 'site.json', code, inputs);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [, option, token] = /\$(\w+)(?:[^"]*"([^"]+)")?/.exec(error.reason) ?? [];
    const path = ['theme', ...(option ? [option] : []), ...(token && isData(theme[option!]) ? [token] : [])];
    const reason = error.reason.replace(/\$(\w+)/, 'theme.$1').replace(' without quotes', '');
    throw new InputError(sources.options.settings!.placeOf(path), reason);
  }
}
