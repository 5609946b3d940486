// Where each page of docs/ stands in the sidebar.
import { filesIn } from '../../scripts/build/project.js';

/** The order of reading, by folder. A page that is not named here still shows, at the end. */
const FOLDERS: Record<string, string[]> = {
  '': ['getting-started', 'frameworks', 'browsers', 'themes'],
  'State and data': ['store', 'persistence', 'data', 'router', 'templates', 'flows'],
  'Building pages': ['forms', 'overlays', 'layout', 'table', 'charts', 'discussions', 'languages', 'server-rendering'],
  Sites: ['kit', 'starting-a-site', 'pages', 'widgets', 'developing', 'deploying'],
  Registry: ['registry', 'using-widgets', 'registry-storage'],
  Project: ['adding-an-element', 'architecture', 'performance'],
};

export const guideId = (name: string): string => `guides-${name.toLowerCase().replace(/[^a-z\d]+/g, '-')}`;

export const folderOf = (name: string): string =>
  Object.keys(FOLDERS).find((folder) => FOLDERS[folder]!.includes(name)) ?? '';

/** The named pages that exist, in order. */
export function readingOrder(): string[] {
  const present = filesIn('docs', /\.md$/);
  return Object.values(FOLDERS)
    .flat()
    .map((name) => `docs/${name}.md`)
    .filter((file) => present.includes(file));
}
