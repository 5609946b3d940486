import { elements, overview } from '../elements.js';
import type { ElementDeclaration } from '../manifest.js';
import { write } from '../project.js';
import { FRAMEWORKS, type Framework } from './frameworks.js';
import type { Prop } from './props.js';

const NOTICE = '// Generated from custom-elements.json.';

function comment(text?: string): string {
  return text ? `  /** ${text.replaceAll('*/', '*\\/').replaceAll('\n', '\n   * ')} */\n` : '';
}

function declare(name: string, props: Prop[]): string {
  const members = props.map((prop) => `${comment(prop.description)}  '${prop.name}'?: ${prop.type} | undefined;\n`);
  return `interface ${name} {\n${members.join('')}}`;
}

function typings(framework: Framework, all: ElementDeclaration[]): string {
  const tag = (one: ElementDeclaration): string =>
    `${comment(overview(one))}  '${one.tagName}': Tag<${one.name}, ${one.name}Props>;`;
  return [
    NOTICE,
    all.map(({ name, tagName }) => `import type { ${name} } from '../elements/${tagName}/${tagName}.js';`).join('\n'),
    framework.preamble,
    'type Listener<T, E> = (event: T & { currentTarget: E }) => void;',
    declare('Shared', framework.shared),
    ...all.map((element) => declare(`${element.name}Props`, framework.props(element))),
    framework.register(all.map(tag).join('\n')),
    // Without this, a declaration file exports all that it declares.
    'export {};\n',
  ].join('\n\n');
}

/** Teaches each framework's type checker our tags. The empty modules let an app import the typings as it does code. */
export function buildTypings(): void {
  const all = elements();
  for (const [name, framework] of Object.entries(FRAMEWORKS)) {
    write(`dist/types/${name}.d.ts`, typings(framework, all));
    write(`dist/types/${name}.js`, 'export {};\n');
  }
}
