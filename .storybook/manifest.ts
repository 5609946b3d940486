import type { Attribute, CustomElementDeclaration, Package } from 'custom-elements-manifest';
import type { InputType } from 'storybook/internal/types';
import text from '../custom-elements.json?raw';
import type { Attributes } from './markup.js';

export const elements: CustomElementDeclaration[] = (JSON.parse(text) as Package).modules.flatMap(
  (module) => module.declarations as CustomElementDeclaration[],
);

export function describe(tag: string): CustomElementDeclaration {
  const element = elements.find(({ tagName }) => tagName === tag);
  if (!element) throw new Error(`A story has component: '${tag}', but there is no elements/${tag}/${tag}.ts.`);
  return element;
}

const typesOf = ({ type }: Attribute): string[] =>
  (type?.text ?? 'string').split(' | ').filter((one) => one !== 'undefined' && one !== 'null');

function initial(attribute: Attribute): unknown {
  const source = attribute.default ?? '';
  if (/^'.*'$/.test(source)) return source.slice(1, -1);
  if (/^(true|false|-?[\d.]+)$/.test(source)) return JSON.parse(source);
  return typesOf(attribute).includes('string') ? '' : typesOf(attribute).includes('boolean') ? false : undefined;
}

/** The value that each attribute has when it is left out. */
export function defaultsOf(tag: string): Attributes {
  return Object.fromEntries((describe(tag).attributes ?? []).map((attribute) => [attribute.name, initial(attribute)]));
}

function control(attribute: Attribute): InputType {
  const types = typesOf(attribute);
  if (types.every((type) => type.startsWith("'"))) {
    return { control: { type: 'select' }, options: types.map((type) => type.slice(1, -1)) };
  }
  if (types.includes('string') || typeof initial(attribute) === 'string') return { control: { type: 'text' } };
  return { control: { type: types[0] === 'boolean' || types[0] === 'number' ? types[0] : 'object' } };
}

/** Only attributes get controls. Storybook's own reader keys parts and slots by bare name too, and they collide. */
export function controlsOf(tag: string): Record<string, InputType> {
  return Object.fromEntries(
    (describe(tag).attributes ?? []).map((attribute) => [
      attribute.name,
      { name: attribute.name, description: attribute.description, ...control(attribute) },
    ]),
  );
}
