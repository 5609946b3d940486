import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { toId } from 'storybook/internal/csf';
import { read, root } from '../../scripts/build/project.js';
import { guideId } from './contents.js';

/** The id of a story file's first story, or of another page of it. */
function idIn(stories: string, page?: string): string | undefined {
  if (!existsSync(join(root, stories))) return undefined;
  const source = read(stories);
  return toId(/title: '(.+?)'/.exec(source)![1]!, page ?? /^export const (\w+)/m.exec(source)![1]!);
}

function pageFor(path: string): string | undefined {
  const guide = /^docs\/([^/]+)\.md$/.exec(path)?.[1];
  if (guide) return `story/${guideId(guide)}--guide`;
  const tag = /^elements\/([^/]+)(\/|\/\1\.usage\.md)?$/.exec(path)?.[1];
  const example = path === 'README.md' ? 'welcome' : /^examples\/([^/]+)\/?$/.exec(path)?.[1];
  const id = tag
    ? idIn(`elements/${tag}/${tag}.stories.ts`, 'overview')
    : example && idIn(`stories/${example}.stories.ts`);
  return id && `${tag ? 'docs' : 'story'}/${id}`;
}

/** Where a link in a Markdown file leads in Storybook. Other files of the repository have no address there. */
export function addressFor(href: string, file: string): string | undefined {
  if (/^([a-z]+:|#)/.test(href)) return href;
  const [path = '', anchor] = href.split('#');
  const target = posix.join(posix.dirname(file), path);
  const hash = anchor ? `#${anchor}` : '';
  if (target === file && hash) return hash;
  const page = pageFor(target);
  return page && `./?path=/${page}${hash}`;
}
