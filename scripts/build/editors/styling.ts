// What a stylesheet can name: tokens, parts and states.
import type { ElementDeclaration } from '../manifest.js';
import { read } from '../project.js';

export interface Named {
  name: string;
  description: string;
}

/** Each name once, with what it means on each element that has it. */
export function acrossElements(all: ElementDeclaration[], kind: 'cssParts' | 'cssStates' | 'cssProperties'): Named[] {
  const meanings = new Map<string, Map<string, string[]>>();
  for (const element of all) {
    for (const { name, description = '' } of element[kind] ?? []) {
      const tagsBy = meanings.get(name) ?? new Map<string, string[]>();
      meanings.set(name, tagsBy.set(description, [...(tagsBy.get(description) ?? []), `\`${element.tagName}\``]));
    }
  }
  return [...meanings].map(([name, tagsBy]) => ({
    name,
    description: [...tagsBy].map(([text, tags]) => `- ${tags.join(', ')}: ${text}`).join('\n'),
  }));
}

/** The default theme's tokens, and the properties that elements document. */
export function tokens(all: ElementDeclaration[]): Named[] {
  const found = new Map<string, string[]>();
  for (const [, name, value] of read('dist/themes/default.css').matchAll(/(--ui-[\w-]+): *([^;}]+)/g)) {
    const text = value === 'initial' ? 'Follows a more general token until it is set.' : `Default theme: \`${value}\``;
    if (!found.has(name!)) found.set(name!, [text]);
  }
  for (const { name, description } of acrossElements(all, 'cssProperties'))
    found.set(name, [description, ...(found.get(name) ?? [])]);
  return [...found].map(([name, texts]) => ({ name, description: texts.join('\n\n') }));
}
