import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { siteElements } from '../compile/elements.js';
import { LIBRARY, libraryTags } from '../compile/home.js';
import { lazy } from '../input/memo.js';
import type { Brand } from '../site/brand.js';

interface Manifest {
  modules: { declarations: { tagName?: string; examples?: string[] }[] }[];
}

/** The library's examples by tag. A tag such as `ui-option`, whose example begins with its parent, cannot stand alone. */
export const libraryExamples: () => Map<string, string> = lazy(() => {
  const { modules } = JSON.parse(readFileSync(join(LIBRARY, 'custom-elements.json'), 'utf8')) as Manifest;
  const examples = modules
    .flatMap(({ declarations }) => declarations)
    .map(({ tagName = '', examples = [] }) => [tagName, examples.join('\n')] as const)
    .filter(([tag, example]) => /<([a-z]+-[a-z-]+)/.exec(example)?.[1] === tag);
  return new Map(examples.sort(([a], [b]) => (a < b ? -1 : 1)));
});

/** The site's own elements, and those of the library for which it has data. */
export function siteWidgets({ sources, tree }: Brand): string[] {
  const adopted = libraryTags().filter((tag) => tree.list(`elements/${tag}/`).length);
  return [...new Set([...siteElements(sources).keys(), ...adopted])].sort();
}
