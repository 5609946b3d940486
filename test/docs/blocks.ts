import { filesIn, read } from '../../scripts/build/project.js';

export interface Block {
  /** The file's name with no folder or ending, such as `store` or `README`. */
  guide: string;
  /** Its file and line. */
  place: string;
  language: string;
  code: string;
}

/** The fenced blocks of some Markdown. A longer fence may hold a shorter one. */
export function blocksOf(file: string, markdown: string): Block[] {
  return [...markdown.matchAll(/^([ >]*)(`{3,}|~{3,})(\w*).*\n([^]*?)^\1\2$/gm)].map((match) => ({
    guide: file.replace(/^docs\/|\.md$/g, ''),
    place: `${file}:${markdown.slice(0, match.index).split('\n').length}`,
    language: match[3]!,
    code: match[4]!.replace(new RegExp(`^${match[1]}`, 'gm'), ''),
  }));
}

export const blocks: Block[] = ['README.md', ...filesIn('docs', /\.md$/)].flatMap((file) => blocksOf(file, read(file)));

/** The blocks that a test has taken. */
export const taken = new Set<Block>();

/** The one block of a guide that has this text. */
export function find(guide: string, text: string): Block {
  const found = blocks.filter((one) => one.guide === guide && one.code.includes(text));
  if (found.length === 1) return found[0]!;
  throw new Error(
    `${found.length} blocks of the guide "${guide}" have ${JSON.stringify(text)}. Name text that only one has.`,
  );
}

/** Gives a function that takes the code of one of a guide's blocks, to run it. */
export function guide(name: string): (text: string) => string {
  return (text) => {
    const block = find(name, text);
    taken.add(block);
    return block.code;
  };
}
