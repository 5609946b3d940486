// Markdown to HTML, once, while Storybook is built.
import MarkdownIt from 'markdown-it';
import { codeBlock } from '../highlight.js';
import { addressFor } from './addresses.js';

export interface Section {
  id: string;
  heading: string;
  html: string;
}

export interface Article {
  title: string;
  /** What comes before the first section. */
  lead: string;
  sections: Section[];
}

const parser = new MarkdownIt({ html: true });
type Token = ReturnType<typeof parser.parse>[number];

const { rules } = parser.renderer;
rules.fence = (tokens, index) => codeBlock(tokens[index]!.content, tokens[index]!.info.trim());
rules.table_open = () => '<div class="table" tabindex="0"><table>';
rules.table_close = () => '</table></div>';

const textOf = (inline: Token): string => inline.children!.map(({ content }) => content).join('');

/** GitHub's anchors, so that one link works in both places. */
function anchorFor(heading: string, taken: string[]): string {
  const slug = heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
  const repeats = taken.filter((other) => other === slug).length;
  taken.push(slug);
  return repeats ? `${slug}-${repeats}` : slug;
}

function redirectLinks(inline: Token[], file: string): void {
  inline.forEach((token, index) => {
    if (token.type !== 'link_open') return;
    const href = token.attrGet('href')!;
    const address = addressFor(href, file);
    if (address) {
      token.attrSet('href', address);
      if (address.startsWith('http')) token.attrSet('target', '_blank');
      return;
    }
    token.attrs = [['title', `In the repository: ${href.replace(/^(\.\.\/)+/, '')}`]];
    token.tag = inline.slice(index).find(({ type }) => type === 'link_close')!.tag = 'span';
  });
}

/** `file` is its path from the project's root, which its links start from. */
export function renderArticle(markdown: string, file: string): Article {
  const tokens = parser.parse(markdown, {});
  const anchors: string[] = [];
  const parts: Token[][] = [[]];
  tokens.forEach((token, index) => {
    const next = tokens[index + 1]!;
    if (token.type === 'heading_open') token.attrSet('id', anchorFor(textOf(next), anchors));
    // An empty corner heads nothing.
    if (token.type === 'th_open' && !next.content) token.tag = tokens[index + 2]!.tag = 'td';
    redirectLinks(token.children ?? [], file);
    if (token.type === 'heading_open' && token.tag === 'h2') parts.push([]);
    parts.at(-1)!.push(token);
  });
  if (tokens[0]?.tag !== 'h1') throw new Error(`${file}:1: begin with the page's title, as in "# Store".`);
  // Each part begins with the three tokens of its heading.
  const [top, ...sections] = parts.map((part) => ({
    id: part[0]!.attrGet('id')!,
    heading: textOf(part[1]!),
    html: parser.renderer.render(part.slice(3), parser.options, {}),
  }));
  return { title: top!.heading, lead: top!.html, sections };
}
