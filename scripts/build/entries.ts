import { read, tags, write } from './project.js';

const NOTICE = '// Generated from the folders in elements/.\n';

/** The two entry points that know every element. */
export function buildEntries(): void {
  const lines = (line: (tag: string, module: string) => string): string =>
    tags()
      .map((tag) => line(tag, `./${tag}/${tag}.js`))
      .join('\n');
  write('elements/index.generated.ts', `${NOTICE}${lines((_, module) => `export * from '${module}';`)}\n`);
  write(
    'elements/autoload.generated.ts',
    `${NOTICE}import { autoload } from '../src/element/autoload.js';\n\n` +
      `autoload({\n${lines((tag, module) => `  '${tag}': () => import('${module}'),`)}\n});\n`,
  );
}

/** The source file of each JavaScript entry point, by its name: `index`, `store`, `ui-button` and so on. */
export function entryPoints(): Record<string, string> {
  const { exports } = JSON.parse(read('package.json')) as { exports: Record<string, string | { default?: string }> };
  const named = Object.entries(exports).flatMap(([name, target]): [string, string][] => {
    const file = /^\.\/dist\/((?:src|elements)\/[^*]+)\.js$/.exec(
      typeof target === 'string' ? target : (target.default ?? ''),
    )?.[1];
    return file ? [[name.slice(2) || 'index', `${file}.ts`]] : [];
  });
  return Object.fromEntries([...named, ...tags().map((tag): [string, string] => [tag, `elements/${tag}/${tag}.ts`])]);
}
