import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { elements } from '../../scripts/build/elements.js';

const known = new Map(elements().map(({ tagName, attributes = [] }) => [tagName, attributes.map(({ name }) => name)]));
const ANYWHERE = /^(id|class|slot|lang|dir|hidden|title|(data|aria|on)-.+)$/;
const IN_A_GRID = /^(span|offset)(-(s|m|l|xl))?$/;

/** The custom tags and their attributes that the manifest does not have. `own` are the reader's own tags. */
export function unknownNames(html: string, own: string[]): string[] {
  const within = (parent: Tree.ParentNode): string[] =>
    parent.childNodes.flatMap((node) => {
      if (!('tagName' in node)) return [];
      const { tagName, attrs } = node;
      const inner = within('content' in node ? node.content : node);
      if (!tagName.includes('-') || own.includes(tagName)) return inner;
      const names = known.get(tagName);
      if (!names) return [`<${tagName}>`, ...inner];
      const fits = (name: string): boolean =>
        names.includes(name) || ANYWHERE.test(name) || (parent.nodeName === 'ui-grid' && IN_A_GRID.test(name));
      return [...attrs.filter(({ name }) => !fits(name)).map(({ name }) => `<${tagName} ${name}>`), ...inner];
    });
  return within(parseFragment(html));
}
