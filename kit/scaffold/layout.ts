import type { Site } from '../site/site.js';
import { fromTemplates, taken, type Addition } from './files.js';
import { checkedName, isSameName } from './names.js';

export function newLayout(site: Site, given: string): Addition {
  const name = checkedName(given, 'a layout', { folders: true }).replace(/\.html$/i, '');
  const { tree, settings } = site.brand('');
  const withoutEnding = (path: string): string => path.replace(/\.[^./]+$/, '');
  const rival = tree.list('layouts/').find((path) => isSameName(withoutEnding(path), `layouts/${name}`));
  if (rival) throw taken(rival);
  // Inside the site's own layout, it keeps the header and the footer that every other page has.
  const outer = settings.value.layout;
  const isInner = !!outer && ![name, `${name}.html`].includes(outer);
  const templates = fromTemplates('layout', { outer: JSON.stringify(outer ?? '') });
  return {
    files: { [`layouts/${name}.html`]: templates[isInner ? 'inner.html' : 'whole.html']! },
    notes: [`A page takes it with "layout: ${name}" in its front matter.`],
  };
}
