import type { Rule } from 'eslint';
import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix, relative } from 'node:path';
import { root } from '../build/project.js';

/** The folders of `src/` that each may import. Any other folder sits above these, and may import them all. */
const LAYERS: Record<string, string[]> = {
  store: [],
  url: [],
  icons: ['store'],
  element: ['store'],
  i18n: ['store', 'element'],
  data: ['store', 'url'],
  template: ['store', 'url', 'element', 'i18n'],
  router: ['store', 'url'],
  views: ['store', 'i18n', 'template', 'router'],
  flow: ['store', 'data', 'router', 'template'],
  overlay: ['store', 'url', 'icons', 'element', 'i18n'],
  forms: ['store', 'url', 'icons', 'element', 'i18n', 'overlay'],
  listbox: ['store', 'url', 'icons', 'element', 'i18n', 'overlay', 'forms'],
};

/** Entry points that put layers together. Nothing in a layer imports them. */
const ASSEMBLIES = ['src/element/index.ts', 'src/element/hydrate.ts'];

const isTest = (file: string): boolean => /\.(test|stories)\.ts$/.test(file);
const target = (file: string, specifier: string): string =>
  posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts');

/** Says why `file` may not import `specifier`, if it may not. Paths start at the project's root. */
export function objection(file: string, specifier: string): string | undefined {
  const [area, folder = ''] = file.split('/');
  const isLibrary = (area === 'src' || area === 'elements') && !isTest(file);
  if (!specifier.startsWith('.')) {
    return isLibrary && (isBuiltin(specifier) || specifier.startsWith('@org/'))
      ? 'The library knows nothing of Node or the kit.'
      : undefined;
  }
  const [toArea, toFolder = '', toFile] = target(file, specifier).split('/');
  if (area === 'kit' && toArea !== 'kit' && !(folder === 'test' && toArea === 'scripts'))
    return "The kit uses only the library's public entry points.";
  if (area === 'src' && toArea === 'elements') return 'src/ never imports elements/.';
  if (area === 'elements' && toArea === 'elements' && toFolder !== folder) {
    if (!toFolder.startsWith('ui-'))
      return 'No element imports a widget. Widgets meet in the store, the router and events.';
    if (toFile !== `${toFolder}.ts`) return `Import a primitive through its entry module, ${toFolder}.js.`;
  }
  if (!isLibrary) return undefined;
  if (toArea !== 'src' && toArea !== 'elements') return 'The library imports only from src/ and elements/.';
  if (area !== 'src' || toFolder === folder || ASSEMBLIES.includes(file)) return undefined;
  const allowed = LAYERS[folder] ?? Object.keys(LAYERS);
  return allowed.includes(toFolder)
    ? undefined
    : `src/${folder} may import only from: ${allowed.join(', ') || 'itself'}.`;
}

/** Types vanish and `import()` runs later, so only other imports can form a cycle. */
function pathTo(goal: string, file: string, seen: Set<string>): string[] | undefined {
  if (file === goal) return [file];
  if (seen.has(file) || !existsSync(join(root, file))) return undefined;
  seen.add(file);
  const imports = readFileSync(join(root, file), 'utf8').matchAll(
    /^(?:import|export) (?!type )(?:[^;']*from )?'(\.[^']+)'/gm,
  );
  for (const [, specifier] of imports) {
    const rest = pathTo(goal, target(file, specifier!), seen);
    if (rest) return [file, ...rest];
  }
  return undefined;
}

export const importRules: Rule.RuleModule = {
  meta: { type: 'problem', docs: { description: 'Imports run one way. See docs/architecture.md.' } },
  create(context) {
    const file = relative(root, context.filename).replaceAll('\\', '/');
    const visit = (node: Rule.Node): void => {
      const { source, importKind, exportKind } = node as {
        source?: { value?: unknown };
        importKind?: string;
        exportKind?: string;
      };
      if (typeof source?.value !== 'string') return;
      const isEager =
        node.type !== 'ImportExpression' && (importKind ?? exportKind) !== 'type' && source.value.startsWith('.');
      const cycle = isEager ? pathTo(file, target(file, source.value), new Set()) : undefined;
      const message = objection(file, source.value) ?? (cycle && `Import cycle: ${[file, ...cycle].join(' → ')}`);
      if (message) context.report({ node, message });
    };
    return {
      ImportDeclaration: visit,
      ImportExpression: visit,
      ExportNamedDeclaration: visit,
      ExportAllDeclaration: visit,
    };
  },
};
