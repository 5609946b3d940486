// Makes a story of each page in docs/, and a module of each element's usage notes.
import { basename, join, relative } from 'node:path';
import type { Indexer } from 'storybook/internal/types';
import { normalizePath, type Plugin } from 'vite';
import { read, root } from '../../scripts/build/project.js';
import { folderOf, guideId } from './contents.js';
import { renderArticle, type Article } from './render.js';

const fromRoot = (path: string): string => normalizePath(relative(root, path));

function metaOf(file: string, { title }: Article): { id: string; title: string; name: string; tags: string[] } {
  const page = basename(file, '.md');
  // A story with its title's name stands alone in the sidebar, and a slash would make a folder.
  const name = title.replaceAll('/', '∕');
  const path = ['Guides', folderOf(page), name].filter(Boolean).join('/');
  return { id: guideId(page), title: path, name, tags: ['!autodocs', 'page'] };
}

export const guideIndexer: Indexer = {
  test: /\.md$/,
  async createIndex(importPath) {
    const file = fromRoot(importPath);
    const { id, ...meta } = metaOf(file, renderArticle(read(file), file));
    return [{ type: 'story', importPath, exportName: 'Guide', metaId: id, ...meta }];
  },
};

export const markdown: Plugin = {
  name: 'markdown',
  enforce: 'pre',
  transform(source, path) {
    if (!path.endsWith('.md')) return undefined;
    const file = fromRoot(path);
    const article = renderArticle(source, file);
    if (!file.startsWith('docs/')) return { code: `export default ${JSON.stringify(article)};`, map: null };
    const { name, ...meta } = metaOf(file, article);
    const code = `import { guide } from ${JSON.stringify(normalizePath(join(root, '.storybook/docs/guide.ts')))};
      export default ${JSON.stringify(meta)};
      export const Guide = { name: ${JSON.stringify(name)}, render: (_, { title }) => guide(title, ${JSON.stringify(article)}) };`;
    return { code, map: null };
  },
};
