// A theme's compiled CSS as design-token JSON. The format has no modes, so each scheme is a whole file.
import { compileString } from 'sass';
import { root } from './project.js';
import { split, toToken, type Token } from './token-values.js';

export type Scheme = 'light' | 'dark';

const declarations = (css: string): [name: string, value: string][] =>
  [...css.matchAll(/--ui-([\w-]+):\s*([^;}]+)/g)].map(([, name, value]) => [name!, value!]);

/** The CSS leaves a component token unset, so only the Sass knows what it follows. */
function followed(): Map<string, string> {
  const source = `@use 'themes/component';
    a { @each $name, $target in component.$follows { --ui-#{$name}: var(--ui-#{$target}); } }`;
  return new Map(declarations(compileString(source, { loadPaths: [root] }).css));
}

function inScheme(value: string, scheme: Scheme): string {
  const pair = /^light-dark\((.*)\)$/.exec(value)?.[1];
  return pair ? split(pair, ',')[scheme === 'light' ? 0 : 1]! : value;
}

/** `--ui-<group>-<name>` is the token `<group>.<name>`. */
export function tokenFile(theme: string, css: string, scheme: Scheme): string {
  const follows = followed();
  const groups: Record<string, Record<string, Token>> = {};
  for (const [name, value] of declarations(css)) {
    const [group, ...rest] = name.split('-');
    const given = value === 'initial' ? follows.get(name)! : inScheme(value, scheme);
    (groups[group!] ??= {})[rest.join('-')] = toToken(name, given);
  }
  const file = {
    $schema: 'https://www.designtokens.org/schemas/2025.10/format.json',
    $description: `The ${theme} theme of @org/widgets, in ${scheme}.`,
    ...groups,
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}
