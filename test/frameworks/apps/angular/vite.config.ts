// Angular's own packages are published half compiled. Its CLI finishes them with this linker, and so do we.
import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';

async function transform(code: string, filename: string): Promise<string | undefined> {
  if (!code.includes('ɵɵngDeclare')) return undefined;
  const options = { filename, plugins: [linker], configFile: false, babelrc: false, compact: false };
  return (await transformAsync(code, options)).code;
}

export default { plugins: [{ name: 'angular-linker', transform }] };
