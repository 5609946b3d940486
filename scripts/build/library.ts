// Leads the package's own name to its sources, for whatever serves or bundles them. TypeScript needs no help: it follows
// the same `exports` of package.json back from `outDir` to `rootDir`.
import { entryPoints } from './entries.js';

/** An entry point's source file, from the project's root. */
export function sourceOf(entry: string): string {
  const entries = entryPoints();
  if (Object.hasOwn(entries, entry)) return `/${entries[entry]}`;
  throw new Error(`@org/widgets has no entry point "${entry}". Use one of: ${Object.keys(entries).join(', ')}.`);
}

/** The source file that an import means, if it is one of the library's scripts. */
export function resolveLibrary(specifier: string): string | undefined {
  const match = /^@org\/widgets(?:\/([\w-]+))?$/.exec(specifier);
  return match ? sourceOf(match[1] ?? 'index') : undefined;
}
